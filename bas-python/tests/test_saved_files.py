"""Has each real solver save every file that bas reads, after an optimal, a stopped and an infeasible run."""

import contextlib
import importlib
import os
import random
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from samples import needs, recorded_warnings
from test_objects import PACKAGES, loaded

import lpbasis
from lpbasis import BasisError

COLUMNS, ROWS, LIMIT = 120, 80, 12


def model_text(feasible):
    """Random costs leave one optimal basis, so that values alone give it too."""
    rng = random.Random(1)
    lines = ["NAME          MIX", "ROWS", " N  cost", *(f" {'LGE'[i % 3]}  r{i}" for i in range(ROWS)), "COLUMNS"]
    activities = [0.0] * ROWS

    def card(first, second, number, code=""):
        lines.append(f" {code:2} {first:8}  {second:8}  {number:12.3f}")

    for j in range(COLUMNS):
        card(f"x{j}", "cost", rng.uniform(-9, 9))
        for i in sorted({j % ROWS, *rng.sample(range(ROWS), 3)}):
            coefficient = round(rng.uniform(1, 5), 3)
            activities[i] += 2 * coefficient
            card(f"x{j}", f"r{i}", coefficient)
    lines.append("RHS")
    for i, activity in enumerate(activities):
        card("rhs", f"r{i}", activity + (3, -3 if feasible else 0.9 * activity, 0)[i % 3])
    lines.append("RANGES")
    for i in range(0, ROWS, 12):
        card("range", f"r{i}", 5)
    lines.append("BOUNDS")
    for j in range(COLUMNS):
        card("bound", f"x{j}", 4, "UP")
    return "\n".join([*lines, "ENDATA", ""])


def highs(stopped):
    solver, solve = loaded("highspy", "m.mps")
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("simplex_iteration_limit", LIMIT if stopped else 9999)
    solve()
    solver.writeBasis("basis.bas")
    for style, name in enumerate(("raw.sol", "table.sol", "glpk.sol", "glpk.txt", "values-sparse.sol")):
        solver.writeSolution(name, style)
    # Its older file is the same without the names.
    blocks = re.findall(r"(# .*\n)([^#]*)", Path("basis.bas").read_text())
    codes = "".join(heading + " ".join(entries.split()[1::2]) + "\n" for heading, entries in blocks)
    Path("basis-v1.bas").write_text(f"HiGHS v1\nValid\n{codes}")


def gurobi(stopped):
    solver, solve = loaded("gurobipy", "m.mps")
    solver.Params.Presolve, solver.Params.JSONSolDetail, solver.Params.InfUnbdInfo = 0, 1, 1
    solver.Params.IterationLimit = LIMIT if stopped else 9999
    solve()
    save(solver.write, "basis.bas", "run.attr", "run.json", "values.sol")


def cplex(stopped):
    solver, solve = loaded("cplex", "m.mps")
    solver.parameters.preprocessing.presolve.set(0)
    if stopped:
        solver.parameters.simplex.limits.iterations.set(LIMIT)
        # From values, it stops with superbasic columns.
        solver.start.set_start([], [], [2.0] * solver.variables.get_num(), [], [], [])
    solve()
    save(solver.solution.basis.write, "basis.bas")
    save(solver.solution.write, "run.sol")


def xpress(stopped):
    solver, solve = loaded("xpress", "m.mps")
    solver.setControl({"presolve": 0, "lpiterlimit": LIMIT if stopped else 9999})
    solve()
    save(solver.writeBasis, "basis.bss")
    save(solver.writePrtSol, "run.prt")
    save(lambda name: solver.writeSol(name, ""), "run")
    save(lambda name: solver.writeSlxSol(name, "d"), "values.slx")
    os.remove("run.hdr")


def copt(_):
    # COPT resolves a relative path against the folder in which it was first used.
    solver, solve = loaded("coptpy", os.path.abspath("m.mps"))
    solver.setParam("Presolve", 0)
    solver.setParam("LpMethod", 1)
    solve()
    save(solver.write, *map(os.path.abspath, ("basis.bas", "run.json", "values.sol")))


def python_mip(_):
    solver = importlib.import_module("mip").Model(solver_name="CBC")
    solver.verbose = 0
    solver.read("m.mps")
    solver.optimize()
    save(solver.write, "values.sol")


def save(write, *names):
    for name in names:
        # A solver may decline to save what a run has not found.
        with contextlib.suppress(Exception):
            write(name)


def command(line, limit=""):
    return lambda stopped: subprocess.run(
        line.replace("LIMIT", limit if stopped else ""), shell=True, capture_output=True
    )


