"""The other solvers' route: the Java suite repairs the start and writes it, and linopy passes the file on."""

import json
from collections import Counter
from functools import cached_property
from pathlib import Path

from .._basis import Basis, listed
from .._command import run_quietly
from .._files import read_quietly
from .._lp import Lp
from .._solvers import Solver
from .arrays import NEW, WORDS, Array, Statuses, codes
from .declining import Budget
from .hook import Call
from .problem import Problem
from .route import Route


class ThroughFiles(Route):
    def __init__(self, call: Call, solver: Solver, problem: Problem, folder: Path) -> None:
        super().__init__(call, solver, problem)
        self.folder, self.start = folder, folder / f"start.{solver.extension}"
        self.saved = Path(self.options.get("basis_fn") or folder / f"saved.{solver.extension}")
        self._earlier_file: int | None = None
        if not solver.keeps_its_model:
            self.options["basis_fn"] = self.saved
        # Unless it is told, linopy goes by the extension of the model's file.
        io_api = self.options.get("io_api") or Path(self.options.get("problem_fn") or "").suffix[1:]
        self.model_file = folder / ("model.mps" if io_api == "mps" else "model.lp")
        # linopy leaves the coordinates out for a solver that has no package.
        self.with_coordinates = bool(solver.package and self.options.get("explicit_coordinate_names"))

    @cached_property
    def names(self) -> tuple[list[str], list[str]]:
        return self.problem.names(with_coordinates=self.with_coordinates)

    @cached_property
    def model(self) -> Lp | Path:
        if self.solver.files_have_names:
            return self.problem.for_java(*self.names)
        # The basis then goes by the order of the model's file.
        self.problem.model.to_file(self.model_file, progress=False)
        return self.model_file

    def take(self, start: Statuses) -> str:
        known = Basis(*map(_known, self.names, start), complete=True)
        repaired = read_quietly(known, self.model, repair=True)
        verdict = json.loads(run_quietly("evaluate", [repaired], self.model, json=True))
        count = Counter(violation["kind"] for violation in verdict["violations"])
        # linopy runs these solvers in one go, so they get only the first check.
        Budget(self.problem.lp, self.options).next_stage(primal=count["primal"], dual=count["dual"])
        run_quietly("convert", [repaired], self.model, to=self.solver.format, output=self.start)
        return f"infeasibilities: {count.total():,}"

    def run(self, *, warm: bool) -> tuple[str, str]:
        if not warm and self.solver.presolve_spoils_basis:
            self.saved = self._keep_the_solution()  # Java makes the right basis from that.
        self._earlier_file = self._time_of_saved()
        if not warm:
            return self.call.run(self.options)
        options = {**self.solver.options_for_start, **self.options, "warmstart_fn": self.start}
        if options.get("io_api") == "direct":
            options["set_names"] = True
        return self.call.run(options)

    def _keep_the_solution(self) -> Path:
        """linopy deletes both of its files or neither, so those that the user does not keep go into our folder."""
        if self.options.get("keep_files"):
            solution = Path(self.options.get("solution_fn") or self.problem.model.get_solution_file())
        else:
            solution = self.folder / "solution.sol"
            self.options |= {"keep_files": True, "problem_fn": self.model_file}
        self.options["solution_fn"] = solution
        return solution

    def _time_of_saved(self) -> int | None:
        """A file from an earlier run must not pass for this one's."""
        return self.saved.stat().st_mtime_ns if self.saved.exists() else None

    def statuses(self) -> Statuses | None:
        if self.solver.keeps_its_model:
            return super().statuses()
        if self._time_of_saved() == self._earlier_file:
            return None
        saved = listed(read_quietly(self.saved, self.model))
        return Statuses(*(codes(map(axis.get, names)) for axis, names in zip(saved, self.names, strict=True)))


def _known(names: list[str], statuses: Array) -> dict[str, str]:
    """The repair finds a good status for a column or a row that is left out."""
    return {name: WORDS[code] for name, code in zip(names, statuses.tolist(), strict=True) if code != NEW}
