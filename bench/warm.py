#!/usr/bin/env python3
"""Times the Python package beside baselines, and counts what a warm start saves.

    bench/warm.py [--runs N] [PART ...]        parts: calls week starts (default: all)

Needs lpbasis, pypsa and highspy in this Python, and Debian's coinor-clp and coinor-cbc.
"""

import argparse
import logging
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from network import network

import lpbasis

HERE = Path(__file__).resolve().parent
BUSES, WEEK, YEAR = 30, 168, 8760
CHANGES: dict[str, dict[str, Any]] = {
    "One more plant": {"first": 0, "extra_plant": True},
    "Six hours on": {"first": 6},
    "Two days on": {"first": 48},
}
# No progress bars, and no extra column for a constant that the objective does not have.
QUIET: dict[str, Any] = {"progress": False, "include_objective_constant": False}


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*words: str | Path) -> Callable[[], object]:
    return partial(subprocess.run, words, check=True, stdout=subprocess.DEVNULL)


def race(label: str, ours: Callable[[], float], theirs: Callable[[], float], runs: int) -> None:
    """Each function returns the seconds that count. A first run of ours does not."""
    ours()
    results = [(ours(), theirs()) for _ in range(runs)]
    seconds, base = (statistics.median(side) for side in zip(*results, strict=True))
    print(f"| {label} | {seconds:.3f} s | {base:.3f} s | {seconds / base:.2f} times the time |", flush=True)


def calls(runs: int) -> None:
    small, model = HERE.parent / "examples/testprob.bas", HERE.parent / "examples/testprob.mps"
    bas = shutil.which("bas", path=Path(sys.executable).parent) or "bas"
    race(
        "A small hand-over, against the command",
        partial(timed, lambda: lpbasis.convert(small, "out.bas", to="highs", model=model)),
        partial(timed, command(bas, "convert", small, "-q", "-o", "out.bas", "--to", "highs", "--model", model)),
        runs * 3,
    )
    command(sys.executable, HERE / "dispatch.py", "year.mps", "0", str(YEAR))()
    command("clp", "year.mps", "-dualsimplex", "-basisO", "year.bas")()
    race(
        "The year's hand-over, against Clp's restart",
        partial(timed, lambda: lpbasis.convert("year.bas", "out.bas", to="highs", model="year.mps")),
        partial(timed, command("clp", "year.mps", "-presolve", "off", "-basisI", "year.bas", "-dualsimplex")),
        runs,
    )


def week(runs: int) -> None:
    options: dict[str, Any] = QUIET | {"log_to_console": False}
    start = lpbasis.solve(network(BUSES, 0, WEEK), "highs", **options)
    changed = partial(network, BUSES, hours=WEEK, **CHANGES["One more plant"])
    race(
        "A week with one more plant, against PyPSA's own cold solve",
        lambda: timed(partial(lpbasis.solve, changed(), "highs", start=start, **options)),
        lambda: timed(partial(changed().optimize, solver_name="highs", **options)),
        min(runs, 3),
    )


def solved(grid: Any, solver: str, start: lpbasis.Basis | None) -> str:
    """Returns the pivots and the seconds by the solver's own account. Only a cold start has presolve."""
    log = Path(f"{time.time_ns()}.log")
    options = QUIET | ({"presolve": "off"} if start else {}) | ({"log_to_console": False} if solver == "highs" else {})
    if not lpbasis.solve(grid, solver, start=start, log_fn=log, **options):
        sys.exit(f"{solver} found no optimum")
    if solver == "highs":
        highs = grid.model.solver_model
        pivots, seconds = highs.getInfo().simplex_iteration_count, highs.getRunTime()
    else:
        pivots, seconds = re.findall(r"Optimal objective \S+ - (\d+) iterations time ([\d.]+)", log.read_text())[-1]
    return f"{int(pivots):,} in {float(seconds):.1f} s"


def starts(_: int) -> None:
    start = lpbasis.solve(network(BUSES, 0, WEEK), log_to_console=False, **QUIET)
    print("\n| Change | HiGHS, cold | HiGHS, warm | Cbc, cold | Cbc, warm |\n|---|---|---|---|---|")
    for label, change in CHANGES.items():
        cells = [
            solved(network(BUSES, hours=WEEK, **change), solver, basis)
            for solver in ("highs", "cbc")
            for basis in (None, start)
        ]
        print(f"| {label} | {' | '.join(cells)} |", flush=True)


PARTS = {part.__name__: part for part in (calls, week, starts)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--runs", type=int, default=11)
    arguments = parser.parse_args()
    if not set(arguments.parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", FutureWarning)
    if set(arguments.parts) != {"starts"}:
        print("| Work | lpbasis | Baseline | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in arguments.parts or PARTS:
            PARTS[name](arguments.runs)
