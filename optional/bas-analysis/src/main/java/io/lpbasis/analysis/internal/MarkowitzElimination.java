package io.lpbasis.analysis.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination on the scaled rows and columns that have no pivot yet. Among a few of the shortest columns it
 * takes the entry that can cause the least fill, of those that are not far below their column's largest.
 */
final class MarkowitzElimination {
    /** The tier of a column that is to have no pivot. */
    static final int NEVER = -1;

    private static final int SEARCHED = 4;
    private static final double MAX_GROWTH = 1e5;

    /**
     * A column that has shrunk to this nearly depends on the ones before, and waits until all others have had a turn.
     */
    private static final double WEAK = 1e-6;

    private final LuFactorisation lu;
    private final DoubleConsumer progress;
    private final MatrixScaling scaling;
    private final PivotRule pivoting;
    private final @Nullable EliminationColumn[] columns;

    /** For each row, the columns that have had an entry in it. */
    private final int[][] patterns;

    private final int[] patternSizes;
    private final int[] rowCounts;
    private final ColumnsByCount candidates;
    private final BitSet weak = new BitSet();
    private final int[] multiplierRows;
    private final double[] multipliers;
    private double largestInUpper;
    private IntPredicate strictRows = row -> true;
    private int total;
    private int done;

    MarkowitzElimination(
            SparseMatrix matrix,
            LuFactorisation lu,
            MatrixScaling scaling,
            PivotRule pivoting,
            DoubleConsumer progress) {
        this.lu = lu;
        this.progress = progress;
        this.scaling = scaling;
        this.pivoting = pivoting;
        columns = new EliminationColumn[matrix.columnCount];
        patterns = new int[matrix.rowCount][];
        Arrays.fill(patterns, new int[0]);
        patternSizes = new int[matrix.rowCount];
        rowCounts = new int[matrix.rowCount];
        candidates = new ColumnsByCount(matrix.columnCount, matrix.rowCount);
        multiplierRows = new int[matrix.rowCount];
        multipliers = new double[matrix.rowCount];
        for (int column = 0; column < matrix.columnCount; column++) {
            if (!lu.columnDone[column]) {
                load(matrix, column);
            }
        }
    }

    private void load(SparseMatrix matrix, int column) {
        EliminationColumn active =
                new EliminationColumn(matrix.starts[column + 1] - matrix.starts[column], pivoting.noise());
        for (int k = matrix.starts[column]; k < matrix.starts[column + 1]; k++) {
            int row = matrix.rows[k];
            if (!lu.rowDone[row]) {
                active.add(row, Math.scalb(matrix.values[k], exponent(row, column)));
                addToPattern(row, column);
            }
        }
        columns[column] = active;
        total++;
    }

    private int exponent(int row, int column) {
        return scaling.rowExponents[row] + scaling.columnExponents[column];
    }

    private void addToPattern(int row, int column) {
        if (patternSizes[row] == patterns[row].length) {
            patterns[row] = Arrays.copyOf(patterns[row], Math.max(4, patternSizes[row] * 2));
        }
        patterns[row][patternSizes[row]++] = column;
        rowCounts[row]++;
    }

    /** Holds only some rows to the threshold, and the others to that of {@link PivotRule#SPARSE}. */
    MarkowitzElimination strictOnlyFor(IntPredicate rows) {
        strictRows = rows;
        return this;
    }

    /** Takes the columns of each tier in turn. */
    void eliminate(int[] tiers) {
        int last = 0;
        for (int tier = 0; tier <= last; tier++) {
            for (int column = columns.length - 1; column >= 0; column--) {
                last = Math.max(last, tiers[column]);
                if (tiers[column] == tier && columns[column] != null) {
                    candidates.put(column, active(column).size());
                }
            }
            eliminateCandidates(WEAK);
        }
        weak.stream().forEach(column -> candidates.put(column, active(column).size()));
        eliminateCandidates(0);
    }

    /** Returns whether the elements have stayed small enough for the factors to be those of the matrix. */
    boolean wasStable() {
        return largestInUpper < MAX_GROWTH;
    }

    private void eliminateCandidates(double leastPivot) {
        while (candidates.shortest() != ColumnsByCount.NONE) {
            step(leastPivot);
        }
    }

