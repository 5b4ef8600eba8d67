"""Optimises a PyPSA network, and warns if the new model lacks what the user added to the old one."""

import contextlib
import math
import re
import weakref
from typing import Any

from ._command import warn

# What follows the component in a name that PyPSA makes for a common kind of variable or constraint.
SUBJECTS = re.compile(
    r"fix|ext|com|meshed|(nodal|energy)_balance|[pse](_nom|_set)?|p_(store|dispatch)|state_of_charge(_set)?|spill"
)
# The names in each model that was built here. What `extra_functionality` added to those was for that one solve.
_built: weakref.WeakKeyDictionary[Any, set[str]] = weakref.WeakKeyDictionary()


def optimize(network: Any, **options: Any) -> Any:
    # `network.model` logs a warning if there is none.
    old = getattr(network, "_model", None)
    is_unsolved = old is not None and old.status == "initialized"
    added = set() if old is None else _added_by_the_user(old, network)
    objective = ["your objective"] if old is not None and _has_a_new_objective(old) else []
    del old  # It may be large.
    result = network.optimize(**options)
    _built[network.model] = _names(network.model)
    lost = sorted(added - _names(network.model)) + objective
    if lost or is_unsolved:
        what = ", ".join(lost) or "any change to it"
        warn(
            f"solve built the network's model anew, which dropped {what}; "
            "to solve the model as it is, call network.optimize.solve_model() inside lpbasis.warm()"
        )
    return result


def _names(model: Any) -> set[str]:
    return {*model.variables, *model.constraints}


def _added_by_the_user(model: Any, network: Any) -> set[str]:
    if model in _built:
        return _names(model) - _built[model]
    return {name for name in _names(model) if not _looks_like_pypsas(name, network)}


def _has_a_new_objective(model: Any) -> bool:
    """linopy keeps the value of the last solve, which another objective does not have at that solution."""
    if model.status != "ok":
        return False
    try:
        value = float(model.objective.expression.solution)
    except (AttributeError, KeyError):  # A variable is newer than the solution, and its name tells.
        return False
    solved = model.objective.value
    # Some solvers report only six digits of each variable.
    return solved is None or not math.isclose(value, solved, rel_tol=1e-3, abs_tol=1e-3)


def _looks_like_pypsas(name: str, network: Any) -> bool:
    """These come and go with the network's components."""
    component, subject, *_ = f"{name}-".split("-")
    if component in ("GlobalConstraint", "Kirchhoff", "objective_constant"):
        return True
    return component in network.all_components and bool(SUBJECTS.fullmatch(subject))


def warn_of_another_default_solver() -> None:
    """`solve` has a default of its own, on which programs rely."""
    import pypsa

    with contextlib.suppress(AttributeError):  # Older versions have no such option.
        if (name := pypsa.options.params.optimize.solver_name) != "highs":
            warn(f"solve uses highs unless you name a solver, but PyPSA's global option says {name}")
