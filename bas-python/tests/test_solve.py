import logging
import re
import shutil
import unittest
import warnings

from samples import InFolder, needs

import lpbasis

logging.getLogger("linopy").setLevel(logging.ERROR)

# How each solver's log gives its pivots, and the options that keep presolve from hiding them.
SOLVERS = {
    "highs": (r"Simplex +iterations: (\d+)|Objective value", {"presolve": "off"}),
    "gurobi": (r"Solved in (\d+) iterations", {"Presolve": 0}),
    "cplex": (None, {"preprocessing.presolve": 0}),
    "xpress": (r"(\d+) simplex iteration|found after 0", {"presolve": 0}),
    "copt": (r"Iterations: (\d+)", {"Presolve": 0}),
    "cbc": (r"- (\d+) iterations", {"presolve": "off"}),
    "glpk": (r"(?s).*\n[* ] *(\d+): obj", {"nopresol": ""}),
}


def dispatch(first, demand=8):
    import linopy
    import pandas as pd

    model = linopy.Model()
    hours, plants = pd.RangeIndex(first, first + 24, name="hour"), pd.Index(["coal, old", "gas"], name="plant")
    output = model.add_variables(0, 6, coords=[hours, plants], name="output")
    model.add_constraints(output.sum("plant") >= pd.Series(demand + hours % 3, hours), name="load")
    model.add_constraints(2 * output.sel(plant="coal, old") + output.sel(plant="gas") <= 15, name="smoke")
    model.add_objective((output * pd.Series([2, 5], plants)).sum())
    return model


@needs("linopy", "highspy")
class LinopyTest(InFolder):
    def pivots(self, solver, model, start):
        pattern, options = SOLVERS[solver]
        log = self.folder / f"{solver}-{start is None}.log"
        basis = lpbasis.solve(model, solver, start=start, log_fn=log, **options)
        if pattern is None:
            return basis, model.solver_model.solution.progress.get_num_iterations()
        return basis, int(re.search(pattern, log.read_text())[1] or 0)

    @needs("gurobipy", "cplex", "xpress", "coptpy")
    @unittest.skipUnless(shutil.which("cbc") and shutil.which("glpsol"), "cbc or glpsol not installed")
    def test_every_solver_starts_warm_and_returns_the_same_basis(self):
        start = lpbasis.solve(dispatch(0), "highs", output_flag=False)
        for solver in SOLVERS:
            with self.subTest(solver):
                self.assertGreater(self.pivots(solver, dispatch(0), None)[1], 0)
                model = dispatch(0)
                self.assertEqual(self.pivots(solver, model, start), (start, 0))
                self.assertAlmostEqual(model.objective.value, 672)

    def test_a_basis_goes_by_names_and_coordinates(self):
        start = lpbasis.solve(dispatch(0), output_flag=False)
        self.assertEqual(start.columns['output[5,"coal, old"]'], "basic")
        cold, warm = (self.pivots("highs", dispatch(3), basis)[1] for basis in (None, start))
        self.assertLess(warm, cold / 4)

    def test_an_infeasible_model_is_reported_as_by_linopy(self):
        model = dispatch(0, demand=50)
        self.assertIsNone(lpbasis.solve(model, output_flag=False))
        self.assertEqual((model.status, model.termination_condition), ("warning", "infeasible"))

    def test_a_run_with_no_basis_warns(self):
        model = dispatch(0)
        model.add_variables(binary=True, name="switch")
        # assertWarns looks into every module, which Pyomo's lazy ones do not survive.
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            self.assertIsNone(lpbasis.solve(model, output_flag=False))
        self.assertRegex(next(str(each.message) for each in said if each.category is lpbasis.BasisWarning), "no basis")
        self.assertEqual(model.status, "ok")