    /** Makes one pivot, or sets one column aside. */
    private void step(double leastPivot) {
        int bestColumn = candidates.shortest();
        int bestRow = -1;
        int column = bestColumn;
        for (int searched = 0; searched < SEARCHED && column != ColumnsByCount.NONE; searched++) {
            double largest = largest(active(column));
            if (!(largest > leastPivot)) {
                postpone(column, largest > 0);
                return;
            }
            // The columns are equally long, so the shortest row has the least Markowitz count.
            int row =
                    shortestRow(active(column), pivoting.threshold() * largest, PivotRule.SPARSE.threshold() * largest);
            if (bestRow < 0 || rowCounts[row] < rowCounts[bestRow]) {
                bestRow = row;
                bestColumn = column;
            }
            column = active(column).size() == 1 || rowCounts[row] == 1 ? ColumnsByCount.NONE : candidates.after(column);
        }
        while (pivoting.inRowToo() && largestIn(bestRow, bestColumn) != bestColumn) {
            bestColumn = largestIn(bestRow, bestColumn);
            double largest = largest(active(bestColumn));
            bestRow = shortestRow(active(bestColumn), largest, largest);
        }
        pivot(bestRow, bestColumn);
    }

    /** Returns the candidate with the largest entry in a row, or a given one if its entry is not far below that. */
    private int largestIn(int row, int given) {
        int best = given;
        double largest = Math.abs(active(given).valueIn(row)) / pivoting.threshold();
        for (int k = 0; k < patternSizes[row]; k++) {
            int column = patterns[row][k];
            double size = candidates.contains(column) ? Math.abs(active(column).valueIn(row)) : 0;
            if (size > largest) {
                largest = size;
                best = column;
            }
        }
        return best;
    }

    private static double largest(EliminationColumn column) {
        double largest = 0;
        for (int slot = column.slots() - 1; slot >= 0; slot--) {
            largest = Math.max(largest, Math.abs(column.valueAt(slot)));
        }
        return largest;
    }

    /** Returns the row with the fewest entries, and of those the largest value, among the values of some size. */
    private int shortestRow(EliminationColumn column, double least, double leastIfLenient) {
        int best = -1;
        double bestSize = 0;
        for (int slot = column.slots() - 1; slot >= 0; slot--) {
            double size = Math.abs(column.valueAt(slot));
            int row = column.rowAt(slot);
            if (size > 0
                    && (size >= least || (size >= leastIfLenient && !strictRows.test(row)))
                    && (best < 0
                            || rowCounts[row] < rowCounts[best]
                            || (rowCounts[row] == rowCounts[best] && size > bestSize))) {
                best = row;
                bestSize = size;
            }
        }
        return best;
    }

    private void postpone(int column, boolean forLater) {
        if (forLater) {
            candidates.remove(column);
            weak.set(column);
        } else {
            removeColumn(column);
        }
    }

    /** Takes a column out of the active matrix, and returns it. */
    private EliminationColumn removeColumn(int column) {
        EliminationColumn retired = active(column);
        for (int slot = retired.slots() - 1; slot >= 0; slot--) {
            if (retired.rowAt(slot) >= 0) {
                rowCounts[retired.rowAt(slot)]--;
            }
        }
        candidates.remove(column);
        columns[column] = null;
        done++;
        progress.accept((double) done / total);
        return retired;
    }

    /** The factors are stored without the scaling, to go with those of the singletons. */
    private void pivot(int row, int column) {
        EliminationColumn pivotColumn = removeColumn(column);
        double pivot = pivotColumn.remove(row);
        int count = 0;
        for (int slot = pivotColumn.slots() - 1; slot >= 0; slot--) {
            double multiplier = pivotColumn.valueAt(slot) / pivot;
            if (multiplier != 0) {
                int below = pivotColumn.rowAt(slot);
                multiplierRows[count] = below;
                multipliers[count++] = multiplier;
                lu.lower.add(below, Math.scalb(multiplier, scaling.rowExponents[row] - scaling.rowExponents[below]));
            }
        }
        for (int k = 0; k < patternSizes[row]; k++) {
            if (columns[patterns[row][k]] != null) {
                update(patterns[row][k], row, count);
            }
        }
        lu.addPivot(row, column, Math.scalb(pivot, -exponent(row, column)));
    }

    private void update(int column, int pivotRow, int multiplierCount) {
        EliminationColumn active = active(column);
        double value = active.remove(pivotRow);
        if (value != 0) {
            largestInUpper = Math.max(largestInUpper, Math.abs(value));
            lu.upper.add(column, Math.scalb(value, -exponent(pivotRow, column)));
            for (int i = 0; i < multiplierCount; i++) {
                if (active.add(multiplierRows[i], -multipliers[i] * value)) {
                    addToPattern(multiplierRows[i], column);
                }
            }
        }
        if (candidates.contains(column)) {
            candidates.put(column, active.size());
        }
    }

    private EliminationColumn active(int column) {
        return requireNonNull(columns[column]);
    }
}
