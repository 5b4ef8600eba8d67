"""Reads, converts, patches, evaluates and repairs the bases of LP solvers.

    with lpbasis.warm():
        monday.optimize()
        tuesday.optimize()  # Starts from Monday's basis.

A Java process, which starts on first use, reads and writes the files. An error is a `BasisError`, a warning a
`BasisWarning`, and hints go to the logger `lpbasis`.
"""

from ._basis import Basis, Status
from ._diagnostics import BasisError, BasisWarning, Diagnostic
from ._files import check, convert, diff, evaluate, make_patch, patch, read, write
from ._modelling import solve, warm
from ._objects import capture, warm_start
from ._results import Difference, Entry, Evaluation, Report, Violation

__all__ = [
    "Basis",
    "BasisError",
    "BasisWarning",
    "Diagnostic",
    "Difference",
    "Entry",
    "Evaluation",
    "Report",
    "Status",
    "Violation",
    "capture",
    "check",
    "convert",
    "diff",
    "evaluate",
    "make_patch",
    "patch",
    "read",
    "solve",
    "warm",
    "warm_start",
    "write",
]