# A file named basis.* has only statuses, values* has none, and any other has both.
SOLVERS = {
    "highs": highs,
    "gurobi": gurobi,
    "cplex": cplex,
    "xpress": xpress,
    "copt": copt,
    "python-mip": python_mip,
    "clp": command(
        "clp m.mps -presolve off LIMIT -dualsimplex -basisO basis.bas -printingOptions all -solution values.sol",
        f"-maxIterations {LIMIT}",
    ),
    "glpk": command("glpsol --mps m.mps --nopresol LIMIT -w run.sol -o run.txt", "--tmlim 0"),
    "lp_solve": command("lp_solve -mps m.mps -S3 -wbas basis.bas >values.txt"),
    "qsopt": command("esolver -b basis.bas -O values.sol m.mps"),
    "soplex": command("soplex -s0 LIMIT --writebas=basis.bas -x=values.sol m.mps", f"-i{LIMIT}"),
}
# These have no limit on iterations.
UNSTOPPABLE = {"copt", "python-mip", "lp_solve", "qsopt"}
# These save no file of their own for an infeasible model.
SAVE_NOTHING = {"copt", "python-mip"}


@needs(*PACKAGES, "mip")
@unittest.skipUnless(
    all(map(shutil.which, ("clp", "glpsol", "lp_solve", "esolver", "soplex"))), "a solver is not installed"
)
class SavedFilesTest(unittest.TestCase):
    def runs(self, solvers, *, stopped=False, feasible=True):
        """Yields each solver's name, its model and the files that it saved."""
        # If COPT's library is loaded first, HiGHS can read no basis file.
        importlib.import_module("highspy")
        for name in sorted(solvers):
            with tempfile.TemporaryDirectory() as folder:
                model, before = Path(folder, "m.mps"), os.getcwd()
                model.write_text(model_text(feasible))
                os.chdir(folder)
                try:
                    SOLVERS[name](stopped)
                finally:
                    os.chdir(before)
                files = sorted(set(Path(folder).iterdir()) - {model})
                self.assertTrue(files, name)
                yield name, model, files

    def read(self, file, model):
        """Returns the basis, which is None if bas says that the run found no solution, and what it said."""
        with recorded_warnings() as said:
            try:
                return lpbasis.read(file, model=model), " ".join(said)
            except BasisError as error:
                self.assertIn("found no solution", str(error))
                return None, str(error)

    def assert_statuses_agree(self, model, files):
        bases = [self.read(file, model)[0] for file in files if not file.name.startswith("values")]
        self.assertLessEqual(len(set(bases) - {None}), 1)

    def test_every_file_of_an_optimal_run_gives_the_one_optimal_basis(self):
        bases = set()
        for name, model, files in self.runs(SOLVERS):
            for file in files:
                with self.subTest(name, file=file.name):
                    basis, said = self.read(file, model)
                    self.assertEqual(said, "")
                    self.assertTrue(lpbasis.evaluate(basis, model).optimal)
                    bases.add(basis)
        self.assertEqual(len(bases), 1)

    def test_the_files_of_a_stopped_run_give_one_basis_to_go_on_from(self):
        for name, model, files in self.runs(SOLVERS.keys() - UNSTOPPABLE, stopped=True):
            with self.subTest(name):
                self.assert_statuses_agree(model, files)
                for file in files:
                    # Gurobi and SoPlex save no values after such a run.
                    if self.read(file, model)[0] is None:
                        self.assertIn((name, file.name), [("gurobi", "run.json"), ("soplex", "values.sol")])
                with recorded_warnings():
                    self.assertFalse(lpbasis.evaluate(lpbasis.read(files[0], model=model, repair=True), model).optimal)

    def test_cplex_goes_on_from_its_superbasic_basis_after_a_round_trip(self):
        def start(model, file):
            solver, solve = loaded("cplex", model)
            solver.parameters.simplex.limits.iterations.set(0)
            solver.start.read_basis(str(file))
            solve()
            return [round(value, 6) for value in solver.solution.get_values()]

        for _, model, (saved, xml) in self.runs(["cplex"], stopped=True):
            self.assertIn("superbasic", lpbasis.read(saved).columns.values())
            back = saved.with_name("back.bas")
            for file, given in ((saved, None), (saved, model), (xml, model)):
                with self.subTest(file=file.name, model=given):
                    lpbasis.write(lpbasis.read(file, model=given), back, to="cplex", model=given, strict=True)
                    self.assertEqual(start(model, back), start(model, saved))

    def test_a_solution_file_of_an_infeasible_run_says_so(self):
        for name, model, files in self.runs(SOLVERS.keys() - SAVE_NOTHING, feasible=False):
            with self.subTest(name):
                self.assert_statuses_agree(model, files)
                for file in files:
                    basis, said = self.read(file, model)
                    # These do not record how the run ended.
                    if file.stem.startswith("basis") or file.suffix in (".attr", ".asc"):
                        self.assertFalse(lpbasis.evaluate(basis, model).optimal)
                    else:
                        self.assertRegex(said, "found no solution|values are infeasible", file.name)
