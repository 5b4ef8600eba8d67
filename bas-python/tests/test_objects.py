import importlib
import itertools
import warnings

from samples import MODEL, MODELS, SAVED, InFolder, needs

import lpbasis
from lpbasis import BasisError

PACKAGES = ("highspy", "gurobipy", "cplex", "xpress", "coptpy")


def loaded(package, model):
    """Returns a solver's object, and a function that solves with the primal simplex and returns the pivots."""
    module = importlib.import_module(package)
    if package == "highspy":
        solver = module.Highs()
        solver.setOptionValue("output_flag", False)
        solver.setOptionValue("simplex_strategy", 4)
        solver.readModel(str(model))
        return solver, lambda: (solver.run(), solver.getInfo().simplex_iteration_count)[1]
    if package == "gurobipy":
        solver = module.read(str(model), module.Env(params={"OutputFlag": 0, "Method": 0}))
        return solver, lambda: (solver.optimize(), solver.IterCount)[1]
    if package == "cplex":
        solver = module.Cplex()
        for silence in (solver.set_results_stream, solver.set_log_stream, solver.set_error_stream):
            silence(None)
        solver.read(str(model))
        solver.parameters.lpmethod.set(1)
        return solver, lambda: (solver.solve(), solver.solution.progress.get_num_iterations())[1]
    if package == "xpress":
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About its licence.
            solver = module.problem()
        solver.controls.outputlog = 0
        solver.readProb(str(model))
        return solver, lambda: (solver.lpOptimize("p"), solver.attributes.simplexiter)[1]
    solver = module.Envr().createModel()
    solver.setParam("Logging", 0)
    solver.read(str(model))
    return solver, lambda: (solver.solveLP(), solver.SimplexIter)[1]


def captured(package, model):
    solver, solve = loaded(package, model)
    solve()
    return lpbasis.capture(solver)


def pivots(package, model, basis):
    solver, solve = loaded(package, model)
    lpbasis.warm_start(solver, basis)
    return solve()


@needs(*PACKAGES)
class ObjectsTest(InFolder):
    def test_no_solver_pivots_from_anothers_basis(self):
        names = (
            "ranged.mps",
            "commercial/kinds.mps",
            "commercial/ranges-max.mps",
            "commercial/band.mps",
            "commercial/unnamed-rows.lp",
            "commercial/unnamed-clash.lp",
            "commercial/utf8-names.free.mps",
        )
        for name, writer in itertools.product(names, PACKAGES):
            with self.subTest(name, writer=writer):
                basis = captured(writer, MODELS / name)
                if name.endswith(".mps"):
                    self.assertTrue(lpbasis.evaluate(basis, MODELS / name).optimal)
                self.assertEqual([pivots(reader, MODELS / name, basis) for reader in PACKAGES], [0] * len(PACKAGES))

    def test_a_file_will_do_and_a_cold_start_pivots(self):
        for package in PACKAGES:
            with self.subTest(package):
                self.assertEqual(pivots(package, MODEL, SAVED), 0)
                self.assertGreater(loaded(package, MODEL)[1](), 0)

    def test_a_basis_is_repaired_for_a_changed_model(self):
        rows = "Subject To\n sum: x + y + z <= 10\n gap: x - y >= -2\n{}Bounds\n x <= 3\nEnd\n"
        old = self.file("old.lp", "Maximize\n obj: 3 x + 2 y + z + w\n" + rows.format(" gone: w <= 1\n"))
        new = self.file("new.lp", "Maximize\n obj: 3 x + 2 y + z\n" + rows.format(" added: y + z <= 50\n"))
        for package in PACKAGES:
            with self.subTest(package):
                self.assertEqual(pivots(package, new, captured(package, old)), 0)

    def test_models_with_no_names_go_by_position(self):
        import cplex
        import gurobipy

        first = gurobipy.Model(env=gurobipy.Env(params={"OutputFlag": 0}))
        x, y = first.addVar(ub=3, obj=-3), first.addVar(obj=1)
        first.addRange(x + y, 5, 9)
        first.optimize()
        second = cplex.Cplex()
        second.variables.add(obj=[-3, 1], ub=[3, cplex.infinity])
        second.linear_constraints.add([[[0, 1], [1, 1]]], senses="R", rhs=[9], range_values=[-4])
        second.parameters.lpmethod.set(1)
        basis = lpbasis.capture(first)
        lpbasis.warm_start(second, basis)
        second.solve()
        self.assertEqual(basis, lpbasis.Basis({"C0": "upper", "C1": "basic"}, {"R0": "lower"}))
        self.assertEqual((second.solution.progress.get_num_iterations(), lpbasis.capture(second)), (0, basis))

    def test_an_object_with_no_basis_says_so(self):
        for package in PACKAGES:
            with self.subTest(package), self.assertRaisesRegex(BasisError, f"{package} model has no basis"):
                lpbasis.capture(loaded(package, MODEL)[0])
        with self.assertRaisesRegex(TypeError, "a dict is not a solver's model"):
            lpbasis.capture({})
