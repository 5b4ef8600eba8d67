"""The block `warm`, and PyPSA."""

import inspect
import shutil
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

from samples import needs, recorded_warnings
from test_solve import SolveTestCase, dispatch

import lpbasis


def town(hours=6):
    import pypsa

    network = pypsa.Network(snapshots=range(hours))
    network.add("Bus", "town")
    network.add("Load", "homes", bus="town", p_set=[60 + 7 * hour % 50 for hour in range(hours)])
    network.add("Generator", ["coal", "gas"], bus="town", p_nom=70, marginal_cost=[30, 80])
    network.add("Generator", "wind", bus="town", p_nom_extendable=True, p_max_pu=0.3, capital_cost=70)
    return network


def how_they_started(said):
    return [record.getMessage().split()[2].rstrip(":") for record in said.records]


@needs("linopy", "highspy")
class BlockTest(SolveTestCase):
    def test_each_solve_starts_from_the_last_that_had_a_basis(self):
        with self.assertLogs("lpbasis") as said, lpbasis.warm() as run:
            self.assertIsNone(run.basis)
            self.assertEqual(dispatch(0).solve("highs", "lp"), ("ok", "optimal"))
            first = run.basis
            dispatch(0, demand=50).solve("highs")
            self.assertIs(run.basis, first)
            self.assertEqual(lpbasis.solve(dispatch(1)), run.basis)
        self.assertEqual(how_they_started(said), ["cold", "cold", "warm"])
        self.assertIn("output[24,gas]", run.basis.columns)

    def test_linopy_is_as_it_was_after_an_error(self):
        import linopy

        before = dict(vars(linopy.Model)), dict(vars(linopy.solvers.Highs))
        with self.assertRaisesRegex(ValueError, "No objective"), lpbasis.warm(), lpbasis.warm():
            model = linopy.Model()
            model.add_variables(name="x")
            model.solve("highs")
        self.assertEqual((dict(vars(linopy.Model)), dict(vars(linopy.solvers.Highs))), before)

    def test_each_thread_has_its_own_block(self):
        def in_a_block():
            with lpbasis.warm() as theirs:
                dispatch(50).solve("highs")
            return theirs.basis

        with lpbasis.warm() as run, ThreadPoolExecutor(1) as pool:
            self.assertEqual(pool.submit(dispatch(0).solve, "highs").result(), ("ok", "optimal"))
            self.assertIn("output[50,gas]", pool.submit(in_a_block).result().columns)
            self.assertIsNone(run.basis)
            dispatch(0).solve("highs")
        self.assertIn("output[0,gas]", run.basis.columns)

    def test_a_linopy_that_lacks_something_solves_plainly_and_warns(self):
        import linopy

        plain, start = linopy.Model.solve, lpbasis.solve(dispatch(0))

        def with_no_start(self, solver_name=None, **options):
            return plain(self, solver_name, **options)

        def with_files_only(self, *arguments, **options):
            return plain(self, *arguments, **options | {"io_api": "lp"})

        with_files_only.__signature__ = inspect.signature(plain)
        changes = {
            "lacks .*warmstart_fn": mock.patch.object(linopy.Model, "solve", with_no_start),
            "lacks Highs._build": mock.patch.object(linopy.solvers.Highs, "_build_solver_model", None),
            "did not call Highs._build": mock.patch.object(linopy.Model, "solve", with_files_only),
        }
        for cause, change in changes.items():
            model = dispatch(0)
            with self.subTest(cause), change, recorded_warnings() as said, lpbasis.warm(start):
                self.assertEqual((model.solve("highs"), model.objective.value), (("ok", "optimal"), 672))
                self.assertRegex(said[0], f"started cold: .*{cause}")


