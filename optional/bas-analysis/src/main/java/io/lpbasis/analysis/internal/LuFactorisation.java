package io.lpbasis.analysis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/**
 * The LU factors of a sparse matrix of any shape and rank, as a sequence of pivots. The pivots' rows and columns form a
 * largest nonsingular submatrix. {@link SingletonElimination} goes first, and {@link MarkowitzElimination} takes what
 * is left.
 */
public final class LuFactorisation {
    /** For each pivot, the multiples of its row that are taken from the rows below. */
    final SparseVectorList lower = new SparseVectorList();

    /** For each pivot, the rest of its row. */
    final SparseVectorList upper = new SparseVectorList();

    final boolean[] rowDone;
    final boolean[] columnDone;

    /** How many of the pivots, the first ones, are singletons. */
    int singletons;

    private final BitSet eliminatedRows = new BitSet();
    private final BitSet eliminatedColumns = new BitSet();
    private final int[] pivotRows;
    private final int[] pivotColumns;
    private final double[] pivots;
    private int rank;

    private LuFactorisation(SparseMatrix matrix) {
        int most = Math.min(matrix.rowCount, matrix.columnCount);
        rowDone = new boolean[matrix.rowCount];
        columnDone = new boolean[matrix.columnCount];
        pivotRows = new int[most];
        pivotColumns = new int[most];
        pivots = new double[most];
    }

    /**
     * Factorises a matrix, and tells a listener the share that is done. The factors are checked, and made again with
     * stricter pivoting or without a column whose pivot was noise.
     */
    public static LuFactorisation of(SparseMatrix matrix, DoubleConsumer progress) {
        int[] tiers = new int[matrix.columnCount];
        Iterator<PivotRule> attempts = PivotRule.IN_ORDER_OF_STRICTNESS.iterator();
        PivotRule pivoting = attempts.next();
        while (true) {
            LuFactorisation lu = new LuFactorisation(matrix);
            new SingletonElimination(matrix, lu).eliminateColumns().eliminateRows();
            MatrixScaling scaling = new MatrixScaling(matrix, lu);
            MarkowitzElimination rest = new MarkowitzElimination(matrix, lu, scaling, pivoting, progress);
            lu.eliminate(rest, tiers);
            if (lu.rank == lu.singletons) {
                return lu;
            }
            FactorisationCheck probe = new FactorisationCheck(matrix, lu, scaling);
            int falsePivot = rest.wasStable() ? probe.falsePivot() : -1;
            if (falsePivot >= 0) {
                tiers[falsePivot] = MarkowitzElimination.NEVER;
            } else if (!attempts.hasNext() || (rest.wasStable() && probe.confirms())) {
                return lu;
            } else {
                pivoting = attempts.next();
            }
        }
    }

    /** Factorises a matrix so that no column is left out for one of a higher tier. Tiers are small, and from 0. */
    public static LuFactorisation preferringColumns(SparseMatrix matrix, int[] tiers, DoubleConsumer progress) {
        LuFactorisation lu = new LuFactorisation(matrix);
        // A column that is alone in a row depends on no other, so taking it keeps none out.
        new SingletonElimination(matrix, lu).eliminateRows();
        lu.eliminate(
                new MarkowitzElimination(matrix, lu, new MatrixScaling(matrix, lu), PivotRule.PARTIAL, progress),
                tiers);
        return lu;
    }

    /**
     * Factorises independent columns in the rows that partial pivoting takes, which keep them well-conditioned.
     *
     * @param bonuses for each row, by how many powers of two its entries count more
     * @param contested the rows that may be left out. The others get a pivot in any order, so sparsity can decide
     */
    public static LuFactorisation preferringRows(
            SparseMatrix matrix, int[] bonuses, IntPredicate contested, DoubleConsumer progress) {
        LuFactorisation lu = new LuFactorisation(matrix);
        // A column with one entry has no choice.
        new SingletonElimination(matrix, lu).eliminateColumns();
        MatrixScaling scaling = new MatrixScaling(matrix, lu);

        Arrays.setAll(scaling.rowExponents, row -> scaling.rowExponents[row] + bonuses[row]);
        lu.eliminate(
                new MarkowitzElimination(matrix, lu, scaling, PivotRule.PARTIAL, progress).strictOnlyFor(contested),
                new int[matrix.columnCount]);
        return lu;
    }

    private void eliminate(MarkowitzElimination rest, int[] tiers) {
        singletons = rank;
        rest.eliminate(tiers);
        for (int k = singletons; k < rank; k++) {
            eliminatedRows.set(pivotRows[k]);
            eliminatedColumns.set(pivotColumns[k]);
        }
    }

    /** Returns whether a row has a pivot that is no singleton. */
    boolean isEliminatedRow(int row) {
        return eliminatedRows.get(row);
    }

    boolean isEliminatedColumn(int column) {
        return eliminatedColumns.get(column);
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

    /** Returns the columns that are part of some dependence. Every largest independent set has all the others. */
    public IntPredicate columnsInDependence() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = new double[columnDone.length];
        Arrays.setAll(x, column -> columnDone[column] ? 0 : random.nextDouble(1, 2));
        completeRightNull(x, 0);
        return column -> x[column] != 0;
    }

    /** Returns the same of the rows. */
    public IntPredicate rowsInDependence() {
        SplittableRandom random = new SplittableRandom(1);
        double[] y = new double[rowDone.length];
        Arrays.setAll(y, row -> rowDone[row] ? 0 : random.nextDouble(1, 2));
        completeLeftNull(y, 0);
        return row -> y[row] != 0;
    }

    /** Fills in the pivots' columns of a vector, from one pivot on, so that the matrix takes it to zero. */
    void completeRightNull(double[] x, int first) {
        for (int k = rank - 1; k >= first; k--) {
            x[pivotColumns[k]] = -upper.cleanDot(k, x) / pivots[k];
        }
    }

    void completeLeftNull(double[] y, int first) {
        for (int k = rank - 1; k >= first; k--) {
            y[pivotRows[k]] = -lower.cleanDot(k, y);
        }
    }

    /** Returns the x for which A x = b, if A is square and not singular. */
    public double[] solve(double[] b) {
        return solve(b, 0);
    }

    /** Solves in the rows and columns of the pivots from one on. */
    double[] solve(double[] b, int first) {
        double[] rest = b.clone();
        for (int k = first; k < rank; k++) {
            lower.subtractFrom(rest, k, rest[pivotRows[k]]);
        }
        double[] x = new double[columnDone.length];
        for (int k = rank - 1; k >= first; k--) {
            x[pivotColumns[k]] = (rest[pivotRows[k]] - upper.dot(k, x)) / pivots[k];
        }
        return x;
    }

    /** Returns the y for which y A = c, if A is square and not singular. */
    public double[] solveTransposed(double[] c) {
        return solveTransposed(c, 0);
    }

    double[] solveTransposed(double[] c, int first) {
        double[] rest = c.clone();
        double[] y = new double[rowDone.length];
        for (int k = first; k < rank; k++) {
            y[pivotRows[k]] = rest[pivotColumns[k]] / pivots[k];
            upper.subtractFrom(rest, k, y[pivotRows[k]]);
        }
        for (int k = rank - 1; k >= first; k--) {
            y[pivotRows[k]] -= lower.dot(k, y);
        }
        return y;
    }
}
