package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.CompensatedSums;
import io.lpbasis.analysis.internal.LuFactorisation;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.util.Arrays;

/** The solution of a nonsingular basis: every value, reduced cost and dual value. */
final class BasicSolution {
    /** Refinement ends with a step of this share of the solution, which leaves far less than that to do. */
    private static final double CONVERGED = 1e-12;

    private static final int MAX_ROUNDS = 12;

    final Model model;
    final BasisSubmatrix submatrix;

    private final Basis basis;
    private final Coefficients matrix;
    private final double[] columnValues;
    private final double[] duals;
    private final CompensatedSums rowValues;
    private final CompensatedSums reducedCosts;
    private final CompensatedSums objective = new CompensatedSums(1);

    BasicSolution(Basis basis, Model model, BasisSubmatrix submatrix, LuFactorisation lu) {
        this.basis = basis;
        this.model = model;
        this.submatrix = submatrix;
        matrix = model.coefficients().orElseThrow();
        columnValues = new double[model.size(Axis.COLUMN)];
        duals = new double[model.size(Axis.ROW)];
        rowValues = new CompensatedSums(duals.length);
        reducedCosts = new CompensatedSums(columnValues.length);
        Arrays.setAll(columnValues, column -> bound(Axis.COLUMN, column));
        multiply();
        // Each round solves for what the one before has left, which is iterative refinement.
        boolean converged = false;
        for (int round = 0; round < MAX_ROUNDS && !converged; round++) {
            converged = step(lu.solve(residuals(Axis.ROW)), submatrix.columns, columnValues);
            converged &= step(lu.solveTransposed(residuals(Axis.COLUMN)), submatrix.rows, duals);
            multiply();
        }
        objective.add(0, matrix.constant(), 1);
        for (int column = 0; column < columnValues.length; column++) {
            objective.add(0, matrix.cost(column), columnValues[column]);
        }
    }

    private double bound(Axis axis, int index) {
        Status status = basis.statuses(axis).statusAt(index);
        return status == Status.LOWER
                ? model.lower(axis, index)
                : status == Status.UPPER ? model.upper(axis, index) : 0;
    }

    /** Returns how far the submatrix's rows are from their bounds, or its columns from a reduced cost of zero. */
    double[] residuals(Axis axis) {
        int[] indexes = submatrix.indexes(axis);
        double[] residuals = new double[indexes.length];
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = axis == Axis.ROW
                    ? rowValues.gap(indexes[i], bound(axis, indexes[i]))
                    : reducedCosts.value(indexes[i]);
        }
        return residuals;
    }

    /** Takes a step, and returns whether it was too small to matter. */
    private static boolean step(double[] steps, int[] indexes, double[] into) {
        double largestStep = 0;
        double largest = 0;
        for (int i = 0; i < steps.length; i++) {
            into[indexes[i]] += steps[i];
            largestStep = Math.max(largestStep, Math.abs(steps[i]));
            largest = Math.max(largest, Math.abs(into[indexes[i]]));
        }
        return largestStep <= CONVERGED * largest;
    }

    /** Computes the rows' values from the columns', and the reduced costs from the duals. */
    private void multiply() {
        rowValues.clear();
        reducedCosts.clear();
        for (int column = 0; column < columnValues.length; column++) {
            multiply(column);
        }
    }

    private void multiply(int column) {
        reducedCosts.add(column, matrix.cost(column), 1);
        for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
            int row = matrix.rowAt(k);
            rowValues.add(row, matrix.valueAt(k), columnValues[column]);
            reducedCosts.add(column, -matrix.valueAt(k), duals[row]);
        }
    }

    double objective() {
        return objective.value(0);
    }

    double objectiveTerms() {
        return objective.size(0);
    }

    /** Adding zero turns -0 into 0. */
    double value(Axis axis, int index) {
        if (axis == Axis.COLUMN) {
            return columnValues[index] + 0.0;
        }
        return (isBasic(axis, index) ? rowValues.value(index) : bound(axis, index)) + 0.0;
    }

    /** Returns how fast the objective changes as an entry's value rises. */
    double dual(Axis axis, int index) {
        return (axis == Axis.ROW ? duals[index] : isBasic(axis, index) ? 0 : reducedCosts.value(index)) + 0.0;
    }

    private boolean isBasic(Axis axis, int index) {
        return basis.statuses(axis).statusAt(index) == Status.BASIC;
    }

    /** Returns the sum of the sizes of the terms in a row's value, or in a column's reduced cost. */
    double terms(Axis axis, int index) {
        return (axis == Axis.ROW ? rowValues : reducedCosts).size(index);
    }

    /** Every value and dual is a term of one of these sums, so one that has overflowed shows in them. */
    boolean isFinite() {
        double sum = objectiveTerms();
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < model.size(axis); index++) {
                sum += terms(axis, index);
            }
        }
        return Double.isFinite(sum);
    }
}
