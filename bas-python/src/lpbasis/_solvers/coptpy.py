"""COPT."""

from collections.abc import Sequence
from typing import Any

from .._lp import Axis, Lp, Matrix

# The last is for equal bounds.
STATUSES = ("lower", "basic", "upper", "superbasic", "lower")


def to_lp(solver: Any) -> Lp:
    return Lp(_axis(solver.getVars().getAll()), _axis(solver.getConstrs().getAll()))


def _axis(entries: Sequence[Any]) -> Axis:
    return Axis([entry.name for entry in entries], [entry.lb for entry in entries], [entry.ub for entry in entries])


def matrix(solver: Any) -> Matrix:
    rows = [solver.getRow(row) for row in solver.getConstrs().getAll()]
    terms = [(i, row.getVar(k).index, row.getCoeff(k)) for i, row in enumerate(rows) for k in range(row.getSize())]
    return Matrix(*zip(*terms, strict=True))


def options(solver: Any) -> dict[str, object]:
    return {"LpMethod": solver.getParam("LpMethod")}


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    if not (solver.HasBasis and solver.HasLpSol):
        return None
    return [STATUSES[code] for code in solver.getVarBasis()], [STATUSES[code] for code in solver.getConstrBasis()]


def prepare(solver: Any) -> None:
    """It is always up to date."""


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    solver.setBasis(_codes(lp.columns, columns), _codes(lp.rows, rows))


def _codes(axis: Axis, statuses: Sequence[str]) -> list[int]:
    return [
        3 if status == "free" else 4 if status != "basic" and lower == upper else STATUSES.index(status)
        for status, lower, upper in zip(statuses, axis.lower, axis.upper, strict=True)
    ]
