"""Writes an hourly model as fixed MPS: dispatch.py FILE FIRST_HOUR HOURS

Five zones lie on a ring, each with a plant that ramps slowly, sun, a reservoir and a line. Every year is like the first.
"""
import math
import random
import sys

ZONES = "ABCDE"
YEAR = 8760


def zone_hour(index, hour):
    """Returns the rows (kind, name, right-hand side, range) and columns (name, cost, upper bound, entries) of one."""
    noise = random.Random(hour % YEAR * len(ZONES) + index).random
    now, later, across = f"{ZONES[index]}{hour}", f"{ZONES[index]}{hour + 1}", f"{ZONES[index - 1]}{hour}"
    balance, water, ramp = "b" + now, "w" + now, "r" + now
    daytime = math.sin(2 * math.pi * hour / 24 + index / 3)
    rows = [("E", balance, 70 + 20 * daytime + 8 * noise(), None), ("E", water, 2 * noise(), None), ("L", ramp, 15, 30)]
    columns = [
        ("p" + now, 35 + 7 * index + noise(), 100, {balance: 1, ramp: 1, "r" + later: -1}),
        ("s" + now, noise(), 1 + 90 * max(daytime, 0) * (0.4 + noise()), {balance: 1}),
        ("u" + now, 1000, None, {balance: 1}),
        ("i" + now, 0.2, 25, {balance: -1, water: -0.9}),
        ("o" + now, 0.4, 25, {balance: 1, water: 1.1}),
        ("v" + now, 0.001, 150, {water: 1, "w" + later: -0.998}),
        ("f" + now, 0.15, 30, {balance: -1, "b" + across: 0.97}),
    ]
    return rows, columns


def write(name, hours):
    def card(code, first, second, value):
        return f" {code:2} {first:8}  {second:8}  {value:12.4f}\n"

    sections = {heading: [] for heading in ("ROWS\n N  cost", "COLUMNS", "RHS", "RANGES", "BOUNDS")}
    kinds, entries, sides, ranges, bounds = sections.values()
    for hour in hours:
        for index, zone in enumerate(ZONES):
            rows, columns = zone_hour(index, hour)
            for kind, row, side, width in rows:
                kinds.append(f" {kind}  {row}\n")
                sides.append(card("", "rhs", row, side))
                ranges += [card("", "range", row, width)] if width else []
            for column, cost, upper, column_entries in columns:
                entries.append(card("", column, "cost", cost))
                entries += [card("", column, row, value) for row, value in column_entries.items()
                            if row[1:] != f"{zone}{hours.stop}"]
                bounds += [card("UP", "bound", column, upper)] if upper else []
    with open(name, "w") as out:
        out.write("NAME          dispatch\n")
        for heading, lines in sections.items():
            out.writelines([heading + "\n", *lines])
        out.write("ENDATA\n")


if __name__ == "__main__":
    first, count = map(int, sys.argv[2:])
    write(sys.argv[1], range(first, first + count))
