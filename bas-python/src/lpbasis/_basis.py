"""A basis, as the Java suite has handed it over."""

import enum
import json
from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any


class Status(str, enum.Enum):
    """Where a column or a row stands. It is a string too."""

    BASIC = "basic"
    LOWER = "lower"
    UPPER = "upper"
    FREE = "free"
    SUPERBASIC = "superbasic"

    def __str__(self) -> str:
        return str(self.value)

    def __repr__(self) -> str:
        return repr(self.value)


_STATUSES = {status.value: status for status in Status}


class Basis:
    """The statuses of the columns and rows of an LP, with whatever else its file said. It is immutable.

    Unless it is `complete`, a row that it does not list is basic, and such a column is at its lower bound. Two are
    equal if they give the same names the same statuses; `diff` goes by meaning.
    """

    def __init__(
        self, columns: Mapping[str, str] | None = None, rows: Mapping[str, str] | None = None, *, complete: bool = False
    ) -> None:
        """Makes a basis in which a row at `lower` has its value at its lower bound."""
        self._document: dict[str, Any] = {"complete": complete}
        for axis, statuses in (("columns", columns), ("rows", rows)):
            self._document[axis] = dict(statuses or {})
            if unknown := set(self._document[axis].values()) - set(_STATUSES):
                raise ValueError(f"unknown status {unknown.pop()!r}; use one of {', '.join(_STATUSES)}")

    @cached_property
    def columns(self) -> Mapping[str, Status]:
        """The status of each column that is listed, in order."""
        return self._statuses("columns")

    @cached_property
    def rows(self) -> Mapping[str, Status]:
        """The status of each row that is listed, in order."""
        return self._statuses("rows")

    @property
    def name(self) -> str | None:
        """The title, if its file had one."""
        return self._document.get("name")

    @property
    def dialect(self) -> str | None:
        """The solver whose way of writing BAS its file had, if it was read with no model."""
        return self._document.get("dialect")

    @property
    def complete(self) -> bool:
        """Whether every column and row is listed."""
        return bool(self._document.get("complete"))

    @property
    def row_sides(self) -> str:
        """What lower and upper mean for a row: `activity`, or as some solvers have it `slack` or `rhs`."""
        return str(self._document.get("rowSides", "activity"))

    def _statuses(self, axis: str) -> Mapping[str, Status]:
        return MappingProxyType({name: _STATUSES[status] for name, status in self._document[axis].items()})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return (self.row_sides, self.columns, self.rows) == (other.row_sides, other.columns, other.rows)

    def __hash__(self) -> int:
        return hash((frozenset(self.columns.items()), frozenset(self.rows.items())))

    def __reduce__(self) -> tuple[Any, ...]:
        return Basis, (), {"_document": self._document}

    def __repr__(self) -> str:
        columns, rows = list(self._document["columns"].values()), self._document["rows"]
        return f"<Basis of {len(columns)} columns ({columns.count('basic')} basic) and {len(rows)} rows>"


def listed(basis: Basis) -> tuple[dict[str, str], dict[str, str]]:
    """Returns the columns and the rows as they are stored, which spares a copy. They must not be changed."""
    return basis._document["columns"], basis._document["rows"]


def encode(basis: Basis) -> bytes:
    return json.dumps(basis._document).encode()


def decode(document: bytes) -> Basis:
    basis = Basis()
    basis._document = json.loads(document)
    return basis
