import importlib
import itertools
import warnings

from samples import MODEL, MODELS, PROJECT, SAVED, InFolder, needs, recorded_warnings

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

    def test_a_qp_or_a_mip_has_no_basis(self):
        rows = "Subject To\n c: 2 x + 3 y <= 5.5\n d: 2 x + y <= 3.5\n"
        qp = self.file("qp.lp", f"Minimize\n obj: -4 x - y + [ 2 x^2 + y^2 ] / 2\n{rows}End\n")
        mip = self.file("mip.lp", f"Minimize\n obj: -4 x - 3 y\n{rows}General\n x y\nEnd\n")
        start = lpbasis.Basis({"x": "lower", "y": "lower"}, {"c": "basic", "d": "basic"})
        for package, model, is_started in itertools.product(PACKAGES, (qp, mip), (False, True)):
            solver = loaded(package, model)[0]
            if is_started:
                lpbasis.warm_start(solver, start)
            getattr(solver, {"highspy": "run", "cplex": "solve", "coptpy": "solve"}.get(package, "optimize"))()
            with self.subTest(package, model=model.name), self.assertRaisesRegex(BasisError, "has no basis"):
                lpbasis.capture(solver)

    def test_a_model_may_have_no_rows(self):
        model = self.file("bounds.lp", "Minimize\n obj: -4 x\nSubject To\nBounds\n x <= 3\nEnd\n")
        for package in PACKAGES:
            with self.subTest(package):
                self.assertEqual(captured(package, model), lpbasis.Basis({"x": "upper"}))
                self.assertEqual(pivots(package, model, captured(package, model)), 0)

    def test_a_solvers_own_exception_becomes_a_basis_error(self):
        solver, solve = loaded("gurobipy", MODEL)
        solve()
        solver.dispose()
        for call in (lpbasis.capture, lambda model: lpbasis.warm_start(model, SAVED)):
            with self.assertRaisesRegex(BasisError, "gurobipy model .*freed"):
                call(solver)

    def test_capture_leaves_gurobis_pending_change_pending(self):
        solver, solve = loaded("gurobipy", MODEL)
        solve()
        before = lpbasis.capture(solver)
        solver.getVars()[0].UB = 0.25
        solver.addVar()
        solver.remove(solver.getVars()[1])
        self.assertEqual((lpbasis.capture(solver), solver.SolCount), (before, 1))

    def test_a_solved_gurobi_model_takes_the_start(self):
        solver, solve = loaded("gurobipy", MODEL)
        costs = solver.getAttr("Obj")
        solver.setObjective(0)
        solve()
        with self.assertRaises(FileNotFoundError):
            lpbasis.warm_start(solver, self.folder / "missing.bas")
        self.assertEqual(solver.SolCount, 1)
        lpbasis.warm_start(solver, SAVED)
        solver.setAttr("Obj", solver.getVars(), costs)
        self.assertEqual(solve(), 0)

    def test_an_interior_point_method_gives_a_warning(self):
        choose_it = {
            "highspy": lambda solver: solver.setOptionValue("solver", "ipm"),
            "gurobipy": lambda solver: solver.setParam("Method", 2),
            "cplex": lambda solver: solver.parameters.lpmethod.set(4),
            "xpress": lambda solver: solver.setControl("defaultalg", 4),
            "coptpy": lambda solver: solver.setParam("LpMethod", 2),
        }
        for package in PACKAGES:
            with self.subTest(package), recorded_warnings() as said:
                solver = loaded(package, MODEL)[0]
                lpbasis.warm_start(solver, SAVED)
                self.assertEqual(said, [])
                choose_it[package](solver)
                lpbasis.warm_start(solver, SAVED)
                self.assertRegex(said[0], "ignores a start with")

    def test_copts_own_choice_of_method_gives_a_warning(self):
        solver = loaded("coptpy", MODEL)[0]
        solver.setParam("LpMethod", 5)
        with recorded_warnings() as said:
            lpbasis.warm_start(solver, SAVED)
        self.assertEqual(said, ["the solver ignores a start with LpMethod=5"])

    def test_blanks_and_repeats_in_names_cost_no_pivot(self):
        import coptpy
        import gurobipy

        def built(new, cuts):
            model = new()
            x, y = model.addVar(ub=4, obj=-2, name="old coal"), model.addVar(ub=4, obj=-1, name="new gas")
            for name in cuts:
                model.addConstr(x <= 9, name=name)
            model.addConstr(x + y <= 5, name="grid limit")
            return model

        def captured_again(new, cuts, basis):
            model = built(new, cuts)
            if basis:
                lpbasis.warm_start(model, basis)
                model.setParam(*(("IterationLimit", 0) if new is gurobipy.Model else ("Presolve", 0)))
            model.optimize() if new is gurobipy.Model else model.solveLP()
            self.assertTrue(not basis or (model.IterCount if new is gurobipy.Model else model.SimplexIter) == 0)
            return lpbasis.capture(model)

        with recorded_warnings() as said:
            from_copt = captured_again(coptpy.Envr().createModel, [], captured_again(gurobipy.Model, [], None))
            repeated = captured_again(gurobipy.Model, ["cut", "cut"], from_copt)
            numbered = lpbasis.Basis(repeated.columns, {"R0": "basic", "R1": "basic", "R2": "upper"}, complete=True)
            self.assertEqual(captured_again(gurobipy.Model, ["cut", "cut"], numbered), repeated)
        self.assertEqual((said, repeated.rows), ([], {"cut": "basic", "cut#2": "basic", "grid limit": "upper"}))

    @needs("pulp", "pyomo")
    def test_pulp_and_pyomo_are_sent_to_their_recipes(self):
        import pulp
        import pyomo.environ

        for tool, model in (("PuLP", pulp.LpProblem("plan")), ("Pyomo", pyomo.environ.ConcreteModel())):
            self.assertIn(f"\n## {tool}\n", (PROJECT / "docs/python.md").read_text())
            for call in (lpbasis.capture, lpbasis.solve):
                with self.assertRaisesRegex(BasisError, f"docs/python.md shows under {tool}"):
                    call(model)
