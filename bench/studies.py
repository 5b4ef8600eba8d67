#!/usr/bin/env python3
"""Solves PyPSA studies plainly and warm, and compares whole calls by the clock.

    bench/studies.py [--runs N] [--solver NAME] [PART ...]        parts: dispatch expansion mga scale (default: all)

Needs lpbasis, pypsa and highspy in this Python. `scale` always uses HiGHS, and needs Linux.
"""

import argparse
import contextlib
import functools
import logging
import logging.handlers
import math
import multiprocessing
import re
import statistics
import time
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from unittest import mock

import highspy
import linopy
from network import network, plan

import lpbasis

BUSES, WEEK, PLANNED_HOURS = 30, 168, 2190
Study = dict[str, Callable[[], Any]]

warnings.simplefilter("ignore")
warnings.simplefilter("error", lpbasis.BasisWarning)
for library in ("pypsa", "linopy"):
    logging.getLogger(library).setLevel(logging.ERROR)
logging.getLogger("lpbasis").propagate = False


def changed(grid: Any, *, load: float = 1, gas: float = 1, sun: float = 1) -> Any:
    grid.loads_t.p_set *= load
    grid.generators.loc[grid.generators.index.str.startswith("gas"), "marginal_cost"] *= gas
    grid.generators.loc[grid.generators.index.str.startswith("sun"), "capital_cost"] *= sun
    return grid


@functools.cache
def solved_plan() -> Any:
    grid = plan(PLANNED_HOURS // 2)
    optimize(grid)
    grid.model.solver = None  # PyPSA cannot copy a solver.
    return grid


def alternative(plant: str, sense: str) -> Any:
    """Returns a solved plan, marked to be solved again for the least or the most of one plant at 5% more cost."""
    grid = solved_plan().copy()
    grid.meta = {"weights": {"Generator": {"p_nom": {plant: 1}}}, "sense": sense, "slack": 0.05}
    return grid


STUDIES: dict[str, Study] = {
    "dispatch": {
        "The first solve": lambda: network(BUSES, 0, WEEK),
        "One more plant": lambda: network(BUSES, 0, WEEK, extra_plant=True),
        "Gas 10% dearer": lambda: changed(network(BUSES, 0, WEEK), gas=1.1),
        "1% more load": lambda: changed(network(BUSES, 0, WEEK), load=1.01),
        "10% less load": lambda: changed(network(BUSES, 0, WEEK), load=0.9),
        "A load that cannot be met": lambda: changed(network(BUSES, 0, WEEK), load=20),
        "Six hours later": lambda: network(BUSES, 6, WEEK),
        "Two days later": lambda: network(BUSES, 48, WEEK),
        "The next week": lambda: network(BUSES, WEEK, WEEK),
    },
    "expansion": {
        "The first solve": lambda: plan(PLANNED_HOURS),
        "Solar 10% cheaper": lambda: changed(plan(PLANNED_HOURS), sun=0.9),
        "Solar at half the cost": lambda: changed(plan(PLANNED_HOURS), sun=0.5),
        "5% more load": lambda: changed(plan(PLANNED_HOURS), load=1.05),
    },
    "mga": {
        "The first solve": lambda: plan(PLANNED_HOURS // 2),
        "The least solar": lambda: alternative("sun0", "min"),
        "The most solar": lambda: alternative("sun0", "max"),
        "The most wind": lambda: alternative("wind1", "max"),
    },
}


def optimize(grid: Any, solver: str = "highs") -> float:
    """Returns the seconds of the whole call, which builds the model too."""
    options = grid.meta | ({"output_flag": False} if solver == "highs" else {})
    began = time.perf_counter()
    (grid.optimize.optimize_mga if grid.meta else grid.optimize)(solver_name=solver, progress=False, **options)
    return time.perf_counter() - began


def agree(plain: Any, warm: Any) -> bool:
    if plain.status != "ok" or warm.status != "ok":
        return bool(plain.termination_condition == warm.termination_condition)
    return math.isclose(plain.objective.value, warm.objective.value, rel_tol=1e-7, abs_tol=1e-7)


def compare(study: Study, solver: str, runs: int) -> None:
    """Each change starts from the basis of the first solve."""
    log, start = logging.handlers.BufferingHandler(1000), None
    logging.getLogger("lpbasis").addHandler(log)
    logging.getLogger("lpbasis").setLevel(logging.INFO)
    print("\n| Change | Plain | Warm | Ratio | The log |\n|---|---|---|---|---|")
    for label, make in study.items():
        times = []
        for _ in range(runs):
            plain, warm = make(), make()
            before = optimize(plain, solver)
            with lpbasis.warm(start) as run:
                times.append((before, optimize(warm, solver)))
            if not agree(plain.model, warm.model):
                raise SystemExit(f"{label}: the warm solve has another result")
        start = start or run.basis
        before, after = map(statistics.median, zip(*times, strict=True))
        print(f"| {label} | {before:.1f} s | {after:.1f} s | {after / before:.2f} | {log.buffer[-1].getMessage()} |")


@contextlib.contextmanager
def timing(owner: object, name: str, seconds: list[float]) -> Iterator[None]:
    method = getattr(owner, name)

    def timed(*arguments: Any, **options: Any) -> Any:
        began = time.perf_counter()
        result = method(*arguments, **options)
        seconds.append(time.perf_counter() - began)
        return result

    with mock.patch.object(owner, name, timed):
        yield


def measure(hours: int, start: lpbasis.Basis | None) -> tuple[float, int]:
    """Returns the seconds of the package's own work, and the peak memory in MB. With no start it solves plainly."""
    whole: list[float] = []
    others: list[float] = []
    with contextlib.ExitStack() as stack:
        if start:
            stack.enter_context(lpbasis.warm(start))
        stack.enter_context(timing(linopy.Model, "solve", whole))
        stack.enter_context(timing(highspy.Highs, "run", others))
        stack.enter_context(timing(linopy.Model, "assign_result", others))
        for name in ("sanitize_zeros", "sanitize_infinities"):
            stack.enter_context(timing(linopy.Constraints, name, others))
        optimize(changed(network(BUSES // 3, 0, hours), gas=1.1))
    peak = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    return sum(whole) - sum(others), int(peak) // 1024


def scale(runs: int) -> None:
    print(
        "\n| Hours | The package's own time | Peak memory, plain | Peak memory, warm | Ratio |\n|---|---|---|---|---|"
    )
    for hours in (WEEK, 10 * WEEK):
        start = lpbasis.solve(network(BUSES // 3, 0, hours), output_flag=False)
        # Each solve gets a new process, for its peak.
        with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
            (_, plain), *warm = pool.starmap(measure, [(hours, None)] + [(hours, start)] * runs, chunksize=1)
        own, peak = map(statistics.median, zip(*warm, strict=True))
        print(f"| {hours:,} | {own:.2f} s | {plain:,} MB | {peak:,.0f} MB | {peak / plain:.2f} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--solver", default="highs")
    arguments = parser.parse_args()
    if not set(arguments.parts) <= {*STUDIES, "scale"}:
        parser.error(f"the parts are {', '.join(STUDIES)} and scale")
    # This pays for the imports, and for starting Java if the solver needs it.
    with lpbasis.warm():
        optimize(network(3, 0, 3), arguments.solver)
    for part in arguments.parts or [*STUDIES, "scale"]:
        if part == "scale":
            scale(arguments.runs)
        else:
            compare(STUDIES[part], arguments.solver, arguments.runs)
