package io.lpbasis.analysis;

import static java.util.Objects.requireNonNull;

import io.lpbasis.analysis.Violation.Kind;
import io.lpbasis.analysis.internal.LuFactorisation;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Estimates the rounding error in each number of a {@link BasicSolution}. */
final class RoundingErrorEstimate {
    /** The share of a sum's terms that rounding may leave in it. */
    private static final double SHARE = 1e-15;

    /** Errors of random signs may cancel, so the largest effect of a few sets of them is taken, and a margin. */
    private static final int TRIALS = 3;

    private static final double MARGIN = 10;

    private final BasicSolution vertex;
    private final Model model;
    private final BasisSubmatrix submatrix;
    private final LuFactorisation lu;

    /** Made when first needed, which for most optimal bases is never. */
    private final Map<Kind, Map<Axis, double[]>> spread = new EnumMap<>(Kind.class);

    RoundingErrorEstimate(BasicSolution vertex, LuFactorisation lu) {
        this.vertex = vertex;
        this.lu = lu;
        model = vertex.model;
        submatrix = vertex.submatrix;
    }

    double ofObjective() {
        double[] errors = errors(Axis.ROW);
        double sum = 0;
        for (int i = 0; i < errors.length; i++) {
            sum += errors[i] * Math.abs(vertex.dual(Axis.ROW, submatrix.rows[i]));
        }
        return sum;
    }

    /** Returns the error of an entry's value, or for {@link Kind#DUAL} of its reduced cost or dual value. */
    double of(Kind kind, Axis axis, int index) {
        boolean isSum = (kind == Kind.PRIMAL) == (axis == Axis.ROW);
        double own = isSum ? SHARE * vertex.terms(axis, index) : 0;
        return MARGIN
                * (own
                        + requireNonNull(
                                spread.computeIfAbsent(kind, this::spread).get(axis))[index]);
    }

    /** Returns by how much each of the submatrix's equations on an axis may be off. */
    private double[] errors(Axis axis) {
        int[] indexes = submatrix.indexes(axis);
        double[] errors = vertex.residuals(axis);
        Arrays.setAll(errors, i -> Math.abs(errors[i]) + SHARE * vertex.terms(axis, indexes[i]));
        return errors;
    }

    /** Solves for the errors of the equations, to see where they end up. */
    private Map<Axis, double[]> spread(Kind kind) {
        Axis equations = kind == Kind.PRIMAL ? Axis.ROW : Axis.COLUMN;
        Axis unknowns = kind == Kind.PRIMAL ? Axis.COLUMN : Axis.ROW;
        double[] errors = errors(equations);
        double[] ofUnknowns = new double[model.size(unknowns)];
        double[] ofSums = new double[model.size(equations)];
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] signed = Arrays.stream(errors)
                    .map(error -> error * random.nextDouble(-1, 1))
                    .toArray();
            double[] solved = kind == Kind.PRIMAL ? lu.solve(signed) : lu.solveTransposed(signed);
            double[] moves = new double[ofUnknowns.length];
            for (int i = 0; i < solved.length; i++) {
                moves[submatrix.indexes(unknowns)[i]] = solved[i];
            }
            keepLargest(moves, ofUnknowns);
            keepLargest(MatrixVectorProducts.of(model, unknowns, moves), ofSums);
        }
        return Map.of(unknowns, ofUnknowns, equations, ofSums);
    }

    private static void keepLargest(double[] moves, double[] largest) {
        Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(moves[i])));
    }
}
