"""`solve` on linopy models, with every solver."""

import itertools
import logging
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from unittest import mock

from samples import PROJECT, InFolder, needs, recorded_warnings

import lpbasis

logging.getLogger("linopy").setLevel(logging.ERROR)

# How each solver's log gives its pivots, options that keep presolve from hiding them, and one that ignores a start.
SOLVERS = {
    "highs": (r"Simplex +iterations: (\d+)|Objective value", {"presolve": "off"}, {"solver": "ipm"}),
    "gurobi": (r"Solved in (\d+) iterations", {"Presolve": 0}, {"Method": 2}),
    "cplex": (None, {"preprocessing.presolve": 0}, {"lpmethod": 4}),
    "xpress": (r"(\d+) simplex iteration|found after 0", {"presolve": 0}, {"defaultalg": 4}),
    "copt": (r"Iterations: (\d+)", {"Presolve": 0}, {"LpMethod": 2}),
    "cbc": (r"- (\d+) iterations", {"presolve": "off"}, {"presolve": "on"}),
    "glpk": (r"(?s).*\n[* ] *(\d+): obj", {"nopresol": ""}, {"std": ""}),
}
# It leaves the load of every hour unmet.
IDLE = lpbasis.Basis({f"output[{hour},gas]": "lower" for hour in range(24)})


def dispatch(first, demand=8, hours=24):
    import linopy
    import pandas as pd

    model = linopy.Model()
    hours, plants = pd.RangeIndex(first, first + hours, name="hour"), pd.Index(["coal, old", "gas"], name="plant")
    output = model.add_variables(0, 6, coords=[hours, plants], name="output")
    model.add_constraints(output.sum("plant") >= pd.Series(demand + hours % 3, hours), name="load")
    model.add_constraints(2 * output.sel(plant="coal, old") + output.sel(plant="gas") <= 15, name="smoke")
    model.add_objective((output * pd.Series([2, 5], plants)).sum())
    return model


class SolveTestCase(InFolder):
    def logged(self, model, solver="highs", /, **options):
        """Returns the new basis, and the one line that the solve logs."""
        with self.assertLogs("lpbasis") as said:
            basis = lpbasis.solve(model, solver, **options)
        (record,) = said.records
        return basis, record.getMessage()

    def pivots(self, solver, model, start, **options):
        """Returns the new basis, and the pivots by the solver's own account."""
        pattern, log = SOLVERS[solver][0], self.folder / "solver.log"
        log.unlink(missing_ok=True)
        basis = lpbasis.solve(model, solver, start=start, log_fn=log, **options)
        if pattern is None:
            return basis, model.solver_model.solution.progress.get_num_iterations()
        return basis, int(re.search(pattern, log.read_text())[1] or 0)