@needs("pypsa", "highspy")
class NetworkTest(SolveTestCase):
    def test_a_rolling_horizon_and_mga_give_the_plain_results(self):
        def study():
            network = town(14)
            network.optimize()
            network.optimize.optimize_mga(slack=0.05, weights={"Generator": {"p_nom": {"wind": 1}}})
            least_wind = network.generators.p_nom_opt["wind"]
            network.generators.loc["wind", ["p_nom_extendable", "p_nom"]] = False, 40
            network.optimize.optimize_with_rolling_horizon(horizon=6)
            return [least_wind, *network.generators_t.p["gas"], *network.buses_t.marginal_price["town"]]

        with self.assertLogs("lpbasis") as said, lpbasis.warm():
            found = study()
        self.assertEqual(how_they_started(said), ["cold", "warm", "cold", "warm", "cold"])
        for warm, plain in zip(found, study(), strict=True):
            self.assertAlmostEqual(warm, plain)

    def test_solve_model_keeps_the_users_constraint_and_solve_warns_of_it(self):
        network = town()
        start = lpbasis.solve(network)
        with recorded_warnings() as said:
            model = network.optimize.create_model()
            model.add_constraints(model["Generator-p"].sel(name="coal") <= 4, name="Generator-co2")
            with lpbasis.warm(start) as run:
                network.optimize.solve_model()
            self.assertEqual(
                (run.basis.rows["Generator-co2[5]"], network.generators_t.p["coal"].max(), said), ("upper", 4, [])
            )
            lpbasis.solve(network)
            self.assertRegex(said.pop(), "dropped Generator-co2; .*solve_model")

            network.optimize.create_model().objective *= 2
            lpbasis.solve(network)
            self.assertRegex(said.pop(), "dropped any change")

            lpbasis.solve(network, extra_functionality=lambda n, _: n.model.add_variables(0, 1, name="spare"))
            network.remove("Generator", "wind")
            lpbasis.solve(network)
            plainly_solved = town()
            plainly_solved.optimize()
            plainly_solved.remove("Generator", "wind")
            lpbasis.solve(plainly_solved)
            self.assertEqual(said, [])

    def test_solve_warns_of_an_objective_that_was_replaced_after_a_solve(self):
        def overwrite(model):
            model.add_objective(model["Generator-p"].sel(name="coal").sum(), overwrite=True)

        def double(model):
            model.objective *= 2

        def add_a_variable(model):
            model.add_objective(model.objective.expression + model.add_variables(0, 1, name="spare"), overwrite=True)

        for change, dropped in ((overwrite, "your objective"), (double, "your objective"), (add_a_variable, "spare")):
            with self.subTest(change.__name__), recorded_warnings() as said:
                network = town()
                network.optimize()
                change(network.model)
                lpbasis.solve(network)
                lpbasis.solve(network)
                (warning,) = said
                self.assertIn(f"dropped {dropped};", warning)

    @unittest.skipUnless(shutil.which("cbc"), "cbc not installed")
    def test_cbcs_basis_is_its_solutions_even_after_presolve(self):
        def with_a_battery():
            network = town()
            network.add("StorageUnit", "battery", bus="town", p_nom=15, efficiency_store=0.9)
            return network

        files = {"problem_fn": self.folder / "model.mps", "solution_fn": self.folder / "model.sol"}
        for options in ({}, files, {"keep_files": True, "model_kwargs": {"solver_dir": self.folder}}):
            self.assertEqual(list(self.folder.iterdir()), [])
            start = lpbasis.solve(with_a_battery(), "cbc", **options)
            self.assertIn("(infeasibilities: 0)", self.logged(with_a_battery(), "cbc", start=start)[1])
        self.assertEqual(sorted(file.suffix for file in self.folder.iterdir()), [".lp", ".sol"])

    def test_pypsas_global_options_apply(self):
        import pypsa

        network, start = town(), lpbasis.solve(town())
        with pypsa.option_context("params.optimize.solver_options", {"simplex_strategy": 4}):
            self.assertIn("started warm", self.logged(network, start=start)[1])
        self.assertEqual(network.model.solver_model.getOptions().simplex_strategy, 4)
        with pypsa.option_context("params.optimize.solver_name", "cbc"), recorded_warnings() as said:
            lpbasis.solve(network)
            self.assertEqual(network.model.solver_name, "highs")
        self.assertRegex(said[0], "global option says cbc")
