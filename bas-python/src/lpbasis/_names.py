"""Matches the names in a solver's model with those in a basis, which another solver may have named differently."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest

from ._lp import Axis

NUMBERED = re.compile(r"((?:HiGHS_)?[A-Za-z])(\d+)")


def distinct(axis: Axis, prefix: str, saved: Sequence[str] = ()) -> list[str]:
    """Returns a name for each entry. One with no name gets its position, and a repeated name gets a count."""
    numbered = [f"{prefix}{index}" for index in range(len(axis.lower))]
    names = [name or default for name, default in zip_longest(axis.names, numbered)]
    taken = set(names)
    if len(taken) == len(names):
        return names
    if saved and all(name == f"{prefix}{index}" for index, name in enumerate(saved)):
        return numbered  # Stored bases of a model with repeated names may have only numbers.
    seen: Counter[str] = Counter()
    for index, name in enumerate(names):
        seen[name] += 1
        if seen[name] > 1:
            while f"{name}#{seen[name]}" in taken:
                seen[name] += 1
            names[index] = f"{name}#{seen[name]}"
    return names


def with_saved_blanks(names: list[str], saved: Sequence[str]) -> list[str]:
    """COPT turns a blank into an underscore, so a saved name replaces one that differs only in that way."""
    known = set(names)
    unmatched = {name.replace(" ", "_"): name for name in saved if name not in known}
    matched = set(saved) if unmatched else known
    return [name if name in matched else unmatched.pop(name.replace(" ", "_"), name) for name in names]


def with_saved_numbers(names: list[str], saved: Sequence[str]) -> list[str]:
    """Each solver makes up its own names for a position, so the saved names replace those."""
    pairs = enumerate(zip(names, saved, strict=False))
    aligned = [other if name != other and _are_made_up(index, name, other) else name for index, (name, other) in pairs]
    aligned += names[len(aligned) :]
    return aligned if len(set(aligned)) == len(names) else names


def _are_made_up(index: int, name: str, other: str) -> bool:
    first, second = NUMBERED.fullmatch(name), NUMBERED.fullmatch(other)
    if not first or not second:
        return False
    by_position = [int(found[2]) in (index, index + 1) for found in (first, second)]
    # Only C and R are counted both from 0 and from 1. With another letter, the model has moved on by one.
    return any(by_position) if first[1] != second[1] else all(by_position) and first[1] in "CR"
