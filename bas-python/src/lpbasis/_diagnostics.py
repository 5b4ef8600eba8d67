"""What is wrong with a file, or had to be assumed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning. `line` and `column` count from 1, and are 0 if it is about a whole file."""

    severity: str
    message: str
    file: str = ""
    line: int = 0
    column: int = 0
    excerpt: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}:{self.column}" if self.line else self.file
        return f"{place}: {self.message}" if place else self.message


class BasisError(Exception):
    """The work could not be done. It has the fields of the first error, and in `diagnostics` all that was said."""

    def __init__(self, diagnostics: Sequence[Diagnostic] | str) -> None:
        self.diagnostics = (Diagnostic("error", diagnostics),) if isinstance(diagnostics, str) else tuple(diagnostics)
        first = next(each for each in self.diagnostics if each.severity == "error")
        self.severity, self.message, self.excerpt = first.severity, first.message, first.excerpt
        self.file, self.line, self.column = first.file, first.line, first.column
        super().__init__("\n".join(map(str, self.diagnostics)))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.diagnostics,)


class MissingFileError(BasisError, FileNotFoundError):
    """Can be caught as either."""


class NotASolverError(BasisError, TypeError):
    """Can be caught as either."""


class BasisWarning(UserWarning):
    """A result is wrong, or may be."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic
