package io.lpbasis.analysis.internal;

import java.util.function.DoubleConsumer;

/**
 * The LU factors of a sparse matrix of any shape and rank, as a sequence of pivots. The pivots' rows and columns make a
 * largest submatrix that is not singular. Singletons go first, and then {@link Markowitz} takes what is left.
 */
public final class Lu {
    /** For each pivot, the multiples of its row that are taken from the rows below. */
    final Entries lower = new Entries();

    /** For each pivot, the rest of its row. */
    final Entries upper = new Entries();

    final boolean[] rowDone;
    final boolean[] columnDone;

    private final int[] pivotRows;
    private final int[] pivotColumns;
    private final double[] pivots;
    private int rank;

    private Lu(SparseMatrix matrix) {
        int most = Math.min(matrix.rowCount, matrix.columnCount);
        rowDone = new boolean[matrix.rowCount];
        columnDone = new boolean[matrix.columnCount];
        pivotRows = new int[most];
        pivotColumns = new int[most];
        pivots = new double[most];
    }

    /** Factorises a matrix, and tells a listener the share that is done. */
    public static Lu of(SparseMatrix matrix, DoubleConsumer progress) {
        Lu lu = new Lu(matrix);
        new Singletons(matrix, lu).eliminate(true);
        new Markowitz(matrix, lu, progress).eliminate(new int[matrix.columnCount]);
        return lu;
    }

    /** Factorises a matrix so that no column is left out for one of a higher tier. Tiers are small, and from 0. */
    public static Lu preferring(SparseMatrix matrix, int[] tiers, DoubleConsumer progress) {
        Lu lu = new Lu(matrix);
        // A column that is alone in a row depends on no other, so taking it keeps none out.
        new Singletons(matrix, lu).eliminate(false);
        new Markowitz(matrix, lu, progress).eliminate(tiers);
        return lu;
    }

    /** Closes a pivot, whose entries of {@link #lower} and {@link #upper} have been added. */
    void addPivot(int row, int column, double value) {
        lower.endGroup();
        upper.endGroup();
        rowDone[row] = true;
        columnDone[column] = true;
        pivotRows[rank] = row;
        pivotColumns[rank] = column;
        pivots[rank++] = value;
    }

    /** Returns the number of pivots. */
    public int rank() {
        return rank;
    }

    /** Returns whether a row has a pivot. */
    public boolean hasRow(int row) {
        return rowDone[row];
    }

    /** Returns whether a column has a pivot. One that has none depends on those that have. */
    public boolean hasColumn(int column) {
        return columnDone[column];
    }

    /** Returns the x for which A x = b, if A is square and not singular. */
    public double[] solve(double[] b) {
        double[] rest = b.clone();
        for (int k = 0; k < rank; k++) {
            lower.subtractFrom(rest, k, rest[pivotRows[k]]);
        }
        double[] x = new double[columnDone.length];
        for (int k = rank - 1; k >= 0; k--) {
            x[pivotColumns[k]] = (rest[pivotRows[k]] - upper.dot(k, x)) / pivots[k];
        }
        return x;
    }

    /** Returns the y for which y A = c, if A is square and not singular. */
    public double[] solveTransposed(double[] c) {
        double[] rest = c.clone();
        double[] y = new double[rowDone.length];
        for (int k = 0; k < rank; k++) {
            y[pivotRows[k]] = rest[pivotColumns[k]] / pivots[k];
            upper.subtractFrom(rest, k, y[pivotRows[k]]);
        }
        for (int k = rank - 1; k >= 0; k--) {
            y[pivotRows[k]] -= lower.dot(k, y);
        }
        return y;
    }
}
