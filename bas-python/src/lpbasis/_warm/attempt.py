"""One solve: it offers the start, solves cold if that is declined or fails, and takes the new basis."""

import contextlib
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .._basis import Basis
from .._command import Source, log
from .._diagnostics import BasisError
from .._files import read_quietly
from .._solvers import SOLVERS
from . import hook
from .declining import DeclinedError, match
from .hook import Call
from .problem import Problem
from .route import Route
from .through_files import ThroughFiles

# After any other end of a warm run, a cold run says what a plain solve would.
FINAL_CONDITIONS = ("optimal", "user_interrupt")
LIMITS = ("time_limit", "iteration_limit", "terminated_by_limit")
OWN_STARTS = ("warmstart_fn", "read_basis_file", "read_solution_file")


class Attempt:
    """Making one solves the model. The caller gives the warnings, so that one turned into an error is not caught."""

    def __init__(self, call: Call, start: Source | None) -> None:
        self.call, self.start = call, start
        self.basis: Basis | None = None
        self.warnings: list[str] = []
        self._account = ""
        with call.fresh_labels():
            self.result = self._solve()
        log.info("%s started %s", call.solver_name, self._account)

    def _solve(self) -> tuple[str, str]:
        try:
            if reason := self._why_there_is_no_basis():
                raise DeclinedError(reason)
            self.call.require_parameters()
            with self._route() as route:
                result = self._run_warm(route) or self._run(route, warm=False)
                if result[0] == "ok":
                    self._take_basis(route)
                return result
        except Exception as error:
            self._decline(error)
        # If the fault is in the model or the options, this raises what a plain solve raises.
        return self.call.run(self.call.options)

    def _why_there_is_no_basis(self) -> str | None:
        model, options = self.call.model, self.call.options
        if self.call.solver_name not in SOLVERS:
            return f"only {', '.join(SOLVERS)} can start warm"
        if options.get("remote") or options.get("mock_solve"):
            return "the solver does not run here"
        has_integers = "I" in model.type and not SOLVERS[self.call.solver_name].solves_relaxation(options)
        # Older versions of linopy lack these kinds.
        others = (getattr(model.variables, kind, None) for kind in ("sos", "semi_continuous"))
        return "the model is not an LP" if has_integers or model.is_quadratic or any(others) else None

    @contextlib.contextmanager
    def _route(self) -> Iterator[Route]:
        call = self.call
        solver, problem = SOLVERS[call.solver_name], Problem(call.model, call.options)
        if call.solver_name == "highs" and not self._own_start() and hook.can_build_highs():
            from .in_memory import InMemory

            yield InMemory(call, solver, problem)
        else:
            with tempfile.TemporaryDirectory(dir=None if solver.package else _folder_with_no_blank(call)) as folder:
                yield ThroughFiles(call, solver, problem, Path(folder))

    def _own_start(self) -> str | None:
        return next((name for name in OWN_STARTS if self.call.options.get(name)), None)

    def _run_warm(self, route: Route) -> tuple[str, str] | None:
        """Returns None if a cold run has to follow."""
        try:
            if own := self._own_start():
                raise DeclinedError(f"{own} gives the solver another start")
            self.call.require_builder()
            if self.start is None:
                raise DeclinedError("there is no start")
            if reason := route.solver.why_start_is_ignored(self.call.options):
                raise BasisError(reason)
            statuses, how = match(self._read(self.start, route.problem), route.problem)
            remark = route.take(statuses)
            result = self._run(route, warm=True)
            if result[1] in LIMITS and not route.is_out_of_time:
                # A cold run would get the whole of such a limit again.
                self.warnings.append("a limit stopped the run from the start, so its values may be infeasible")
            elif result[1] not in FINAL_CONDITIONS:
                raise DeclinedError(f"the run from the start ended with: {result[1]}")
        except Exception as error:
            self._decline(error)
            return None
        self._account = f"warm: the start matched {how} ({remark})"
        if reason := route.why_start_was_ignored():
            self._decline(BasisError(reason))
        return result

    @staticmethod
    def _run(route: Route, *, warm: bool) -> tuple[str, str]:
        with route.timed():
            return route.run(warm=warm)

    @staticmethod
    def _read(start: Source, problem: Problem) -> Basis:
        if isinstance(start, Basis):
            return start
        with contextlib.suppress(BasisError):
            return read_quietly(start)
        # A solution file needs the model.
        model = problem.for_java(problem.column_keys, problem.row_keys)
        return read_quietly(start, model, repair=True)

    def _take_basis(self, route: Route) -> None:
        try:
            statuses = route.statuses()
            self.basis = None if statuses is None else route.problem.basis(statuses)
        except Exception as error:  # The solve has succeeded, and must stand.
            self.warnings.append(f"the solve's basis could not be read: {error}")

    def _decline(self, cause: Exception) -> None:
        """Only a start that would not help is routine. The user should hear of any other cause, and remove it."""
        is_ours = isinstance(cause, DeclinedError | BasisError)
        self._account = f"cold: {cause if is_ours else repr(cause)}"
        if not isinstance(cause, DeclinedError):
            self.warnings.append(f"the solve started {self._account}")


def _folder_with_no_blank(call: Call) -> str:
    """linopy splits a solver's command at its blanks."""
    for folder in map(os.path.abspath, (tempfile.gettempdir(), call.model.solver_dir, "/tmp")):
        if " " not in folder and os.path.isdir(folder):
            return folder
    raise BasisError(f"{call.solver_name} needs a temporary folder with no blank in its path; set TMPDIR to one")
