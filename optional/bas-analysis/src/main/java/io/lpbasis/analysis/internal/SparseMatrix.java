package io.lpbasis.analysis.internal;

/**
 * A matrix held by columns: those of column j are the entries from {@code starts[j]} to before {@code starts[j + 1]}.
 */
public final class SparseMatrix {
    final int rowCount;
    final int columnCount;
    final int[] starts;
    final int[] rows;
    final double[] values;

    private SparseMatrix(int rowCount, int columnCount, int[] starts, int[] rows, double[] values) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.starts = starts;
        this.rows = rows;
        this.values = values;
    }

    /** Returns the transpose, whose columns are this matrix's rows. */
    public SparseMatrix transpose() {
        int size = starts[columnCount];
        int[] rowStarts = new int[rowCount + 1];
        for (int k = 0; k < size; k++) {
            rowStarts[rows[k] + 1]++;
        }
        for (int row = 0; row < rowCount; row++) {
            rowStarts[row + 1] += rowStarts[row];
        }
        int[] next = rowStarts.clone();
        int[] columns = new int[size];
        double[] rowValues = new double[size];
        for (int column = 0; column < columnCount; column++) {
            for (int k = starts[column]; k < starts[column + 1]; k++) {
                int at = next[rows[k]]++;
                columns[at] = column;
                rowValues[at] = values[k];
            }
        }
        return new SparseMatrix(columnCount, rowCount, rowStarts, columns, rowValues);
    }

    CompensatedSums times(double[] x) {
        CompensatedSums product = new CompensatedSums(rowCount);
        for (int column = 0; column < columnCount; column++) {
            for (int k = starts[column]; x[column] != 0 && k < starts[column + 1]; k++) {
                product.add(rows[k], values[k], x[column]);
            }
        }
        return product;
    }

    /** Makes a matrix column by column. */
    public static final class Builder {
        private final int rowCount;
        private final SparseVectorList entries = new SparseVectorList();

        /** Starts a matrix with no columns. */
        public Builder(int rowCount) {
            this.rowCount = rowCount;
        }

        /** Adds a finite entry that is not zero to the current column, which must not have its row yet. */
        public void add(int row, double value) {
            entries.add(row, value);
        }

        /** Goes on to the next column. */
        public void endColumn() {
            entries.endGroup();
        }

        /** Returns the matrix of the columns that have been ended. */
        public SparseMatrix build() {
            return new SparseMatrix(rowCount, entries.groups, entries.starts, entries.indexes, entries.values);
        }
    }
}
