"""What `evaluate`, `check` and `diff` find."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ._basis import Status
from ._diagnostics import Diagnostic


class Violation(NamedTuple):
    """A value that is out of bounds (`kind` is `primal`), or a price by which the objective could improve (`dual`)."""

    kind: str
    axis: str
    name: str
    value: float
    bound: float


class Entry(NamedTuple):
    """A column with its value and reduced cost, or a row with its value and dual value."""

    status: Status
    value: float
    dual: float


@dataclass(frozen=True)
class Evaluation:
    """The verdict on a basis. A singular one has no objective. `columns` and `rows` are filled on request."""

    optimal: bool
    objective: float | None
    singular: bool
    primal_feasible: bool
    dual_feasible: bool
    dependent_columns: tuple[str, ...] = field(repr=False)
    violations: tuple[Violation, ...] = field(repr=False)
    columns: Mapping[str, Entry] = field(repr=False)
    rows: Mapping[str, Entry] = field(repr=False)


@dataclass(frozen=True)
class Report:
    """The problems of a basis and its model. It is true if it has `passed`."""

    passed: bool
    errors: int
    warnings: int
    diagnostics: tuple[Diagnostic, ...] = field(repr=False)

    def __bool__(self) -> bool:
        return self.passed


class Difference(NamedTuple):
    """A column or row, as `axis` says, whose status differs between two bases."""

    axis: str
    name: str
    before: Status
    after: Status
