package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;

/** Plain products of a model's matrix with a vector. */
final class MatrixVectorProducts {
    private MatrixVectorProducts() {}

    /** Takes a number for each entry of one axis, and returns their sum along each entry of the other. */
    static double[] of(Model model, Axis axis, double[] numbers) {
        return of(model, axis, numbers, false);
    }

    /** Does the same with the sizes of the terms. */
    static double[] ofMagnitudes(Model model, Axis axis, double[] numbers) {
        return of(model, axis, numbers, true);
    }

    private static double[] of(Model model, Axis axis, double[] numbers, boolean sizes) {
        Coefficients matrix = model.coefficients().orElseThrow();
        boolean byColumns = axis == Axis.COLUMN;
        double[] sums = new double[model.size(byColumns ? Axis.ROW : Axis.COLUMN)];
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
                int row = matrix.rowAt(k);
                double term = matrix.valueAt(k) * numbers[byColumns ? column : row];
                sums[byColumns ? row : column] += sizes ? Math.abs(term) : term;
            }
        }
        return sums;
    }
}
