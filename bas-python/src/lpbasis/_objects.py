"""Takes a basis out of a solver's object, and puts one in."""

import contextlib
import os
from collections.abc import Iterator

from . import _names
from ._basis import Basis, decode
from ._command import Source, run, warn
from ._diagnostics import BasisError
from ._files import Ignore, read_quietly, reading
from ._kinds import classes_of, refusal
from ._lp import Lp
from ._ranges import Ranges
from ._solvers import SOLVERS, Solver


def capture(solver: object) -> Basis:
    """Returns the basis that a solve has left in a model of highspy, gurobipy, cplex, xpress or coptpy."""
    kind = _kind_of(solver)
    adapter = kind.adapter()
    failure = f"this {kind.package} model has no basis; solve it as an LP, with the simplex method or crossover"
    with _as_basis_error(failure):
        statuses = adapter.statuses(solver)
        if statuses is None:
            raise BasisError(failure)
        lp, (columns, rows) = _named(adapter.to_lp(solver), Basis()), statuses
        if Ranges.may_be_in(lp) and kind.package == "gurobipy":
            from ._solvers.gurobipy import matrix_as_solved

            lp.matrix = matrix_as_solved(solver)
            ranges = Ranges(lp, kept=())
            lp, (columns, rows) = ranges.folded(), ranges.fold(columns, rows)
    basis = Basis(
        dict(zip(lp.columns.names, columns, strict=True)), dict(zip(lp.rows.names, rows, strict=True)), complete=True
    )
    return decode(run("convert", [basis], lp, to="json", full=True))


def warm_start(solver: object, basis: Source, *, ignore: Ignore = None) -> None:
    """Gives a model of highspy, gurobipy, cplex, xpress or coptpy a basis, repaired if the model has changed.

    It warns if the model's options make the solver ignore the basis, so set those first.
    """
    kind = _kind_of(solver)
    adapter, saved, failure = kind.adapter(), _as_saved(basis), f"this {kind.package} model cannot take a basis"
    with _as_basis_error(failure):
        adapter.prepare(solver)
        lp = _named(adapter.to_lp(solver), saved)
        lp.matrix = adapter.matrix(solver)
    # Gurobi's file speaks of all columns, even those with no card.
    ranges = Ranges(lp, kept=lp.columns.names if saved.dialect == "gurobi" else saved.columns)
    plain = ranges.folded()
    for axis, names in ((plain.columns, list(saved.columns)), (plain.rows, list(saved.rows))):
        axis.names = _names.with_saved_blanks(axis.names, names)
        if saved is basis and saved.complete:
            axis.names = _names.with_saved_numbers(axis.names, names)
    fitted = decode(run("convert", [basis], plain, to="json", full=True, repair=True, **reading(ignore)))
    with _as_basis_error(failure):
        adapter.load(solver, lp, *ranges.unfold(list(fitted.columns.values()), list(fitted.rows.values())))
        reason = kind.why_start_is_ignored(adapter.options(solver))
    if reason:
        warn(reason)


def _as_saved(source: Source) -> Basis:
    """Returns the basis with its own names. It is empty for a pipe, and for a file that needs a model."""
    if isinstance(source, Basis):
        return source
    if os.path.isfile(source):
        with contextlib.suppress(BasisError):
            return read_quietly(source)
    return Basis()


def _named(lp: Lp, saved: Basis) -> Lp:
    lp.columns.names = _names.distinct(lp.columns, "C", list(saved.columns))
    lp.rows.names = _names.distinct(lp.rows, "R", list(saved.rows))
    return lp


def _kind_of(solver: object) -> Solver:
    kinds = {(kind.package, kind.model_class): kind for kind in SOLVERS.values() if kind.package}
    for each in classes_of(solver):
        if each in kinds:
            return kinds[each]
    known = ", ".join(f"{package}.{name}" for package, name in kinds)
    raise refusal(solver, f"is not a solver's model; pass one of {known}")


@contextlib.contextmanager
def _as_basis_error(message: str) -> Iterator[None]:
    """Each solver has exceptions of its own, and some raise the built-in ones."""
    try:
        yield
    except (BasisError, MemoryError):
        raise
    except Exception as error:
        raise BasisError(f"{message} ({error})") from error
