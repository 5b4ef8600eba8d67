"""Reads, converts, evaluates and repairs the bases of LP solvers.

    basis = lpbasis.solve(monday, "highs")
    basis = lpbasis.solve(tuesday, "highs", start=basis)

The work is done by a Java process that starts on first use. An error is a `BasisError`, a warning a `BasisWarning`, and
hints go to the logger `lpbasis`.
"""

from ._basis import Basis, Status
from ._diagnostics import BasisError, BasisWarning, Diagnostic
from ._files import check, convert, diff, evaluate, read, write
from ._modelling import solve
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
    "read",
    "solve",
    "warm_start",
    "write",
]
