"""An LP and a basis as arrays, in the order of linopy's matrices."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np

Array: TypeAlias = Any

# These are HiGHS's codes. NEW is for a column or a row that the start does not list.
LOWER, BASIC, UPPER, FREE, NEW = range(5)
CODES = {"lower": LOWER, "basic": BASIC, "upper": UPPER, "free": FREE, "superbasic": LOWER, None: NEW}
WORDS = np.array(["lower", "basic", "upper", "free"], dtype=object)


class Statuses(NamedTuple):
    columns: Array
    rows: Array


def codes(words: Iterable[str | None]) -> Array:
    return np.frombuffer(bytes(map(CODES.__getitem__, words)), np.int8)


class Bounds(NamedTuple):
    lower: Array
    upper: Array

    def fit(self, statuses: Array) -> Array:
        """Moves each nonbasic entry to a bound that it has. One with equal bounds is at the lower."""
        has_lower, has_upper = np.isfinite(self.lower), np.isfinite(self.upper)
        is_upper = has_upper & (~has_lower | ((statuses == UPPER) & (self.lower != self.upper)))
        return np.select([statuses == BASIC, is_upper, has_lower], [BASIC, UPPER, LOWER], FREE).astype(np.int8)


@dataclass(frozen=True)
class ArrayLp:
    """The matrix is SciPy's, stored by rows. No row has two different bounds, since linopy has no ranges."""

    costs: Array
    maximize: bool
    matrix: Any
    columns: Bounds
    rows: Bounds

    def states_a_bound(self) -> Array:
        """Returns for each row whether it has just one entry."""
        return np.diff(self.matrix.indptr) == 1

    def has_an_impossible_row(self) -> bool:
        """Returns whether a row has no entry, and its bounds exclude zero."""
        is_empty = np.diff(self.matrix.indptr) == 0
        return bool((is_empty & ((self.rows.lower > 0) | (self.rows.upper < 0))).any())

    def fit(self, statuses: Statuses) -> Statuses:
        """Returns statuses that the bounds allow. A new row is basic, and a new column is at a bound."""
        rows = np.where(statuses.rows == NEW, BASIC, statuses.rows)
        return Statuses(self.columns.fit(statuses.columns), self.rows.fit(rows))
