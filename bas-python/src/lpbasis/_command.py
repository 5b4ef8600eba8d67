"""Has the Java suite run one of its commands."""

import json
import logging
import os
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeAlias

from . import _child
from ._basis import Basis, encode
from ._diagnostics import BasisError, BasisWarning, Diagnostic, MissingFileError
from ._lp import Lp, strings

File: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = Basis | File

LIBRARIES = ("lpbasis", "linopy", "pypsa", "contextlib")

log = logging.getLogger("lpbasis")


def run(command: str, sources: Sequence[Source], model: File | Lp | None, **options: object) -> bytes:
    """Returns what the command prints, and passes on its hints and warnings."""
    said, printed = _exchange(command, sources, model, options)
    for note in said["notes"]:
        log.info("%s", note.removeprefix("bas: hint: "))
    for fields in said["diagnostics"]:
        warn(Diagnostic(**fields))
    return printed


def run_quietly(command: str, sources: Sequence[Source], model: File | Lp | None, **options: object) -> bytes:
    """Returns what the command prints. It is for steps whose hints and warnings would mean nothing to the user."""
    return _exchange(command, sources, model, options)[1]


def _exchange(
    command: str, sources: Sequence[Source], model: File | Lp | None, options: dict[str, object]
) -> tuple[dict[str, Any], bytes]:
    """Raises the command's error. An option that is None or False is left out."""
    attachments = model.attachments() if isinstance(model, Lp) else {}
    words = [command]
    for option, value in {"model": "<model>" if isinstance(model, Lp) else path(model), **options}.items():
        if value is not None and value is not False:
            words.append(f"--{option}" if value is True else f"--{option}={value}")
    for place, source in enumerate(sources):
        if isinstance(source, Basis):
            words.append(_label(command, place))
            attachments[words[-1]] = encode(source)
        else:
            words.append(_absolute(source))
    answer, printed = _child.exchange(
        [strings(words), *(x for n, data in attachments.items() for x in (n.encode(), data))]
    )
    said = json.loads(answer)
    diagnostics = [Diagnostic(**fields) for fields in said["diagnostics"]]
    if errors := [each for each in diagnostics if each.severity == "error"]:
        raise (MissingFileError if errors[0].message.startswith("no such file") else BasisError)(diagnostics)
    return said, printed


def _label(command: str, place: int) -> str:
    """Returns what messages call a basis that is no file."""
    if not place:
        return "<basis>"
    return f"<patch {place}>" if command == "patch" else "<second basis>"


def path(file: File | None) -> str | None:
    return None if file is None else _absolute(file)


def _absolute(file: File) -> str:
    """The Java process has a working directory of its own."""
    return str(Path(os.fsdecode(file)).absolute())


def warn(problem: Diagnostic | str) -> None:
    """Gives a warning as from the user's line, which called this package or a modelling tool."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in LIBRARIES:
        frame, level = frame.f_back, level + 1
    warnings.warn(
        BasisWarning(Diagnostic("warning", problem) if isinstance(problem, str) else problem), stacklevel=level
    )
