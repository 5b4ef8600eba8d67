"""The commands of bas, on files and on bases. Each option is the command's of that name."""

import json
import re
from typing import Any, TypeAlias

from ._basis import Basis, Status, decode
from ._command import File, Source, path, run, run_quietly
from ._diagnostics import Diagnostic
from ._lp import Lp
from ._results import Difference, Entry, Evaluation, Report, Violation

Ignore: TypeAlias = str | re.Pattern[str] | None


def reading(ignore: Ignore, format: str | None = None, encoding: str | None = None) -> dict[str, Any]:
    return {
        "ignore": ignore.pattern if isinstance(ignore, re.Pattern) else ignore,
        "from": format,
        "encoding": encoding,
    }


def read(
    source: Source,
    *,
    model: File | None = None,
    repair: bool = False,
    ignore: Ignore = None,
    format: str | None = None,
    encoding: str | None = None,
    canonical: bool = False,
    strict: bool = False,
) -> Basis:
    """Reads a basis in any format. With a model it is complete, and a solution file will do as well.

    `repair` carries it over to a model that has changed. `ignore` is a pattern for the parts to leave out of names.
    `canonical` gives the smallest patch, sorted by name, with nothing but the statuses.
    """
    options = {"repair": repair, "canonical": canonical, "strict": strict, **reading(ignore, format, encoding)}
    return decode(run("convert", [source], model, to="json", full=model is not None and not canonical, **options))


def read_quietly(source: Source, model: File | Lp | None = None, *, repair: bool = False) -> Basis:
    """Reads as `read` does, for a step whose hints and warnings would mean nothing to the user."""
    return decode(run_quietly("convert", [source], model, to="json", full=model is not None, repair=repair))


def convert(
    source: Source,
    target: File,
    *,
    to: str | None = None,
    model: File | None = None,
    repair: bool = False,
    ignore: Ignore = None,
    full: bool = False,
    canonical: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    strict: bool = False,
) -> None:
    """Writes a basis or a file in the format `to`, or else in that of the target's extension."""
    options = {"full": full, "canonical": canonical, "repair": repair, **reading(ignore, format, encoding)}
    run("convert", [source], model, output=path(target), to=to, strict=strict, **options)


def write(
    basis: Source,
    target: File,
    *,
    to: str | None = None,
    model: File | None = None,
    repair: bool = False,
    ignore: Ignore = None,
    full: bool = False,
    canonical: bool = False,
    strict: bool = False,
) -> None:
    """Writes a basis in the format `to`, or else in that of the target's extension."""
    convert(
        basis, target, to=to, model=model, repair=repair, ignore=ignore, full=full, canonical=canonical, strict=strict
    )


def evaluate(
    basis: Source,
    model: File,
    *,
    maximize: bool = False,
    tolerance: float | None = None,
    solution: bool = False,
    ignore: Ignore = None,
) -> Evaluation:
    """Says whether a basis is optimal for a model. `solution` adds every value and price."""
    found = json.loads(
        run(
            "evaluate",
            [basis],
            model,
            json=True,
            maximize=maximize,
            tolerance=tolerance,
            solution=solution,
            **reading(ignore),
        )
    )
    return Evaluation(
        found["optimal"],
        found.get("objective"),
        found["singular"],
        found["primalFeasible"],
        found["dualFeasible"],
        tuple(found["dependentColumns"]),
        tuple(Violation(**each) for each in found["violations"]),
        _entries(found.get("columns", []), "reducedCost"),
        _entries(found.get("rows", []), "dual"),
    )


def _entries(listed: list[dict[str, Any]], price: str) -> dict[str, Entry]:
    return {each["name"]: Entry(Status(each["status"]), each["value"], each[price]) for each in listed}


def check(basis: Source, model: File | None = None, *, ignore: Ignore = None, strict: bool = False) -> Report:
    """Lists every problem, and raises none of them. With `strict` a warning fails the check too."""
    found = json.loads(run("check", [basis], model, json=True, strict=strict, **reading(ignore)))
    files = found["files"]
    return Report(
        found["passed"],
        sum(file["errors"] for file in files),
        sum(file["warnings"] for file in files),
        tuple(Diagnostic(file=file["file"], **each) for file in files for each in file["diagnostics"]),
    )


def diff(first: Source, second: Source, model: File | None = None, *, ignore: Ignore = None) -> list[Difference]:
    """Compares two bases by meaning: what entered, what left, and what changed its bound. Empty if nothing did."""
    found = json.loads(run("diff", [first, second], model, json=True, **reading(ignore)))
    changes = found["entered"] + found["left"] + found["changedBound"]
    return [Difference(each["axis"], each["name"], Status(each["from"]), Status(each["to"])) for each in changes]


def make_patch(first: Source, second: Source, model: File | None = None, *, ignore: Ignore = None) -> Basis:
    """Returns the patch that leads from one basis to another: what changed, with its new status.

    To keep it, `write` it as JSON, YAML or CSV, and with no model, which would make a whole basis of it.
    """
    return decode(run("diff", [first, second], model, patch=True, to="json", **reading(ignore)))


def patch(
    base: Source,
    *patches: Source,
    model: File | None = None,
    repair: bool = False,
    ignore: Ignore = None,
    strict: bool = False,
) -> Basis:
    """Applies patches in order. What a patch lists replaces the base's status, and the rest stays.

    With a model the result is complete.
    """
    options = {"full": model is not None, "repair": repair, "strict": strict, **reading(ignore)}
    return decode(run("patch" if patches else "convert", [base, *patches], model, to="json", **options))
