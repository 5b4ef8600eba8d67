"""Gurobi. A row has no side there, since none is ranged."""

from collections.abc import Sequence
from typing import Any

import gurobipy

from .._lp import Axis, Lp, Matrix, by_sense

STATUSES = {0: "basic", -1: "lower", -2: "upper", -3: "superbasic"}
CODES = {status: code for code, status in STATUSES.items()} | {"free": -3}


def to_lp(solver: Any) -> Lp:
    solver.update()
    columns = Axis(*(solver.getAttr(name, solver.getVars()) for name in ("VarName", "LB", "UB")))
    return Lp(
        columns, by_sense(*(solver.getAttr(name, solver.getConstrs()) for name in ("ConstrName", "Sense", "RHS")))
    )


def matrix(solver: Any) -> Matrix:
    try:
        entries = solver.getA().tocoo()
        return Matrix(entries.row, entries.col, entries.data)
    except ImportError:  # That takes SciPy.
        rows = [solver.getRow(row) for row in solver.getConstrs()]
        terms = [(i, row.getVar(k).index, row.getCoeff(k)) for i, row in enumerate(rows) for k in range(row.size())]
        return Matrix(*zip(*terms, strict=True))


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    try:
        columns, rows = solver.getAttr("VBasis", solver.getVars()), solver.getAttr("CBasis", solver.getConstrs())
    except (gurobipy.GurobiError, AttributeError):
        return None
    return [STATUSES[code] for code in columns], [STATUSES[code] for code in rows]


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    solver.setAttr("VBasis", solver.getVars(), [CODES[status] for status in columns])
    solver.setAttr("CBasis", solver.getConstrs(), [0 if status == "basic" else -1 for status in rows])
    solver.update()
