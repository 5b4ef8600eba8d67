"""What the ways of giving linopy's solver a start have in common."""

import abc
import contextlib
import re
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._solvers import Solver
from .arrays import NEW, Array, Statuses, codes
from .declining import limits
from .hook import Call
from .problem import Problem

TIME_LIMIT = re.compile(r"time_?limit|tmlim|sec(onds)?", re.IGNORECASE)


class Route(abc.ABC):
    """One solve of one problem. It is run a second time, cold, if the run from the start finds no optimum."""

    def __init__(self, call: Call, solver: Solver, problem: Problem) -> None:
        self.call, self.solver, self.problem = call, solver, problem
        self.options: dict[str, Any] = call.options | {"sanitize_zeros": False, "sanitize_infinities": False}
        self.is_out_of_time = False

    @abc.abstractmethod
    def take(self, start: Statuses) -> str:
        """Makes the start ready for the solver, or declines it. Returns a remark for the log."""

    @abc.abstractmethod
    def run(self, *, warm: bool) -> tuple[str, str]:
        """Calls linopy, and returns its status and termination condition."""

    def why_start_was_ignored(self) -> str | None:
        """Asks the solver's model after a run, since options also come from an environment or a file."""
        if not self.solver.keeps_its_model:
            return None
        return self.solver.why_start_is_ignored(self.solver.adapter().options(self.problem.model.solver_model))

    def statuses(self) -> Statuses | None:
        """Returns the basis of the last run, if it left one."""
        model, adapter = self.problem.model, self.solver.adapter()
        found = adapter.statuses(model.solver_model)
        if found is None:
            return None
        columns, rows = map(codes, found)
        if self.options.get("io_api") == "direct":
            return Statuses(columns, rows)
        lp = adapter.to_lp(model.solver_model)
        return Statuses(
            _in_order(columns, lp.columns.names, self.problem.column_labels),
            _in_order(rows, lp.rows.names, self.problem.row_labels),
        )

    @contextlib.contextmanager
    def timed(self) -> Iterator[None]:
        """Takes the time of a run off the user's limit, which is for all runs of the call together."""
        began = time.perf_counter()
        try:
            yield
        finally:
            for name, limit in limits(TIME_LIMIT, self.options).items():
                if limit < 0:  # To Cbc, that is no limit.
                    continue
                left = max(0.0, limit - (time.perf_counter() - began))
                self.is_out_of_time = not left
                # GLPK takes only whole seconds.
                self.options[name] = self.call.options[name] = round(left) if name == "tmlim" else left


def _in_order(statuses: Array, names: list[str], labels: Array) -> Array:
    """A solver has the order of the model's file, and each name there ends in linopy's label."""
    by_label = np.full(labels.max(initial=-1) + 1, NEW)
    by_label[[int(name[len(name.rstrip("0123456789")) :]) for name in names]] = statuses
    return by_label[labels]
