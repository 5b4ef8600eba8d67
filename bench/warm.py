#!/usr/bin/env python3
"""Times the Python package's calls beside baselines.

    bench/warm.py [--runs N]

Needs lpbasis in this Python, and Debian's coinor-clp.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import lpbasis

HERE = Path(__file__).resolve().parent
YEAR = 8760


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


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=11)
    arguments = parser.parse_args()
    print("| Work | lpbasis | Baseline | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        calls(arguments.runs)
