"""CPLEX. A tight row is at its lower side there, unless it is ranged."""

from collections.abc import Sequence
from typing import Any

from cplex.exceptions import CplexSolverError

from .._lp import Axis, Lp, Matrix, by_sense

STATUSES = ("lower", "basic", "upper", "superbasic")
CODES = {status: code for code, status in enumerate(STATUSES)} | {"free": 3}


def to_lp(solver: Any) -> Lp:
    columns, constraints = solver.variables, solver.linear_constraints
    senses, sides = constraints.get_senses(), constraints.get_rhs()
    rows = by_sense(_names(constraints), senses, sides)
    lower, upper = list(rows.lower), list(rows.upper)
    for row, width in enumerate(constraints.get_range_values() if "R" in senses else ()):
        if senses[row] == "R":
            lower[row], upper[row] = sorted((sides[row], sides[row] + width))
    return Lp(
        Axis(_names(columns), columns.get_lower_bounds(), columns.get_upper_bounds()), Axis(rows.names, lower, upper)
    )


def _names(entries: Any) -> list[str]:
    try:
        return [_decoded(name) for name in entries.get_names()]
    except CplexSolverError:  # There are none.
        return []


def _decoded(name: str) -> str:
    """It takes the bytes of a model's file for Latin-1."""
    try:
        return name.encode("latin-1").decode()
    except UnicodeError:
        return name


def matrix(solver: Any) -> Matrix:
    rows = solver.linear_constraints.get_rows() if solver.linear_constraints.get_num() else []
    return Matrix(
        [i for i, row in enumerate(rows) for _ in row.ind],
        [j for row in rows for j in row.ind],
        [value for row in rows for value in row.val],
    )


def options(solver: Any) -> dict[str, object]:
    return {"lpmethod": solver.parameters.lpmethod.get(), "advance": solver.parameters.advance.get()}


def statuses(solver: Any) -> tuple[list[str], list[str]] | None:
    if solver.solution.get_solution_type() != solver.solution.type.basic:
        return None
    if solver.objective.get_num_quadratic_variables():
        return None
    columns, rows = solver.solution.basis.get_basis()
    return [STATUSES[code] for code in columns], [STATUSES[code] for code in rows]


def prepare(solver: Any) -> None:
    """It is always up to date."""


def load(solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None:
    senses = solver.linear_constraints.get_senses()
    row_codes = [
        CODES[status] if status == "basic" or (senses[row] == "R" and status != "free") else 0
        for row, status in enumerate(rows)
    ]
    if rows:  # It refuses a basis of no rows, and such a model needs no start.
        solver.start.set_start([CODES[status] for status in columns], row_codes, [], [], [], [])
