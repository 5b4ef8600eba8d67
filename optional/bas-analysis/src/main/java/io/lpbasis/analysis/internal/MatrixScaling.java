package io.lpbasis.analysis.internal;

import java.util.Arrays;

/**
 * Powers of two, which round nothing, for the rows and columns that have no pivot yet. A few passes bring the geometric
 * mean of each line's extremes near 1, and a last one the largest entry of each column.
 */
final class MatrixScaling {
    private static final int PASSES = 3;

    final int[] rowExponents;
    final int[] columnExponents;

    private final SparseMatrix matrix;
    private final LuFactorisation lu;

    MatrixScaling(SparseMatrix matrix, LuFactorisation lu) {
        this.matrix = matrix;
        this.lu = lu;
        rowExponents = new int[matrix.rowCount];
        columnExponents = new int[matrix.columnCount];
        for (int pass = 1; pass <= PASSES; pass++) {
            scaleRows();
            scaleColumns(pass == PASSES);
        }
    }

    private void scaleRows() {
        int[] least = new int[matrix.rowCount];
        int[] most = new int[matrix.rowCount];
        Arrays.fill(least, Short.MAX_VALUE);
        Arrays.fill(most, -Short.MAX_VALUE);
        for (int column = 0; column < matrix.columnCount; column++) {
            for (int k = matrix.starts[column]; !lu.columnDone[column] && k < matrix.starts[column + 1]; k++) {
                int row = matrix.rows[k];
                int exponent = Math.getExponent(matrix.values[k]) + columnExponents[column];
                least[row] = Math.min(least[row], exponent);
                most[row] = Math.max(most[row], exponent);
            }
        }
        Arrays.setAll(rowExponents, row -> -(least[row] + most[row]) / 2);
    }

    private void scaleColumns(boolean byLargest) {
        for (int column = 0; column < matrix.columnCount; column++) {
            int least = Short.MAX_VALUE;
            int most = -Short.MAX_VALUE;
            for (int k = matrix.starts[column]; !lu.columnDone[column] && k < matrix.starts[column + 1]; k++) {
                if (!lu.rowDone[matrix.rows[k]]) {
                    int exponent = Math.getExponent(matrix.values[k]) + rowExponents[matrix.rows[k]];
                    least = Math.min(least, exponent);
                    most = Math.max(most, exponent);
                }
            }
            columnExponents[column] = byLargest ? -most : -(least + most) / 2;
        }
    }
}
