"""A model that is in memory, as the Java suite is given it."""

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any


@dataclass
class Axis:
    """The columns or the rows. A bound from 1e20 up is infinite."""

    names: list[str]
    lower: Sequence[float]
    upper: Sequence[float]


@dataclass
class Matrix:
    """The row, the column and the value of each entry."""

    rows: Sequence[int] = ()
    columns: Sequence[int] = ()
    values: Sequence[float] = ()

    @staticmethod
    def of_columns(starts: Sequence[int], rows: Sequence[int], values: Sequence[float]) -> "Matrix":
        columns = [column for column in range(len(starts) - 1) for _ in range(starts[column], starts[column + 1])]
        return Matrix(rows[: len(columns)], columns, values[: len(columns)])


@dataclass
class Lp:
    """Only a repair needs the matrix, and only an evaluation needs the costs, which are minimised."""

    columns: Axis
    rows: Axis
    matrix: Matrix = field(default_factory=Matrix)
    costs: Sequence[float] = ()

    def attachments(self) -> dict[str, bytes]:
        parts = {
            "costs": _packed("d", self.costs),
            "entry rows": _packed("i", self.matrix.rows),
            "entry columns": _packed("i", self.matrix.columns),
            "entry values": _packed("d", self.matrix.values),
        }
        for label, axis in (("column", self.columns), ("row", self.rows)):
            parts[f"{label} names"] = strings(axis.names)
            parts[f"{label} lower"], parts[f"{label} upper"] = _packed("d", axis.lower), _packed("d", axis.upper)
        return parts


def by_sense(names: list[str], senses: Iterable[str], sides: Sequence[float]) -> Axis:
    """Returns rows that are given by a relation, as `<` or `L`, `>` or `G`, and `=` or `E`, and a right-hand side."""
    pairs = list(zip(senses, sides, strict=True))
    lower = [-1e30 if sense in "<LN" else side for sense, side in pairs]
    return Axis(names, lower, [1e30 if sense in ">GN" else side for sense, side in pairs])


def strings(words: Sequence[str]) -> bytes:
    text = "\0".join([*words, ""])
    if text.count("\0") != len(words):
        raise ValueError("a name or a path has a null character in it")
    return text.encode()


def _packed(kind: str, numbers: Any) -> bytes:
    return bytes(numbers.astype(kind).tobytes() if hasattr(numbers, "astype") else array(kind, numbers))
