"""The converter that people would write for themselves: baseline.py IN OUT, by the extensions. It checks nothing."""
import json
import sys


def read_bas(lines):
    columns, rows = {}, {}
    for line in lines:
        if line[0] == " ":
            fields = line.split()
            if fields[0][0] == "X":
                columns[fields[1]] = "basic"
                rows[fields[2]] = "lower" if fields[0] == "XL" else "upper"
            else:
                columns[fields[1]] = "upper" if fields[0] == "UL" else "lower"
    return {"columns": columns, "rows": rows}


def write_bas(basis):
    rows = iter(basis["rows"].items())
    lines = ["NAME"]
    for column, status in basis["columns"].items():
        if status == "basic":
            row, side = next(rows)
            lines.append(f" {'XL' if side == 'lower' else 'XU'} {column} {row}")
        else:
            lines.append(f" {'UL' if status == 'upper' else 'LL'} {column}")
    return "\n".join(lines) + "\nENDATA\n"


def main(source, target):
    with open(source) as text, open(target, "w") as out:
        if target.endswith(".json"):
            out.write(json.dumps(read_bas(text)))
        elif source.endswith(".json"):
            out.write(write_bas(json.load(text)))
        else:
            import yaml

            if target.endswith(".yaml"):
                yaml.dump(read_bas(text), out, Dumper=yaml.CSafeDumper, sort_keys=False)
            else:
                out.write(write_bas(yaml.load(text, Loader=yaml.CSafeLoader)))


main(*sys.argv[1:])
