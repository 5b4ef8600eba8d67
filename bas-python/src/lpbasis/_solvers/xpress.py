"""Xpress. A row's code is its slack's, which is at its lower bound when the row is at its upper one."""

from collections.abc import Sequence
from typing import Any

import xpress

from .._lp import Axis, Lp, Matrix, by_sense

COLUMN_STATUSES = ("lower", "basic", "upper", "superbasic")
ROW_STATUSES = ("upper", "basic", "lower", "superbasic")


def to_lp(solver: Any) -> Lp:
    n, m = solver.attributes.cols, solver.attributes.rows
    columns, rows = Axis([], [], []), Axis([], [], [])
    if n:
        columns = Axis(
            solver.getNameList(xpress.Namespaces.COLUMN, 0, n - 1), solver.getLB(0, n - 1), solver.getUB(0, n - 1)
        )
    if m:
        senses, widths = solver.getRowType(0, m - 1), solver.getRHSRange(0, m - 1)
        rows = by_sense(solver.getNameList(xpress.Namespaces.ROW, 0, m - 1), senses, solver.getRHS(0, m - 1))
        rows.lower = [rows.lower[row] - (widths[row] if senses[row] == "R" else 0) for row in range(m)]
    return Lp(columns, rows)


def matrix(solver: Any) -> Matrix:
    if not solver.attributes.elems:
        return Matrix()
    starts, rows, values = solver.getCols(0, solver.attributes.cols - 1)
    return Matrix.of_columns(starts, [row if isinstance(row, int) else row.index for row in rows], values)


def options(solver: Any) -> dict[str, object]:
    return {"defaultalg": solver.controls.defaultalg, "lpflags": solver.controls.lpflags}


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    prepare(solver)
    facts = solver.attributes
    if facts.lpstatus == xpress.LPStatus.UNSTARTED or facts.mipsols or facts.qelems or facts.qconstraints:
        return None
    rows, columns = solver.getBasis()
    if any(
        code == 3 and value
        for code, value in zip(columns, solver.getSolution() if 3 in columns else columns, strict=True)
    ):
        return None  # A barrier run with no crossover leaves every column superbasic.
    return [COLUMN_STATUSES[code] for code in columns], [ROW_STATUSES[code] for code in rows]


def prepare(solver: Any) -> None:
    if solver.attributes.presolvestate & 0b110:
        solver.postSolve()


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    row_codes = [
        0
        if status == "free" or (status == "lower" and lp.rows.lower[row] == lp.rows.upper[row])
        else ROW_STATUSES.index(status)
        for row, status in enumerate(rows)
    ]
    solver.loadBasis(row_codes, [3 if status == "free" else COLUMN_STATUSES.index(status) for status in columns])
