"""A PyPSA network for the benchmark: a meshed grid with gas, wind, sun and batteries."""

from typing import Any

import numpy as np
import pandas as pd
import pypsa

HOURS_OF_WEATHER = 1000


def network(buses: int, first: int, hours: int, *, extra_plant: bool = False) -> Any:
    """The same bus at the same hour is the same in every window."""
    random = np.random.default_rng(1)
    hour = np.arange(max(HOURS_OF_WEATHER, first + hours))
    window = slice(first, first + hours)
    grid = pypsa.Network()
    grid.set_snapshots(pd.date_range("2030-06-03", periods=hour.size, freq="h")[window])
    names = [f"bus{index}" for index in range(buses)]
    grid.add("Bus", names)
    for index, bus in enumerate(names):
        for step in (1, 5) if index % 2 else (1,):
            size, reactance = random.uniform((60, 0.05), (160, 0.3))
            grid.add(
                "Line", f"line{index}+{step}", bus0=bus, bus1=names[(index + step) % buses], x=reactance, s_nom=size
            )

        daytime = np.sin(2 * np.pi * (hour - 6) / 24)
        demand = random.uniform(60, 140) * (1 + 0.25 * daytime + 0.05 * random.normal(size=hour.size))
        gusts = np.convolve(random.normal(size=hour.size), np.ones(12) / 12**0.5, "same")
        light = daytime.clip(0) * random.uniform(0.5, 1, hour.size)
        gas, wind, solar, battery, price = random.uniform((80, 40, 40, 10, 40), (200, 220, 160, 50, 90))

        grid.add("Load", f"load{index}", bus=bus, p_set=demand[window])
        grid.add("Generator", f"shed{index}", bus=bus, p_nom=1000, marginal_cost=1000)
        ramps = {"ramp_limit_up": 0.3, "ramp_limit_down": 0.3}
        grid.add("Generator", f"gas{index}", bus=bus, p_nom=gas, marginal_cost=price, **ramps)
        blowing = (0.4 + 0.25 * gusts).clip(0.01, 1)[window]
        grid.add("Generator", f"wind{index}", bus=bus, p_nom=wind, p_max_pu=blowing, marginal_cost=price / 50)
        grid.add("Generator", f"sun{index}", bus=bus, p_nom=solar, p_max_pu=light[window], marginal_cost=price / 99)
        losses = {"efficiency_store": 0.95, "efficiency_dispatch": 0.95, "standing_loss": 0.001}
        grid.add("StorageUnit", f"store{index}", bus=bus, p_nom=battery, max_hours=6, marginal_cost=0.1, **losses)
    if extra_plant:
        grid.add("Generator", "new", bus=names[0], p_nom=50, marginal_cost=55)
    return grid


def plan(hours: int) -> Any:
    """Two buses that may build wind, sun and batteries, and pay dearly for gas."""
    grid = network(2, 0, hours)
    for plants, cost in ((["wind0", "wind1"], 25), (["sun0", "sun1"], 9)):
        grid.generators.loc[plants, ["p_nom_extendable", "p_nom", "capital_cost"]] = True, 0, cost * hours
    grid.storage_units[["p_nom_extendable", "p_nom", "capital_cost"]] = True, 0.0, 7.0 * hours
    grid.generators.loc[["gas0", "gas1"], "marginal_cost"] *= 2
    return grid
