"""Gurobi makes a ranged row an equality and a column `Rg<row>` or `MPS_Rg<row>`, which no other solver has."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from ._lp import Axis, Lp, Matrix

PREFIXES = ("Rg", "MPS_Rg")
OPPOSITE = {"lower": "upper", "upper": "lower"}


class Ranges:
    """The range columns of a model, less the `kept` ones, and the way between them and ranged rows."""

    def __init__(self, lp: Lp, kept: Collection[str]) -> None:
        self.lp = lp
        entries = defaultdict(list)
        names = lp.columns.names
        if self.may_be_in(lp):
            suspects = {j for j, name in enumerate(names) if name.startswith(PREFIXES)}
            for row, column, value in zip(lp.matrix.rows, lp.matrix.columns, lp.matrix.values, strict=True):
                if column in suspects:
                    entries[int(column)].append((int(row), float(value)))
        kept = set(kept) if entries else ()
        # Each column's row, and its coefficient there.
        self.places = {j: found[0] for j, found in entries.items() if names[j] not in kept and self._is_range(j, found)}
        self.others = [j for j in range(len(names)) if j not in self.places]

    @staticmethod
    def may_be_in(lp: Lp) -> bool:
        return any(name.startswith(PREFIXES) for name in lp.columns.names)

    def _is_range(self, column: int, entries: list[tuple[int, float]]) -> bool:
        rows, (row, value) = self.lp.rows, entries[0]
        named = self.lp.columns.names[column] in (prefix + rows.names[row] for prefix in PREFIXES)
        return named and len(entries) == 1 and abs(value) == 1 and rows.lower[row] == rows.upper[row]

    def folded(self) -> Lp:
        """Returns the model with ranged rows in their place."""
        columns, rows, matrix = self.lp.columns, self.lp.rows, self.lp.matrix
        lower, upper = list(rows.lower), list(rows.upper)
        for j, (row, value) in self.places.items():
            lower[row], upper[row] = sorted(
                rows.lower[row] - value * end for end in (columns.lower[j], columns.upper[j])
            )
        if self.places:
            moved = {old: new for new, old in enumerate(self.others)}
            left = [k for k, column in enumerate(matrix.columns) if column in moved]
            matrix = Matrix(
                [matrix.rows[k] for k in left],
                [moved[matrix.columns[k]] for k in left],
                [matrix.values[k] for k in left],
            )
        others = Axis(
            [columns.names[j] for j in self.others],
            [columns.lower[j] for j in self.others],
            [columns.upper[j] for j in self.others],
        )
        return Lp(others, Axis(rows.names, lower, upper), matrix)

    def fold(self, columns: Sequence[str], rows: Sequence[str]) -> tuple[list[str], list[str]]:
        folded = list(rows)
        for j, (row, value) in self.places.items():
            folded[row] = "basic" if rows[row] == "basic" else _side(columns[j], value)
        return [columns[j] for j in self.others], folded

    def unfold(self, columns: Sequence[str], rows: Sequence[str]) -> tuple[list[str], list[str]]:
        statuses, equalities = dict(zip(self.others, columns, strict=True)), list(rows)
        for j, (row, value) in self.places.items():
            statuses[j], equalities[row] = _side(rows[row], value), "lower"
        return [statuses[j] for j in range(len(statuses))], equalities


def _side(status: str, coefficient: float) -> str:
    return OPPOSITE.get(status, status) if coefficient > 0 else status