@needs("linopy", "highspy", "gurobipy", "cplex", "xpress", "coptpy")
@unittest.skipUnless(shutil.which("cbc") and shutil.which("glpsol"), "cbc or glpsol not installed")
class EverySolverTest(SolveTestCase):
    def setUp(self):
        super().setUp()
        self.start = lpbasis.solve(dispatch(0), "highs", output_flag=False)

    def test_it_starts_warm_and_returns_the_same_basis(self):
        for solver, (_, no_presolve, _) in SOLVERS.items():
            with self.subTest(solver):
                self.assertGreater(self.pivots(solver, dispatch(0), None, **no_presolve)[1], 0)
                for options in ({}, no_presolve):
                    model = dispatch(0)
                    self.assertEqual(self.pivots(solver, model, self.start, **options), (self.start, 0))
                    self.assertAlmostEqual(model.objective.value, 672)

    def test_linopys_own_options_work(self):
        choices = [{"explicit_coordinate_names": True}, {"io_api": "mps"}, {"io_api": "direct", "set_names": False}]
        for solver, options in itertools.product(SOLVERS, choices):
            if options.get("io_api") != "direct" or solver in ("highs", "gurobi", "xpress"):
                with self.subTest(solver, **options), recorded_warnings() as said:
                    options = options | SOLVERS[solver][1]
                    self.assertEqual(lpbasis.solve(dispatch(0), solver, **options), self.start)
                    self.assertEqual(
                        (self.pivots(solver, dispatch(0), self.start, **options), said), ((self.start, 0), [])
                    )

    def test_the_extension_of_the_users_file_chooses_its_format(self):
        def with_a_column_that_an_lp_file_has_last():
            model = dispatch(0)
            model.add_objective(model["output"].sel(plant="gas").sum(), overwrite=True)
            model.add_constraints(model["output"].sel(plant="gas") >= 0.5)
            return model

        for solver in SOLVERS:
            with self.subTest(solver):
                basis = lpbasis.solve(
                    with_a_column_that_an_lp_file_has_last(), solver, problem_fn=self.folder / "m.mps"
                )
                line = self.logged(with_a_column_that_an_lp_file_has_last(), start=basis, output_flag=False)[1]
                self.assertIn("(pivots: 0)", line)

    def test_the_users_own_files_are_written_and_read(self):
        for solver in SOLVERS:
            with self.subTest(solver):
                saved, kept = (
                    self.folder / f"{solver}.{'bss' if solver == 'xpress' else 'bas'}",
                    self.folder / f"{solver}.lp",
                )
                files = {
                    "basis_fn": saved,
                    "problem_fn": kept,
                    "solution_fn": self.folder / "s.sol",
                    "keep_files": True,
                }
                self.assertEqual(lpbasis.solve(dispatch(0), solver, start=self.start, **files), self.start)
                self.assertIn("c47:", kept.read_text())
                self.assertGreater(saved.stat().st_size, 100)
                basis, line = self.logged(dispatch(0), solver, start=self.start, warmstart_fn=saved)
                self.assertEqual((basis, "warmstart_fn" in line), (self.start, True))

    def test_a_model_with_no_optimum_ends_as_in_a_plain_solve(self):
        def unbounded():
            model = dispatch(0)
            spill = model.add_variables(lower=0, name="spill")
            model.add_constraints(spill + model["output"].sum() >= 1, name="some")
            model.add_objective(model.objective.expression - spill, overwrite=True)
            return model

        for solver, build in itertools.product(SOLVERS, (lambda: dispatch(0, demand=50), unbounded)):
            with self.subTest(solver, build=build), recorded_warnings() as said:
                model = build()
                basis, line = self.logged(model, solver, start=self.start)
                self.assertEqual((model.status, model.termination_condition), build().solve(solver))
                self.assertEqual((basis, said), (None, []))
                self.assertIn("cold: the run from the start ended with", line)

    def test_a_row_of_zeros_counts_only_where_it_does_in_a_plain_solve(self):
        def impossible(freeze):
            model = dispatch(0)
            model.add_constraints(model["output"].sum() - model["output"].sum() >= 1, name="zeros", freeze=freeze)
            return model

        for solver, freeze in itertools.product(SOLVERS, (False, True)):
            with self.subTest(solver, freeze=freeze):
                plain = impossible(freeze).solve(solver)
                with lpbasis.warm(self.start) as run:
                    self.assertEqual(impossible(freeze).solve(solver), plain)
                self.assertEqual(run.basis and run.basis.rows["zeros"], "basic" if freeze else None)

    def test_the_same_starts_are_declined(self):
        unrelated = lpbasis.Basis({"x": "basic"}, {"r": "lower"})
        for solver in SOLVERS:
            with self.subTest(solver), recorded_warnings() as said:
                self.assertEqual(
                    self.logged(dispatch(0), solver, start=unrelated),
                    (
                        self.start,
                        f"{solver} started cold: the model lacks 100% of the start's columns, such as 'x'",
                    ),
                )
                with mock.patch("lpbasis._warm.declining.LEAST_PIVOTS", 50):
                    basis, line = self.logged(dispatch(0), solver, start=IDLE)
                self.assertEqual((basis, said), (self.start, []))
                self.assertIn("cold: the start is far from the optimum (infeasibilities: 24)", line)
                self.assertIn("warm: the start matched by position", self.logged(dispatch(24), solver, start=basis)[1])

    def test_a_start_never_uses_up_a_limit_on_pivots(self):
        limits = {"highs": "simplex_iteration_limit", "gurobi": "IterationLimit", "cplex": "simplex.limits.iterations"}
        for solver, option in (limits | {"xpress": "lpiterlimit", "cbc": "maxIterations"}).items():
            with self.subTest(solver):
                self.assertIn(
                    f"pivots that {option} allows", self.logged(dispatch(0), solver, start=IDLE, **{option: 99})[1]
                )
                for start, limit in ((self.start, 99), (IDLE, 10**6)):
                    self.assertIn("started warm", self.logged(dispatch(0), solver, start=start, **{option: limit})[1])

    def test_a_run_that_a_limit_stops_ends_as_a_plain_one_or_warns(self):
        import gurobipy

        def outcome(solver, **options):
            try:
                return dispatch(0).solve(solver, **options)
            except Exception as error:  # linopy reads a solution that is not there.
                return type(error)

        limits = {"highs": "time_limit", "gurobi": "TimeLimit", "cplex": "timelimit", "xpress": "timelimit"}
        for solver, option in limits.items():
            with self.subTest(solver), recorded_warnings():
                with lpbasis.warm(IDLE):
                    warm = outcome(solver, **{option: 0})
                self.assertEqual(warm, outcome(solver, **{option: 0}))
        with recorded_warnings() as said:
            lpbasis.solve(dispatch(0), "gurobi", start=IDLE, env=gurobipy.Env(params={"TimeLimit": 0}))
        self.assertRegex(said[0], "a limit stopped the run from the start")

    def test_a_run_that_raises_has_still_used_its_time(self):
        import linopy

        with mock.patch.object(linopy.solvers.Gurobi, "solve", autospec=True, side_effect=OSError) as runs:
            self.assertRaises(OSError, lpbasis.solve, dispatch(0), "gurobi", start=IDLE, TimeLimit=100)
        warm, cold, plain = (run.args[0].solver_options["TimeLimit"] for run in runs.call_args_list)
        self.assertTrue(100 == warm > cold > plain)

    def test_an_option_that_ignores_the_start_gives_a_warning(self):
        import gurobipy

        cases = [(solver, facts[2]) for solver, facts in SOLVERS.items()]
        cases += [
            ("gurobi", {"env": gurobipy.Env(params={"Method": 2})}),
            ("cplex", {"lpmethod": 3}),
            ("glpk", {"presol": ""}),
        ]
        for solver, options in cases:
            with self.subTest(solver, **options), recorded_warnings() as said:
                model = dispatch(0)
                self.assertIn(
                    "cold: the solver ignores a start", self.logged(model, solver, start=self.start, **options)[1]
                )
                self.assertRegex(said[0], "started cold: the solver ignores a start with")
                self.assertAlmostEqual(model.objective.value, 672)

    def test_a_mip_a_qp_or_a_run_with_no_crossover_has_no_basis(self):
        def mip():
            model = dispatch(0)
            model.add_constraints(model.add_variables(0, 9, integer=True, name="units") >= 1.5)
            return model

        def qp():
            model = dispatch(0)
            model.add_objective((model["output"] * model["output"]).sum(), overwrite=True)
            return model

        cases = [(solver, mip, {}) for solver in SOLVERS] + [(solver, qp, {}) for solver in list(SOLVERS)[:5]]
        no_crossover = {"lpmethod": 4, "solutiontype": 2, "log_fn": self.folder / "log", "preprocessing.presolve": 0}
        for solver, build, options in [*cases, ("cplex", lambda: dispatch(0), no_crossover)]:
            with self.subTest(solver, build=build), recorded_warnings() as said:
                model = build()
                self.assertIsNone(lpbasis.solve(model, solver, start=self.start, **options))
                self.assertEqual(model.status, "ok")
                self.assertRegex(said[-1], "no basis")
        self.assertIsNotNone(lpbasis.solve(mip(), solve_relaxation=True, output_flag=False))

    def test_the_temporary_folder_may_have_a_blank(self):
        (self.folder / "my files").mkdir()
        for solver in ("cbc", "glpk"):
            files = {"problem_fn": self.folder / "model.lp", "solution_fn": self.folder / "model.sol"}
            with self.subTest(solver), mock.patch.object(tempfile, "tempdir", str(self.folder / "my files")):
                self.assertEqual(self.pivots(solver, dispatch(0), self.start, **files), (self.start, 0))

    def test_highs_takes_the_start_after_coptpy_and_can_be_silent(self):
        script = """
import coptpy, highspy, lpbasis, test_solve
start = lpbasis.solve(test_solve.dispatch(0), output_flag=False)
print(lpbasis.solve(test_solve.dispatch(0), start=start, output_flag=False, simplex_iteration_limit=0) == start)
"""
        printed = subprocess.check_output([sys.executable, "-c", script], cwd=PROJECT / "bas-python/tests", text=True)
        self.assertEqual(printed, "True\n")


