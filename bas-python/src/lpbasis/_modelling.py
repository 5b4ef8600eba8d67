"""Solves a linopy model or a PyPSA network from a basis."""

import itertools
import json
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._basis import Basis, decode
from ._command import Source, run, warn
from ._diagnostics import BasisError, Diagnostic, NotASolverError
from ._lp import Axis, Lp, Matrix, by_sense

# For each solver that linopy can warm-start: the format of its basis, and the extension that it needs.
FORMATS = {
    "highs": ("highs", "bas"),
    "gurobi": ("gurobi", "bas"),
    "cplex": ("cplex", "bas"),
    "xpress": ("xpress", "bss"),
    "copt": ("copt", "bas"),
    "cbc": ("clp", "bas"),
    "glpk": ("glpk", "sol"),
}
TAKEN_OPTIONS = ("basis_fn", "warmstart_fn", "explicit_coordinate_names")


def solve(problem: object, solver: str = "highs", *, start: Source | None = None, **options: Any) -> Basis | None:
    """Solves a linopy model or a PyPSA network, from the basis `start` if there is one, and returns the new basis.

    The options are those of the model's `solve` or the network's `optimize`, and the results are where those leave
    them. The basis goes by names and coordinates, so it is repaired for a model that has changed. If the solve finds no
    solution, the model's `status` and `termination_condition` say so, and None is returned.
    """
    solver = options.pop("solver_name", solver)  # As linopy and PyPSA call it.
    if solver not in FORMATS:
        raise BasisError(f"the solver {solver!r} cannot be warm-started here; use one of {', '.join(FORMATS)}")
    if taken := [name for name in TAKEN_OPTIONS if options.get(name)]:
        raise TypeError(f"solve() sets {taken[0]} itself")
    kinds = {(kind.__module__.partition(".")[0], kind.__name__) for kind in type(problem).__mro__}
    with tempfile.TemporaryDirectory() as folder:
        attempt = _Run(Path(folder), solver, start, options)
        if ("pypsa", "Network") in kinds:
            return attempt.network(problem)
        if ("linopy", "Model") in kinds:
            return attempt.model(problem)
    raise NotASolverError(f"a {type(problem).__qualname__} cannot be solved; pass a linopy.Model or a pypsa.Network")


class _Run:
    """One solve. The solver's files have linopy's numbers for names, and the caller's bases have keys."""

    def __init__(self, folder: Path, solver: str, start: Source | None, options: dict[str, Any]) -> None:
        self.folder, self.solver, self.start = folder, solver, start
        self.format, extension = FORMATS[solver]
        self.warm, self.saved = folder / f"warm.{extension}", folder / f"saved.{extension}"
        self.options: dict[str, Any] = options | {
            "basis_fn": self.saved,
            "warmstart_fn": None if start is None else self.warm,
        }
        if solver == "highs" and start is not None and "simplex_strategy" not in (options.get("solver_options") or {}):
            # From a feasible start it then takes the primal simplex, and spares the dual's slow set-up.
            self.options.setdefault("simplex_strategy", 0)

    def model(self, model: Any) -> Basis | None:
        self._prepare(model)
        status, _ = model.solve(self.solver, **self.options)
        return self._result() if status == "ok" else None

    def network(self, network: Any) -> Basis | None:
        theirs = self.options.pop("extra_functionality", None)

        def after_building(built: Any, snapshots: Any) -> None:
            if theirs:
                theirs(built, snapshots)
            self._prepare(built.model)

        status, _ = network.optimize(solver_name=self.solver, extra_functionality=after_building, **self.options)
        return self._result() if status == "ok" else None

    def _prepare(self, model: Any) -> None:
        # These remove rows, and linopy would do them only later.
        if self.options.get("sanitize_zeros", True):
            model.constraints.sanitize_zeros()
        if self.options.get("sanitize_infinities", True):
            model.constraints.sanitize_infinities()
        matrices = model.matrices
        columns, rows = matrices.vlabels.tolist(), matrices.clabels.tolist()
        self.keyed = Lp(
            Axis(_keys(model.variables, columns), matrices.lb, matrices.ub),
            by_sense(_keys(model.constraints, rows), matrices.sense.tolist(), matrices.b.tolist()),
        )
        self.columns, self.rows = [f"x{label}" for label in columns], [f"c{label}" for label in rows]
        self.numbered: Lp | Path = Lp(
            Axis(self.columns, matrices.lb, matrices.ub), Axis(self.rows, self.keyed.rows.lower, self.keyed.rows.upper)
        )
        if self.format == "glpk":  # Its files have no names, and go by the order of the model's file.
            self.numbered = self.folder / f"model.{'mps' if self.options.get('io_api') == 'mps' else 'lp'}"
            model.to_file(self.numbered, progress=False)
        if self.start is not None:
            if matrices.A is not None:
                entries = matrices.A.tocoo()
                self.keyed.matrix = Matrix(entries.row, entries.col, entries.data)
            fitted = decode(run("convert", [self.start], self.keyed, to="json", full=True, repair=True))
            warm = Basis(
                dict(zip(self.columns, fitted.columns.values(), strict=True)),
                dict(zip(self.rows, fitted.rows.values(), strict=True)),
            )
            run("convert", [warm], self.numbered, to=self.format, output=self.warm)

    def _result(self) -> Basis | None:
        try:
            saved = decode(run("convert", [self.saved], self.numbered, to="json", full=True))
        except BasisError as error:
            warn(
                Diagnostic("warning", f"the solve left no basis, as after a MIP or with no crossover ({error.message})")
            )
            return None
        return Basis(
            _rekeyed(saved.columns, self.columns, self.keyed.columns.names),
            _rekeyed(saved.rows, self.rows, self.keyed.rows.names),
            complete=True,
        )


def _rekeyed(statuses: Mapping[str, str], names: list[str], keys: list[str]) -> dict[str, str]:
    return {key: statuses[name] for name, key in zip(names, keys, strict=True)}


def _keys(items: Any, labels: list[int]) -> list[str]:
    """Returns a key such as `p[gas,2030-01-01 06:00:00]` for each of the labels of variables or constraints."""
    keys: dict[int, str] = {}
    for name in items:
        array = items[name].labels
        array = array.transpose(*sorted(array.dims, key=str))
        places = itertools.product(*(_coordinates(array.get_index(dim)) for dim in array.dims))
        named = (f"{name}[{','.join(place)}]" if place else str(name) for place in places)
        keys.update(zip(array.values.ravel().tolist(), named, strict=True))
    return [keys[label] for label in labels]


def _coordinates(index: Any) -> list[str]:
    """Quotes one that has a comma, and counts one that is repeated, so that no two keys are the same."""
    seen: dict[str, int] = {}
    texts = []
    for value in index:
        text = ";".join(map(str, value)) if isinstance(value, tuple) else str(value)
        text = json.dumps(text, ensure_ascii=False) if "," in text else text
        seen[text] = seen.get(text, 0) + 1
        texts.append(text if seen[text] == 1 else f"{text}#{seen[text]}")
    return texts
