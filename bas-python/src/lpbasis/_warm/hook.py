"""Sends this thread's linopy solves to a handler. Only this file changes anything in linopy.

It replaces `Model.solve`, and `Highs._build_solver_model`, which `io_api="direct"` calls to fill HiGHS.
"""

import contextlib
import functools
import inspect
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import linopy

from .._diagnostics import BasisError

NEEDED_PARAMETERS = {"solver_name", "io_api", "warmstart_fn", "basis_fn", "sanitize_zeros", "sanitize_infinities"}
BUILDER = "_build_solver_model"
ADVICE = "linopy 0.9 and 0.10 are known to work"

Handler: TypeAlias = Callable[["Call"], tuple[str, str]]


class _ThisThread(threading.local):
    handler: Handler | None = None
    build_highs: Callable[[], Any] | None = None


_thread = _ThisThread()
_lock = threading.Lock()
_blocks = 0
_patches = contextlib.ExitStack()


@dataclass(frozen=True)
class Call:
    """A call of `Model.solve`, with all its arguments by name."""

    solve: Callable[..., tuple[str, str]]
    model: Any
    options: dict[str, Any]

    @property
    def solver_name(self) -> str:
        return str(self.options.get("solver_name") or next(iter(linopy.available_solvers), None))

    def for_the_solver(self, options: Mapping[str, Any]) -> dict[str, Any]:
        """Returns the options that linopy passes on."""
        own = inspect.signature(self.solve).parameters
        return {name: value for name, value in options.items() if name not in own}

    def require_parameters(self) -> None:
        if lacking := NEEDED_PARAMETERS - set(inspect.signature(self.solve).parameters):
            raise BasisError(f"Model.solve of linopy {linopy.__version__} lacks {', '.join(sorted(lacking))}; {ADVICE}")

    def require_builder(self) -> None:
        if self.solver_name == "highs" and not can_build_highs():
            raise BasisError(f"linopy {linopy.__version__} lacks Highs.{BUILDER}; {ADVICE}")

    @contextlib.contextmanager
    def fresh_labels(self) -> Iterator[None]:
        """linopy caches which rows are in use, and keeps that after a change in place. A plain solve fills no cache."""
        index = getattr(self.model.constraints, "label_index", None)
        forget = index.invalidate if index is not None else lambda: None
        forget()
        try:
            yield
        finally:
            forget()

    def run(self, options: Mapping[str, Any], build_highs: Callable[[], Any] | None = None) -> tuple[str, str]:
        """Runs linopy's own solve. With `build_highs`, that gives it the HiGHS object to run."""
        with _setting("build_highs", build_highs), _setting("handler", None):
            result = self.solve(self.model, **options)
            if _thread.build_highs:
                raise BasisError(f"linopy {linopy.__version__} did not call Highs.{BUILDER}; {ADVICE}")
            return result


@contextlib.contextmanager
def handling(handler: Handler) -> Iterator[None]:
    """When the last such block of any thread ends, linopy is as it was."""
    global _blocks
    with _lock:
        if not _blocks:
            _patch()
        _blocks += 1
    try:
        with _setting("handler", handler):
            yield
    finally:
        with _lock:
            _blocks -= 1
            if not _blocks:
                _patches.close()


def _patch() -> None:
    plain_solve = linopy.Model.solve
    signature = inspect.signature(plain_solve)

    @functools.wraps(plain_solve)
    def solve(self: Any, *arguments: Any, **options: Any) -> Any:
        if _thread.handler is None:
            return plain_solve(self, *arguments, **options)
        signature.bind(self, *arguments, **options)  # For the TypeError of a bad call.
        by_position = dict(zip(list(signature.parameters)[1:], arguments, strict=False))
        return _thread.handler(Call(plain_solve, self, by_position | options))

    _replace(linopy.Model, "solve", solve)
    if can_build_highs():
        plain_build = getattr(linopy.solvers.Highs, BUILDER)

        def build(*arguments: Any, **options: Any) -> Any:
            ours, _thread.build_highs = _thread.build_highs, None
            return ours() if ours else plain_build(*arguments, **options)

        _replace(linopy.solvers.Highs, BUILDER, staticmethod(build))


def can_build_highs() -> bool:
    return isinstance(vars(getattr(linopy.solvers, "Highs", object)).get(BUILDER), staticmethod)


def _replace(owner: type, name: str, replacement: object) -> None:
    _patches.callback(setattr, owner, name, vars(owner)[name])
    setattr(owner, name, replacement)


@contextlib.contextmanager
def _setting(name: str, value: object) -> Iterator[None]:
    before = getattr(_thread, name)
    setattr(_thread, name, value)
    try:
        yield
    finally:
        setattr(_thread, name, before)
