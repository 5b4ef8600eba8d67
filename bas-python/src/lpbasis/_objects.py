"""Takes a basis out of a solver's object, and puts one in."""

import importlib
import re
from collections.abc import Collection, Sequence
from typing import Any, Protocol, cast

from ._basis import Basis, decode
from ._command import Source, run
from ._diagnostics import BasisError, NotASolverError
from ._files import Ignore, reading
from ._lp import Lp, Matrix
from ._ranges import Ranges

# The package of each solver, and the class that holds a model. Each has a module of its name in _solvers.
CLASSES = {"highspy": "Highs", "gurobipy": "Model", "cplex": "Cplex", "xpress": "problem", "coptpy": "Model"}
NUMBERED = re.compile(r"((?:HiGHS_)?[A-Za-z])(\d+)")


class Adapter(Protocol):
    """A solver's module. A row's status is by its value: `upper` is at its upper bound."""

    def to_lp(self, solver: Any) -> Lp:
        """Returns the model without its matrix. A name may be missing."""

    def matrix(self, solver: Any) -> Matrix: ...

    def statuses(self, solver: Any) -> tuple[list[str], list[str]] | None:
        """Returns those of the columns and of the rows, if there is a basis."""

    def load(self, solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None: ...


def capture(solver: object) -> Basis:
    """Returns the basis that a solve has left in a model of highspy, gurobipy, cplex, xpress or coptpy."""
    package, adapter = _adapter(solver)
    lp, statuses = _lp_of(adapter, solver), adapter.statuses(solver)
    if statuses is None:
        raise BasisError(f"this {package} model has no basis; solve it as an LP, with the simplex method or crossover")
    columns, rows = statuses
    if Ranges.may_be_in(lp) and package == "gurobipy":
        lp.matrix = adapter.matrix(solver)
        ranges = Ranges(lp, kept=())
        lp, (columns, rows) = ranges.folded(), ranges.fold(columns, rows)
    basis = Basis(
        dict(zip(lp.columns.names, columns, strict=True)), dict(zip(lp.rows.names, rows, strict=True)), complete=True
    )
    return decode(run("convert", [basis], lp, to="json", full=True))


def warm_start(solver: object, basis: Source, *, ignore: Ignore = None) -> None:
    """Gives a model of highspy, gurobipy, cplex, xpress or coptpy a basis, repaired if the model has changed."""
    _, adapter = _adapter(solver)
    lp = _lp_of(adapter, solver)
    lp.matrix = adapter.matrix(solver)
    ranges = Ranges(lp, kept=_columns_in(basis, lp))
    plain = ranges.folded()
    if isinstance(basis, Basis) and basis.complete:
        plain.columns.names = _aligned(plain.columns.names, list(basis.columns))
        plain.rows.names = _aligned(plain.rows.names, list(basis.rows))
    fitted = decode(run("convert", [basis], plain, to="json", full=True, repair=True, **reading(ignore)))
    adapter.load(solver, lp, *ranges.unfold(list(fitted.columns.values()), list(fitted.rows.values())))


def _columns_in(source: Source, lp: Lp) -> Collection[str]:
    """Returns the columns that a basis speaks of. One from Gurobi's file speaks of all, even those with no card."""
    if not Ranges.may_be_in(lp):
        return ()
    saved = source if isinstance(source, Basis) else decode(run("convert", [source], None, to="json"))
    return lp.columns.names if saved.dialect == "gurobi" else saved.columns


def _adapter(solver: object) -> tuple[str, Adapter]:
    for kind in type(solver).__mro__:
        package = kind.__module__.partition(".")[0].replace("coptcore", "coptpy")
        if CLASSES.get(package) == kind.__name__:
            return package, cast(Adapter, importlib.import_module(f"._solvers.{package}", __package__))
    known = ", ".join(f"{package}.{name}" for package, name in CLASSES.items())
    raise NotASolverError(f"a {type(solver).__qualname__} is not a solver's model; pass one of {known}, or use solve")


def _lp_of(adapter: Adapter, solver: object) -> Lp:
    lp = adapter.to_lp(solver)
    for axis, prefix in ((lp.columns, "C"), (lp.rows, "R")):
        numbered = [f"{prefix}{index}" for index in range(len(axis.lower))]
        names = [name or default for name, default in zip(axis.names or numbered, numbered, strict=True)]
        axis.names = names if len(set(names)) == len(names) else numbered
    return lp


def _aligned(names: list[str], others: list[str]) -> list[str]:
    """Each solver makes up its own names for a position, so the basis's names replace those."""
    pairs = enumerate(zip(names, others, strict=False))
    aligned = [other if name != other and _are_made_up(index, name, other) else name for index, (name, other) in pairs]
    aligned += names[len(aligned) :]
    return aligned if len(set(aligned)) == len(names) else names


def _are_made_up(index: int, name: str, other: str) -> bool:
    first, second = NUMBERED.fullmatch(name), NUMBERED.fullmatch(other)
    if not first or not second:
        return False
    by_position = [int(found[2]) in (index, index + 1) for found in (first, second)]
    # Only C and R are counted both from 0 and from 1. With another letter, the model has moved on by one.
    return any(by_position) if first[1] != second[1] else all(by_position) and first[1] in "CR"