@needs("linopy", "highspy")
class HighsTest(SolveTestCase):
    def test_a_basis_goes_by_names_and_coordinates(self):
        start = lpbasis.solve(dispatch(0), output_flag=False)
        self.assertEqual(start.columns['output[5,"coal, old"]'], "basic")
        cold, warm = (self.pivots("highs", dispatch(3), basis, presolve="off")[1] for basis in (None, start))
        self.assertLess(0, warm)
        self.assertLess(warm, cold / 4)

    def test_an_infeasible_model_is_reported_as_by_linopy(self):
        model = dispatch(0, demand=50)
        self.assertIsNone(lpbasis.solve(model, output_flag=False))
        self.assertEqual((model.status, model.termination_condition), ("warning", "infeasible"))
        self.assertTrue(model.compute_infeasibilities())

    def test_solver_names_the_solver_or_its_method(self):
        for arguments, options in ((["highs"], {"solver": "ipm"}), ([], {"solver": "ipm"}), ([], {"solver": "highs"})):
            model = dispatch(0)
            self.assertIsNotNone(lpbasis.solve(model, *arguments, presolve="off", output_flag=False, **options))
            self.assertEqual(model.solver_model.getInfo().ipm_iteration_count > 0, options["solver"] == "ipm")
        with self.assertRaisesRegex(lpbasis.BasisError, "'scip' cannot be warm-started"):
            lpbasis.solve(problem=dispatch(0), solver="scip")

    def test_the_time_limit_and_the_log_are_for_all_runs_together(self):
        model, log = dispatch(0), self.folder / "log"
        self.assertIn("started warm", self.logged(model, start=IDLE, time_limit=100, log_fn=log)[1])
        self.assertLess(model.solver_model.getOptions().time_limit, 100)
        self.assertEqual(log.read_text().count("Model status"), 2)

    def test_a_limit_of_none_is_no_limit(self):
        line = self.logged(dispatch(0), start=IDLE, time_limit=None, simplex_iteration_limit=None, output_flag=False)[1]
        self.assertIn("started warm", line)

    def test_a_run_that_outlasts_its_budget_ends_cold(self):
        with mock.patch.multiple("lpbasis._warm.declining", LEAST_PIVOTS=12, PIVOTS_PER_INFEASIBILITY=0):
            basis, line = self.logged(dispatch(0), start=IDLE, output_flag=False)
        self.assertRegex(line, "cold: .* after 12 pivots")
        self.assertEqual(basis, lpbasis.solve(dispatch(0), output_flag=False))

    def test_a_feasible_start_gets_a_second_stage_only_if_it_is_close(self):
        start, model = lpbasis.solve(dispatch(0), output_flag=False), dispatch(0)
        model.objective.sense = "max"
        for factor, end in ((4, "far from the optimum .* after 4 pivots"), (0, "not led .* after 6 pivots")):
            rule = {"LEAST_PIVOTS": 12, "PIVOTS_PER_INFEASIBILITY": 0, "PRIMAL_PIVOTS_PER_INFEASIBILITY": factor}
            with mock.patch.multiple("lpbasis._warm.declining", **rule):
                self.assertRegex(self.logged(model, start=start, output_flag=False)[1], f"cold: .*{end}")

    def test_presolve_spares_the_pivots_of_a_long_run_to_no_solution(self):
        for demand, end in ((50, "cold: presolve finds the model infeasible"), (8, "started warm")):
            with mock.patch("lpbasis._warm.declining.LEAST_PIVOTS", 150):
                self.assertIn(end, self.logged(dispatch(0, demand), start=IDLE, output_flag=False)[1])

    def test_a_start_that_cannot_be_read_gives_a_warning_and_a_cold_solve(self):
        for start, cause in ((self.folder / "missing.json", "no such file"), (self.file("bad.json", "{"), "bad.json")):
            with recorded_warnings() as said:
                self.assertIsNotNone(lpbasis.solve(dispatch(0), start=start, output_flag=False))
            self.assertRegex(said[0], f"started cold: .*{cause}")

    def test_a_model_that_highs_refuses_ends_as_in_a_plain_solve_with_one_warning(self):
        model = dispatch(0)
        model.add_constraints(1e16 * model["output"].sum() >= 1)
        with recorded_warnings() as said, lpbasis.warm(IDLE):
            warm = model.solve("highs")
        self.assertEqual(warm, model.solve("highs"))
        self.assertEqual(said, ["the solve started cold: HiGHS refused the model; its log says why"])

    def test_a_faulty_model_raises_what_linopy_raises(self):
        start, model = lpbasis.solve(dispatch(0), output_flag=False), dispatch(0)
        model.add_variables(0, float("nan"), name="y")
        with recorded_warnings() as said, self.assertRaisesRegex(ValueError, "y contains nan"):
            lpbasis.solve(model, start=start)
        with self.assertRaisesRegex(ValueError, "io_api"):
            lpbasis.solve(dispatch(0), start=start, io_api="drect")
        self.assertEqual(said, [])
