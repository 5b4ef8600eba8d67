"""HiGHS's route: it solves the folded LP from the start, and linopy's own run then begins at the optimum."""

import os
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import highspy
import numpy as np

from .._diagnostics import BasisError
from .._solvers import highspy as adapter
from .arrays import ArrayLp, Statuses, codes
from .declining import Budget, DeclinedError
from .folding import Folding
from .route import Route

# HiGHS chooses the primal simplex for a feasible start. Devex spares the seconds that exact weights take to set up.
WARM_OPTIONS = {"simplex_strategy": 0, "simplex_dual_edge_weight_strategy": 1}
# These write the model or its results, which must be those of the whole LP.
OUTPUT_OPTIONS = ("write_", "solution_file", "ranging")
FILE_APIS = (None, "lp", "lp-polars", "mps")


class InMemory(Route):
    _optimum: Statuses

    def take(self, start: Statuses) -> str:
        folding = Folding(self.problem.lp)
        options = {name: value for name, value in self._highs_options().items() if not name.startswith(OUTPUT_OPTIONS)}
        highs = _loaded(folding.lp, WARM_OPTIONS | options)
        try:
            # HiGHS repairs an alien basis that is singular, or has too many or too few basic entries.
            _set_basis(highs, folding.fold(start), alien=True)
            pivots = self._optimise(highs, Budget(self.problem.lp, self.options))
            found = adapter.statuses(highs)
            if found is None:
                raise DeclinedError("the run from the start left no basis")
            self._optimum = folding.unfold(Statuses(*map(codes, found)), np.array(highs.getSolution().col_dual))
        finally:
            highs.clear()
        return f"pivots: {pivots:,}"

    def _optimise(self, highs: Any, budget: Budget) -> int:
        """Pivots in stages, and checks the budget before each. Returns the pivots."""
        is_loud, spent = highs.getOptions().output_flag, 0
        highs.setOptionValue("output_flag", False)
        # A run of no pivots only counts the infeasibilities.
        highs.setOptionValue("simplex_iteration_limit", 0)
        while True:
            with self.timed():
                _run(highs, highs.run)
            status, info = highs.getModelStatus(), highs.getInfo()
            spent += int(info.simplex_iteration_count)
            if status == highspy.HighsModelStatus.kOptimal:
                return spent
            if status != highspy.HighsModelStatus.kIterationLimit:
                raise DeclinedError(f"the run from the start ended with: {highs.modelStatusToString(status)}")
            primal, dual = info.num_primal_infeasibilities, info.num_dual_infeasibilities
            stage = budget.next_stage(primal=primal, dual=dual, spent=spent)
            if not spent and budget.may_outlast_a_stage(primal):
                self._decline_if_infeasible(highs)
            highs.setOptionValue("output_flag", is_loud)
            highs.setOptionValue("simplex_iteration_limit", stage)

    def _decline_if_infeasible(self, highs: Any) -> None:
        """A plain solve of such a model often ends in presolve, long before a warm run would."""
        with self.timed():
            _run(highs, highs.presolve)
        if highs.getModelPresolveStatus() == highspy.HighsPresolveStatus.kInfeasible:
            raise DeclinedError("presolve finds the model infeasible")

    def run(self, *, warm: bool) -> tuple[str, str]:
        if not warm and self.problem.lp.has_an_impossible_row():
            # linopy leaves some such rows out of an LP file, so only its own way gives a plain solve's status.
            return self.call.run(self.options)
        with_coordinates = bool(self.options.get("explicit_coordinate_names"))
        if self.options.get("io_api") in FILE_APIS:
            self._write_the_users_file(with_coordinates)
            self.options["io_api"] = "direct"

        def build() -> Any:
            options = (WARM_OPTIONS if warm else {}) | self._highs_options()
            highs = _loaded(self.problem.lp, options, self.problem.names(with_coordinates=with_coordinates))
            if warm:
                _set_basis(highs, self._optimum, alien=False)
            return highs

        return self.call.run(self.options, build_highs=build)

    def _write_the_users_file(self, with_coordinates: bool) -> None:
        model, path, io_api = self.problem.model, self.options.get("problem_fn"), self.options.get("io_api")
        if path or self.options.get("keep_files"):
            self.options["problem_fn"] = model.to_file(
                path or model.get_problem_file(io_api=io_api),
                io_api=io_api,
                explicit_coordinate_names=with_coordinates,
                progress=self.options.get("progress"),
            )

    def _highs_options(self) -> dict[str, Any]:
        log = self.options.get("log_fn")
        return self.call.for_the_solver(self.options) | ({"log_file": os.path.abspath(log)} if log else {})


def _loaded(lp: ArrayLp, options: Mapping[str, Any], names: tuple[list[str], list[str]] | None = None) -> Any:
    # linopy's own loader sets the options last, so HiGHS would print its banner even when told to be silent.
    highs = highspy.Highs()
    for name, value in options.items():
        highs.setOptionValue(name, value)
    model = highspy.HighsLp()
    model.num_row_, model.num_col_ = lp.matrix.shape
    model.sense_ = highspy.ObjSense.kMaximize if lp.maximize else highspy.ObjSense.kMinimize
    model.col_cost_ = lp.costs
    (model.col_lower_, model.col_upper_), (model.row_lower_, model.row_upper_) = lp.columns, lp.rows
    by_columns, stored = lp.matrix.tocsc(), model.a_matrix_
    stored.start_, stored.index_, stored.value_ = by_columns.indptr, by_columns.indices, by_columns.data
    if names:
        model.col_names_, model.row_names_ = names
    if highs.passModel(model) == highspy.HighsStatus.kError:
        raise BasisError("HiGHS refused the model; its log says why")
    return highs


def _set_basis(highs: Any, statuses: Statuses, *, alien: bool) -> None:
    if not adapter.set_basis(highs, statuses.columns.tolist(), statuses.rows.tolist(), alien=alien):
        raise DeclinedError("HiGHS refused the start")


def _run(highs: Any, step: Callable[[], object]) -> None:
    """Runs HiGHS on a thread of its own, as linopy does, so that Ctrl-C can stop it."""
    highs.HandleUserInterrupt = True
    with ThreadPoolExecutor(1) as pool:
        try:
            pool.submit(step).result()
        except BaseException:
            highs.cancelSolve()
            raise
    highs.HandleUserInterrupt = False
