"""The rule for declining a start. It counts names, infeasibilities and pivots, never seconds, so every run agrees."""

import contextlib
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from .._basis import Basis, listed
from .arrays import NEW, Array, ArrayLp, Statuses, codes
from .problem import Problem

LEAST_SHARE_OF_COLUMNS = 0.5
# A cold solve takes about one pivot for each row that is no bound, and a warm pivot costs as much as five cold ones.
PIVOTS_PER_ROW = 0.2
# So many take next to no time on a model that is small enough to need this.
LEAST_PIVOTS = 1500
PIVOTS_PER_INFEASIBILITY = 2.5
# The primal simplex, which a feasible start gets, is less steady than the dual.
PRIMAL_PIVOTS_PER_INFEASIBILITY = 4
PIVOT_LIMIT = re.compile(r"(simplex_)?iteration_?limit|simplex.limits.iterations|lpiterlimit|maxit\w*", re.IGNORECASE)
# A limit of so many pivots for each row and column stops no ordinary solve.
HARMLESS_LIMIT = 10


class DeclinedError(Exception):
    """The solve is to be cold. The message says why."""


class Match(NamedTuple):
    statuses: Statuses
    how: str


def match(start: Basis, problem: Problem) -> Match:
    """Returns the start's status for each column and row, unless the start is for another model."""
    if not problem.row_keys:
        raise DeclinedError("the model has no rows")
    columns, rows = listed(start)
    by_key = _look_up(columns, problem.column_keys)
    shared = int((by_key != NEW).sum())
    if shared and shared >= LEAST_SHARE_OF_COLUMNS * len(columns):
        return Match(Statuses(by_key, _look_up(rows, problem.row_keys)), "by name")
    # The next window of a rolling horizon has other hours in the same places.
    if (
        start.complete
        and _have_the_same_shape(columns, problem.column_keys)
        and _have_the_same_shape(rows, problem.row_keys)
    ):
        return Match(Statuses(codes(columns.values()), codes(rows.values())), "by position")
    if not columns:
        raise DeclinedError("the start lists no column")
    known = set(problem.column_keys)
    lacking = [name for name in columns if name not in known]
    raise DeclinedError(
        f"the model lacks {len(lacking) / len(columns):.0%} of the start's columns, such as {lacking[0]!r}"
    )


def _look_up(saved: dict[str, str], keys: list[str]) -> Array:
    # Often only numbers have changed, and comparing is faster than searching a table that outgrows the cache.
    return codes(saved.values() if list(saved) == keys else map(saved.get, keys))


def _have_the_same_shape(saved: dict[str, str], keys: list[str]) -> bool:
    return len(saved) == len(keys) and all(
        old.partition("[")[0] == new.partition("[")[0] for old, new in zip(saved, keys, strict=True)
    )


def limits(names: re.Pattern[str], options: Mapping[str, Any]) -> dict[str, float]:
    """Returns the options with such names. One that is no number, such as None, is left to the solver."""
    found = {}
    for name in filter(names.fullmatch, options):
        with contextlib.suppress(TypeError, ValueError):
            found[name] = float(options[name])
    return found


class Budget:
    """Hands out pivots in stages, up to the number after which a cold solve would have been as fast."""

    def __init__(self, lp: ArrayLp, options: Mapping[str, Any]) -> None:
        self._pivots = max(LEAST_PIVOTS, int(PIVOTS_PER_ROW * (~lp.states_a_bound()).sum()))
        # To give up after one stage costs about a fifth of a cold solve.
        self._stage = self._pivots // 3
        self._stages_left, self._began_feasible = 0, False
        harmless = self._pivots + HARMLESS_LIMIT * sum(lp.matrix.shape)
        self._limits = [name for name, limit in limits(PIVOT_LIMIT, options).items() if limit < harmless]

    def next_stage(self, *, primal: int, dual: int, spent: int = 0) -> int:
        """Returns how many pivots may follow. Declines if the infeasibilities are too many for what is left."""
        if (primal or dual) and self._limits:
            raise DeclinedError(f"a run from the start could use up the pivots that {self._limits[0]} allows")
        if not spent:
            self._stages_left, self._began_feasible = 3 if primal else 2, not primal
        if not self._stages_left:
            raise DeclinedError(f"the start has not led to the optimum after {spent:,} pivots")
        if spent and self._began_feasible:
            needed, left = PRIMAL_PIVOTS_PER_INFEASIBILITY * (primal + dual), self._stage
            stage = max(needed, self._stage // 2)
        else:
            # The dual simplex removes most dual infeasibilities with no pivot, by moving columns to their other bound.
            needed = int(PIVOTS_PER_INFEASIBILITY * (primal + dual / 4 if primal else dual))
            left, stage = self._pivots - spent, self._stage
        if needed > left:
            after = f" after {spent:,} pivots" if spent else ""
            raise DeclinedError(f"the start is far from the optimum (infeasibilities{after}: {primal + dual:,})")
        self._stages_left -= 1
        return stage

    def may_outlast_a_stage(self, infeasibilities: int) -> bool:
        return PIVOTS_PER_INFEASIBILITY * infeasibilities > self._stage
