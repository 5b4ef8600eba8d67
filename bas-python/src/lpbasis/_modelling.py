"""Starts the solves of linopy models and PyPSA networks warm."""

import contextlib
import os
import re
import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from . import _networks
from ._basis import Basis
from ._command import Source, warn
from ._diagnostics import BasisError
from ._kinds import classes_of, refusal
from ._solvers import SOLVERS

if TYPE_CHECKING:
    from ._warm.hook import Call

HIGHS_METHOD = re.compile("choose|simplex|ip[mx]|hipo|(hi)?pdlp")


class Run:
    """The solves in a block. `basis` is that of the last one that had a basis, or else None."""

    def __init__(self, start: Source | None, outer: "Run | None") -> None:
        self.basis: Basis | None = None
        self._outer = outer
        self._start: Source | None = outer._next_start() if start is None and outer else start

    def _next_start(self) -> Source | None:
        return self.basis or self._start

    def _solve(self, call: "Call") -> tuple[str, str]:
        from ._warm.attempt import Attempt

        attempt = Attempt(call, self._next_start())
        self._keep(attempt.basis)
        for warning in dict.fromkeys(attempt.warnings):  # The warm and the cold run may fail alike.
            warn(warning)
        return attempt.result

    def _keep(self, basis: Basis | None) -> None:
        self.basis = basis or self.basis
        if self._outer:
            self._outer._keep(basis)


class _OneSolve(Run):
    """Only the last solve counts. Any before it is of a model that `extra_functionality` made on the side."""

    def _next_start(self) -> Source | None:
        return self._start

    def _keep(self, basis: Basis | None) -> None:
        super()._keep(basis)
        self.basis = basis


class _ThisThread(threading.local):
    run: Run | None = None


_thread = _ThisThread()


def warm(start: Source | None = None) -> contextlib.AbstractContextManager[Run]:
    """Makes every linopy solve in the block, on this thread, start from the basis of the one before.

        with lpbasis.warm() as run:
            network.optimize.optimize_with_rolling_horizon(horizon=24)
        lpbasis.write(run.basis, "last.json")

    The first solve gets `start`. Each solve gives what it gives outside the block: a start that fits badly is
    declined, and the logger `lpbasis` says why.
    """
    return _block(Run, start)


@contextlib.contextmanager
def _block(kind: type[Run], start: Source | None) -> Iterator[Run]:
    from ._warm import hook

    if not isinstance(start, Basis | None):
        start = os.path.abspath(start)  # The block may change the working directory.
    outer = _thread.run
    run = _thread.run = kind(start, outer)
    try:
        with hook.handling(run._solve):
            yield run
    finally:
        _thread.run = outer


def solve(problem: object, *solver: str, start: Source | None = None, **options: Any) -> Basis | None:
    """Solves a linopy model or a PyPSA network as inside `warm(start)`, and returns the new basis.

    The solver is `highs` unless you name another. The options are those of the model's `solve` or the network's
    `optimize`, and the results are where those leave them. If the solve finds no solution, the model's `status` and
    `termination_condition` say so, and None is returned.
    """
    kinds, name = classes_of(problem), _solver_name(solver, options)
    is_network = ("pypsa", "Network") in kinds
    if not is_network and ("linopy", "Model") not in kinds:
        raise refusal(problem, "cannot be solved; pass a linopy.Model or a pypsa.Network")
    if is_network and name is None:
        _networks.warn_of_another_default_solver()
    with _block(_OneSolve, start) as run:
        status, _ = (_networks.optimize if is_network else _solve)(problem, solver_name=name or "highs", **options)
    if status != "ok":
        return None
    if run.basis is None:
        warn("the solve left no basis, as after a MIP, a QP or a run with no crossover")
    return run.basis


def _solver_name(given: tuple[str, ...], options: dict[str, Any]) -> str | None:
    """Takes it out of the options. `solver` is also the option by which HiGHS chooses a method."""
    if len(given) > 1:
        raise TypeError("solve() takes one solver; pass the start as start=")
    if not given and "solver" in options and not HIGHS_METHOD.fullmatch(str(options["solver"])):
        given = (options.pop("solver"),)
    name: str | None = options.pop("solver_name", None) or next(iter(given), None)
    if name is not None and name not in SOLVERS:
        raise BasisError(f"the solver {name!r} cannot be warm-started here; use one of {', '.join(SOLVERS)}")
    return name


def _solve(model: Any, **options: Any) -> Any:
    return model.solve(**options)
