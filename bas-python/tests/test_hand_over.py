"""Hands bases to and from the real solvers, as files."""

import importlib
import itertools
import subprocess

from samples import MODELS, PROJECT, InFolder, needs
from test_objects import PACKAGES, loaded

import lpbasis

# Each format's package and extension, and how an object of it saves and loads a file.
FORMATS = {
    "highs": ("highspy", "bas", lambda s, f: s.writeBasis(f), lambda s, f: s.readBasis(f)),
    "gurobi": ("gurobipy", "bas", lambda s, f: s.write(f), lambda s, f: s.read(f)),
    "cplex": ("cplex", "bas", lambda s, f: s.solution.basis.write(f), lambda s, f: s.start.read_basis(f)),
    "cplex-sol": ("cplex", "sol", lambda s, f: s.solution.write(f), lambda s, f: s.start.read_start(f)),
    "xpress": ("xpress", "bss", lambda s, f: s.writeBasis(f), lambda s, f: s.readBasis(f)),
    "copt": ("coptpy", "bas", lambda s, f: s.writeBasis(f), lambda s, f: s.readBasis(f)),
}
NAMES = (
    "band.mps",
    "colon-names.free.mps",
    "digit-names.mps",
    "gurobi-style.lp",
    "kinds.mps",
    "one-wide-name.free.mps",
    "ranges-max.mps",
    "ranges.mps",
    "unnamed-clash.lp",
    "unnamed-rows.lp",
    "utf8-names.free.mps",
)
# CPLEX writes no BAS file for these names.
LEFT_OUT = {("digit-names.mps", "cplex"), ("colon-names.free.mps", "cplex")}


@needs(*PACKAGES)
class HandOverTest(InFolder):
    def saved(self, model, writer):
        package, extension, save, _ = FORMATS[writer]
        solver, solve = loaded(package, model)
        solve()
        save(solver, str(self.folder / f"saved.{extension}"))
        return self.folder / f"saved.{extension}"

    def pivots(self, model, source, reader):
        package, extension, _, load = FORMATS[reader]
        lpbasis.convert(source, self.folder / f"warm.{extension}", to=reader, model=model, strict=True)
        solver, solve = loaded(package, model)
        load(solver, str(self.folder / f"warm.{extension}"))
        return solve()

    def test_no_solver_pivots_from_a_patched_basis(self):
        importlib.import_module("highspy")
        # A hundred hours are 600 columns, which the free editions take.
        program = (PROJECT / "examples/week.awk").read_text().replace("first + 167", "first + 99")
        week = subprocess.check_output(["awk", "-v", "day=0", program], text=True)
        old, new = self.file("old.lp", week), self.file("new.lp", week.replace("+ 30 coal", "+ 72 coal"))
        for solver in FORMATS:
            with self.subTest(solver):
                base = lpbasis.read(self.saved(old, solver))
                change = lpbasis.make_patch(base, self.saved(new, solver))
                self.assertGreater(self.pivots(new, base, solver), 0)
                self.assertEqual(self.pivots(new, lpbasis.patch(base, change), solver), 0)
                self.assertEqual(self.pivots(new, lpbasis.patch(base, change, model=new), "highs"), 0)

    def test_no_solver_pivots_from_anothers_file_directly_or_by_way_of_json(self):
        # If COPT's library is loaded first, HiGHS can read no basis file.
        importlib.import_module("highspy")
        for name, writer in sorted(set(itertools.product(NAMES, FORMATS)) - LEFT_OUT):
            with self.subTest(name, writer=writer):
                model = MODELS / "commercial" / name
                saved = self.saved(model, writer)
                # COPT cannot load a row that has no name, even from its own file.
                readers = [to for to in FORMATS if to != "copt" or not name.startswith("unnamed")]
                # A solver could make the same mistake both ways.
                self.assertTrue(lpbasis.evaluate(saved, model).optimal)
                for source in (saved, lpbasis.read(saved)):
                    self.assertEqual({to: self.pivots(model, source, to) for to in readers}, dict.fromkeys(readers, 0))
