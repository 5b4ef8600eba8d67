package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.Lu;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.util.Arrays;
import java.util.List;

/** The solution that a nonsingular basis stands for: every value, and every reduced cost and dual value. */
final class Vertex {
    /** The share of a sum's terms that rounding may leave in it. */
    private static final double ROUNDING = 1e-14;

    private final Model model;
    private final Coefficients matrix;
    private final double[] columnValues;
    private final double[] rowValues;
    private final double[] reducedCosts;
    private final double[] duals;

    /** The sum of the sizes of the terms in each row's value, and in each reduced cost. */
    private final double[] rowTerms;

    private final double[] columnTerms;

    Vertex(Basis basis, Model model, Kernel kernel, Lu lu) {
        this.model = model;
        matrix = model.coefficients().orElseThrow();
        columnValues = new double[model.size(Axis.COLUMN)];
        reducedCosts = new double[columnValues.length];
        columnTerms = new double[columnValues.length];
        rowValues = new double[model.size(Axis.ROW)];
        duals = new double[rowValues.length];
        rowTerms = new double[rowValues.length];
        Arrays.setAll(columnValues, column -> bound(basis, Axis.COLUMN, column));
        // The second round solves for what the first has left, which is iterative refinement.
        multiply();
        for (int round = 0; round < 2; round++) {
            double[] gaps = new double[kernel.rows.length];
            Arrays.setAll(gaps, i -> bound(basis, Axis.ROW, kernel.rows[i]) - rowValues[kernel.rows[i]]);
            scatter(lu.solve(gaps), kernel.columns, columnValues);
            Arrays.setAll(gaps, j -> reducedCosts[kernel.columns[j]]);
            scatter(lu.solveTransposed(gaps), kernel.rows, duals);
            multiply();
        }
        for (int row : kernel.rows) {
            rowValues[row] = bound(basis, Axis.ROW, row);
        }
        for (int column : kernel.columns) {
            reducedCosts[column] = 0;
        }
    }

    private double bound(Basis basis, Axis axis, int index) {
        Status status = basis.statuses(axis).statusAt(index);
        return status == Status.LOWER
                ? model.lower(axis, index)
                : status == Status.UPPER ? model.upper(axis, index) : 0;
    }

    private static void scatter(double[] steps, int[] indexes, double[] into) {
        for (int i = 0; i < steps.length; i++) {
            into[indexes[i]] += steps[i];
        }
    }

    /** Computes the rows' values from the columns', and the reduced costs from the duals. */
    private void multiply() {
        Arrays.fill(rowValues, 0);
        Arrays.fill(rowTerms, 0);
        for (int column = 0; column < columnValues.length; column++) {
            multiply(column);
        }
    }

    private void multiply(int column) {
        double reducedCost = matrix.cost(column);
        double terms = Math.abs(reducedCost);
        for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
            int row = matrix.rowAt(k);
            double value = matrix.valueAt(k);
            rowValues[row] += value * columnValues[column];
            rowTerms[row] += Math.abs(value * columnValues[column]);
            reducedCost -= value * duals[row];
            terms += Math.abs(value * duals[row]);
        }
        reducedCosts[column] = reducedCost;
        columnTerms[column] = terms;
    }

    double objective() {
        double sum = matrix.constant();
        for (int column = 0; column < columnValues.length; column++) {
            sum += matrix.cost(column) * columnValues[column];
        }
        return sum;
    }

    /** Adding zero turns -0 into 0. */
    double value(Axis axis, int index) {
        return (axis == Axis.ROW ? rowValues : columnValues)[index] + 0.0;
    }

    /** Returns how fast the objective changes as an entry's value rises. */
    double dual(Axis axis, int index) {
        return (axis == Axis.ROW ? duals : reducedCosts)[index] + 0.0;
    }

    double valueRounding(Axis axis, int index) {
        return ROUNDING * (axis == Axis.ROW ? rowTerms[index] : Math.abs(columnValues[index]));
    }

    double dualRounding(Axis axis, int index) {
        return axis == Axis.ROW ? 0 : ROUNDING * columnTerms[index];
    }

    /** Every value and dual is a term of one of these sums, so one that has overflowed shows in them. */
    boolean isFinite() {
        double sum = Math.abs(objective());
        for (double[] terms : List.of(rowTerms, columnTerms)) {
            for (double term : terms) {
                sum += term;
            }
        }
        return Double.isFinite(sum);
    }
}
