"""What each solver needs for a warm start. One with a Python package also has an adapter here, under its name."""

import importlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, cast

from .._lp import Lp, Matrix


class Adapter(Protocol):
    """Works on a model of a solver's package. A row's status is by its value: `upper` is at its upper bound."""

    def to_lp(self, solver: Any) -> Lp:
        """Returns the model without its matrix. A name may be missing."""

    def matrix(self, solver: Any) -> Matrix: ...

    def options(self, solver: Any) -> dict[str, object]:
        """Returns the options that can make the solver ignore a start."""

    def statuses(self, solver: Any) -> tuple[list[str], list[str]] | None:
        """Returns those of the columns and of the rows, if the solution has a basis."""

    def prepare(self, solver: Any) -> None:
        """Brings the model up to date, as its next solve would."""

    def load(self, solver: Any, lp: Lp, columns: Sequence[str], rows: Sequence[str]) -> None: ...


@dataclass(frozen=True, kw_only=True)
class Solver:
    """The patterns are for `option=value`, in lower case and with no underscore in the option."""

    format: str
    extension: str = "bas"
    files_have_names: bool = True
    package: str | None = None
    model_class: str | None = None
    # Whether linopy's model has the solver's own after a solve.
    keeps_its_model: bool = False
    # Whether the basis that it saves after presolve may give other values than its solution has.
    presolve_spoils_basis: bool = False
    options_for_start: Mapping[str, object] = field(default_factory=dict)
    ignores_start: str
    ignores_integers: str = ""

    def adapter(self) -> Adapter:
        return cast(Adapter, importlib.import_module(f".{self.package}", __package__))

    def why_start_is_ignored(self, options: Mapping[str, object]) -> str | None:
        option = _find(self.ignores_start, options)
        return option and f"the solver ignores a start with {option}={options[option]!r}"

    def solves_relaxation(self, options: Mapping[str, object]) -> bool:
        return _find(self.ignores_integers, options) is not None


def _find(pattern: str, options: Mapping[str, object]) -> str | None:
    settings = {name: f"{name.replace('_', '')}={value}".lower() for name, value in options.items()}
    return next((name for name, setting in settings.items() if re.fullmatch(pattern, setting)), None)


# The keys are linopy's names.
SOLVERS = {
    "highs": Solver(
        format="highs",
        package="highspy",
        model_class="Highs",
        keeps_its_model=True,
        ignores_start="solver=(ip[mx]|hipo|(hi)?pdlp)",
        ignores_integers="solverelaxation=true",
    ),
    "gurobi": Solver(
        format="gurobi",
        package="gurobipy",
        model_class="Model",
        keeps_its_model=True,
        ignores_start="method=[26]|lpwarmstart=0",
    ),
    "cplex": Solver(
        format="cplex",
        package="cplex",
        model_class="Cplex",
        keeps_its_model=True,
        ignores_start="lpmethod=[34]|advance=0",
    ),
    "xpress": Solver(
        format="xpress",
        extension="bss",
        package="xpress",
        model_class="problem",
        keeps_its_model=True,
        ignores_start="defaultalg=4|lpflags=4",
    ),
    "copt": Solver(format="copt", package="coptpy", model_class="Model", ignores_start="lpmethod=[2-6]"),
    "cbc": Solver(
        format="clp",
        presolve_spoils_basis=True,
        options_for_start={"presolve": "off"},
        ignores_start="barrier=.*|presolve=(?!off).*",
    ),
    "glpk": Solver(
        format="glpk",
        extension="sol",
        files_have_names=False,
        ignores_start="(interior|presol|std|adv|bib)=.*",
        ignores_integers="nomip=.*",
    ),
}
