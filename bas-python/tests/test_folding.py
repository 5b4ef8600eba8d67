"""Random LPs with many rows of one entry, each solved plainly and from the basis of the one before."""

from samples import needs, recorded_warnings
from test_solve import SolveTestCase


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
