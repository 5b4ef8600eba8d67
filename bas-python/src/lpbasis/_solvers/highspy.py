"""HiGHS."""

from collections.abc import Iterable, Sequence
from typing import Any

import highspy

from .._diagnostics import BasisError
from .._lp import Axis, Lp, Matrix

# The last is nonbasic with no side stated.
STATUSES = ("lower", "basic", "upper", "free", "lower")
BY_CODE = tuple(map(highspy.HighsBasisStatus, range(len(STATUSES))))


def to_lp(solver: Any) -> Lp:
    lp = solver.getLp()
    return Lp(Axis(lp.col_names_, lp.col_lower_, lp.col_upper_), Axis(lp.row_names_, lp.row_lower_, lp.row_upper_))


def matrix(solver: Any) -> Matrix:
    stored = solver.getLp().a_matrix_
    entries = Matrix.of_columns(stored.start_, stored.index_, stored.value_)
    by_columns = stored.format_ == highspy.MatrixFormat.kColwise
    return entries if by_columns else Matrix(entries.columns, entries.rows, entries.values)


def options(solver: Any) -> dict[str, object]:
    return {"solver": solver.getOptions().solver}


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    basis = solver.getBasis()
    if not basis.valid or solver.getHessianNumNz():
        return None
    return [STATUSES[code.value] for code in basis.col_status], [STATUSES[code.value] for code in basis.row_status]


def prepare(solver: Any) -> None:
    """It is always up to date."""


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    # It factorises an alien basis to see whether it is singular, which a repaired one is not.
    if not set_basis(solver, map(STATUSES.index, columns), map(STATUSES.index, rows), alien=False):
        raise BasisError("HiGHS refused the basis; its log says why")


def set_basis(solver: Any, columns: Iterable[int], rows: Iterable[int], *, alien: bool) -> bool:
    """Takes HiGHS's own codes. Returns whether it accepted them."""
    basis = highspy.HighsBasis()
    basis.col_status, basis.row_status = [BY_CODE[code] for code in columns], [BY_CODE[code] for code in rows]
    basis.valid, basis.alien = True, alien
    return bool(solver.setBasis(basis) != highspy.HighsStatus.kError)
