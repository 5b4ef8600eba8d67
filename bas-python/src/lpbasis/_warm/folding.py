"""Folds rows of one entry into the bounds of their columns.

A solver that has a start skips presolve, and most of PyPSA's rows only state a bound. So without this, a warm solve
would work on an LP several times as large as a cold one does.
"""

from dataclasses import replace

import numpy as np

from .arrays import BASIC, LOWER, NEW, UPPER, Array, ArrayLp, Bounds, Statuses

NO_ROW = -1


class Folding:
    """The folded LP, and the way between its bases and those of the whole one."""

    def __init__(self, whole: ArrayLp) -> None:
        self._whole = whole
        is_bound = whole.states_a_bound()
        self._bound_rows, self._other_rows = np.flatnonzero(is_bound), np.flatnonzero(~is_bound)
        entries = whole.matrix.indptr[self._bound_rows]
        self._columns, factors = whole.matrix.indices[entries], whole.matrix.data[entries]
        ends = np.array([side[self._bound_rows] / factors for side in whole.rows])
        # What each of these rows says of its column.
        self._stated = Bounds(*np.where(factors > 0, ends, ends[::-1]))

        minus_lower, self._lower_rows = self._least(-whole.columns.lower, -self._stated.lower)
        upper, self._upper_rows = self._least(whole.columns.upper, self._stated.upper)
        self.lp = replace(
            whole,
            matrix=whole.matrix[self._other_rows],
            columns=Bounds(-minus_lower, upper),
            rows=Bounds(*(side[self._other_rows] for side in whole.rows)),
        )

    def _least(self, own: Array, stated: Array) -> tuple[Array, Array]:
        """Returns each column's least bound, and the row that states it, unless the column's own is as tight."""
        least = np.array(own, dtype=float)
        np.minimum.at(least, self._columns, stated)
        is_tightest = (stated == least[self._columns]) & (stated < own[self._columns])
        rows = np.full(len(own), NO_ROW)
        rows[self._columns[is_tightest]] = self._bound_rows[is_tightest]
        return least, rows

    def fold(self, statuses: Statuses) -> Statuses:
        """A column whose bound row is nonbasic goes to that bound."""
        of_bound_rows = statuses.rows[self._bound_rows]
        is_tight = (of_bound_rows != BASIC) & (of_bound_rows != NEW)
        columns = statuses.columns.copy()
        columns[self._columns[is_tight]] = np.where(np.isfinite(self._stated.lower[is_tight]), LOWER, UPPER)
        return self.lp.fit(Statuses(columns, statuses.rows[self._other_rows]))

    def unfold(self, statuses: Statuses, reduced_costs: Array) -> Statuses:
        """A column at a folded bound becomes basic, and the row that states the bound nonbasic."""
        # A fixed column may have a row for each side, and only one of them can take its reduced cost.
        wants_to_rise = reduced_costs > 0 if self.lp.maximize else reduced_costs < 0
        is_fixed = (self.lp.columns.lower >= self.lp.columns.upper) & (statuses.columns != BASIC)
        sides = np.where(is_fixed, np.where(wants_to_rise, UPPER, LOWER), statuses.columns)
        tight_rows = np.select([sides == LOWER, sides == UPPER], [self._lower_rows, self._upper_rows], NO_ROW)

        rows = np.full(len(self._whole.rows.lower), BASIC)
        rows[self._other_rows] = statuses.rows
        rows[tight_rows[tight_rows != NO_ROW]] = LOWER
        return self._whole.fit(Statuses(np.where(tight_rows == NO_ROW, sides, BASIC), rows))
