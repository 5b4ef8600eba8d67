"""Random LPs with many rows of one entry, each solved plainly and from the basis of the one before."""

import contextlib
import shutil

from samples import needs, recorded_warnings
from test_solve import SolveTestCase

import lpbasis


def random_model(seed):
    """Small whole numbers make many ties, fixed columns and degenerate optima."""
    import linopy
    import numpy as np
    import pandas as pd
    import xarray as xr

    random, model = np.random.default_rng(seed), linopy.Model()
    columns = pd.RangeIndex(8, name="j")

    def any_of(*choices):
        return pd.Series(random.choice(choices, 8), columns)

    x = model.add_variables(any_of(-np.inf, -2, 0), any_of(np.inf, 1, 3), name="x")
    model.add_constraints(2 * x >= any_of(-4, 0, 2), name="floor")
    model.add_constraints(-x >= any_of(-1, -3), name="ceiling")
    model.add_constraints(x <= any_of(1, 2, 3), name="cap", mask=any_of(True, False))
    model.add_constraints(-3 * x == -3, name="fixed", mask=any_of(True, False, False, False))
    factors = xr.DataArray(random.integers(-1, 3, (4, 8)), {"i": range(4), "j": columns})
    model.add_constraints((factors * x).sum("j") <= factors.sum("j") + random.integers(0, 3), name="mix")
    model.add_objective((any_of(-2, -1, 0, 1, 3) * x).sum(), sense=random.choice(["min", "max"]))
    return model


def results_of_changes(seed, solver, block):
    """Yields the values, duals and labels after each change. Last come the rows that are in use after the block."""
    import linopy
    import numpy as np
    import xarray as xr

    random, model = np.random.default_rng(seed), linopy.Model()

    def hourly(numbers):
        return xr.DataArray(numbers, {"hour": range(6)})

    coal, gas = (model.add_variables(0, hourly(np.full(6, 20.0)), name=name) for name in ("coal", "gas"))
    limit = model.add_constraints(coal <= 6, name="limit")
    demand = model.add_constraints(coal + gas >= 9, name="demand")
    model.add_objective((2 * coal + hourly(random.uniform(3, 9, 6)) * gas).sum())
    changes = (
        lambda: limit.update(lhs=hourly(random.permutation([0, 0, 1, 1, 2, 3.0])) * coal),
        lambda: limit.update(rhs=hourly(random.permutation([np.inf, 4, 5, 6, 7, 8]))),
        lambda: demand.update(rhs=hourly(random.uniform(9, 12, 6))),
        lambda: coal.update(upper=hourly(random.uniform(1, 8, 6))),
    )
    with block:
        for change in (0, 0, *random.permutation(4), 0):
            changes[change]()
            model.solve(solver)
            yield np.concatenate([coal.solution, limit.dual, demand.dual, limit.labels])
    changes[0]()
    model.constraints.sanitize_zeros()
    yield np.isin(np.arange(24), model.matrices.clabels)


@needs("linopy", "highspy")
class FoldingTest(SolveTestCase):
    def test_the_unfolded_basis_is_optimal_for_the_whole_lp(self):
        start = self.logged(random_model(0), output_flag=False)[0]
        for seed in range(1, 41):
            with self.subTest(seed), recorded_warnings() as said:
                plain, warm = random_model(seed), random_model(seed)
                plain.solve("highs", output_flag=False)
                start, line = self.logged(warm, start=start, output_flag=False, simplex_strategy=4)
                self.assertIn("started warm", line)
                self.assertAlmostEqual(warm.objective.value, plain.objective.value)
                self.assertEqual((warm.solver_model.getInfo().simplex_iteration_count, said), (0, []))
                self.assertEqual(len(start.rows), len(warm.matrices.b))
                self.assertEqual([*start.columns.values(), *start.rows.values()].count("basic"), len(start.rows))
                self.assertIn("(pivots: 0)", self.logged(warm, start=start, output_flag=False)[1])

    def test_a_model_that_changes_in_place_gets_the_results_of_plain_solves(self):
        import numpy as np

        for solver in ["highs", *filter(shutil.which, ["cbc"])]:
            for seed in range(4 if solver == "highs" else 1):
                with self.subTest(solver, seed=seed):
                    plain = list(results_of_changes(seed, solver, contextlib.nullcontext()))
                    with recorded_warnings() as said:
                        warm = list(results_of_changes(seed, solver, lpbasis.warm()))
                    np.testing.assert_allclose(warm, plain, rtol=1e-5, atol=1e-5)
                    self.assertEqual(said, [])
