"""Tells what kind of model an object is, without importing its package."""

from ._diagnostics import NotASolverError

FILE_RECIPE = "{0} gives files to its solver, so pass the basis as a file, as docs/python.md shows under {0}"
ADVICE = {
    ("linopy", "Model"): "Solve a linopy model with lpbasis.solve, or inside lpbasis.warm",
    ("pypsa", "Network"): "Solve a PyPSA network with lpbasis.solve, or inside lpbasis.warm",
    ("pulp", "LpProblem"): FILE_RECIPE.format("PuLP"),
    ("pyomo", "Block"): FILE_RECIPE.format("Pyomo"),
}


def classes_of(model: object) -> list[tuple[str, str]]:
    """Returns the package and the name of its class, and of each class above that."""
    packages = {kind: kind.__module__.partition(".")[0].replace("coptcore", "coptpy") for kind in type(model).__mro__}
    return [(package, kind.__name__) for kind, package in packages.items()]


def refusal(model: object, complaint: str) -> NotASolverError:
    advice = [f". {ADVICE[kind]}" for kind in classes_of(model) if kind in ADVICE]
    return NotASolverError(f"a {type(model).__qualname__} {complaint}{''.join(advice)}")
