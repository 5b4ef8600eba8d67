"""Gurobi. A row has no side there, since none is ranged."""

from collections.abc import Sequence
from typing import Any

import gurobipy

from .._lp import Axis, Lp, Matrix, by_sense

STATUSES = {0: "basic", -1: "lower", -2: "upper", -3: "superbasic"}
CODES = {status: code for code, status in STATUSES.items()} | {"free": -3}


def to_lp(solver: Any) -> Lp:
    columns = Axis(*(solver.getAttr(name, solver.getVars()) for name in ("VarName", "LB", "UB")))
    return Lp(
        columns, by_sense(*(solver.getAttr(name, solver.getConstrs()) for name in ("ConstrName", "Sense", "RHS")))
    )


def matrix(solver: Any) -> Matrix:
    try:
        entries = solver.getA().tocoo()
    except ImportError:  # That takes SciPy.
        return matrix_as_solved(solver)
    return Matrix(entries.row, entries.col, entries.data)


def matrix_as_solved(solver: Any) -> Matrix:
    """It is slower than getA, but that applies pending changes, which discards the solution."""
    rows = [solver.getRow(row) for row in solver.getConstrs()]
    terms = [(i, row.getVar(k).index, row.getCoeff(k)) for i, row in enumerate(rows) for k in range(row.size())]
    return Matrix(*zip(*terms, strict=True))


def options(solver: Any) -> dict[str, object]:
    return {"Method": solver.Params.Method, "LPWarmStart": solver.Params.LPWarmStart}


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    if solver.IsMIP or solver.IsQP or solver.IsQCP:
        return None
    try:
        columns, rows = solver.getAttr("VBasis", solver.getVars()), solver.getAttr("CBasis", solver.getConstrs())
    except (gurobipy.GurobiError, AttributeError):
        return None
    return [STATUSES[code] for code in columns], [STATUSES[code] for code in rows]


def prepare(solver: Any) -> None:
    solver.update()


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    # A model that holds a solution would start from that.
    solver.reset()
    solver.setAttr("VBasis", solver.getVars(), [CODES[status] for status in columns])
    solver.setAttr("CBasis", solver.getConstrs(), [0 if status == "basic" else -1 for status in rows])
    solver.update()
