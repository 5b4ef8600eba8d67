package io.lpbasis.core;

import io.lpbasis.core.internal.PagedLongArray;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The matrix and the objective of a {@link Model}. It is immutable.
 *
 * <p>The matrix is stored by columns. The entries of column {@code j} have the indexes from {@code start(j)} up to, but
 * not including, {@code start(j + 1)}. No entry is zero, and a column has at most one entry in each row.
 */
public final class Coefficients {
    /** The direction of optimisation. */
    public enum Sense {
        /** The objective is minimised. */
        MINIMIZE,
        /** The objective is maximised. */
        MAXIMIZE
    }

    private final int[] starts;
    private final int[] rows;
    private final double[] values;
    private final double[] costs;
    private final double constant;
    private final @Nullable Sense sense;

    private Coefficients(int[] starts, int[] rows, double[] values, Collector from) {
        this.starts = starts;
        this.rows = rows;
        this.values = values;
        costs = Arrays.copyOf(from.costs, starts.length - 1);
        constant = from.constant;
        sense = from.sense;
    }

    /** Returns the index of a column's first entry. Pass the number of columns to get the number of entries. */
    public int start(int column) {
        return starts[column];
    }

    /** Returns the index of an entry's row. */
    public int rowAt(int entry) {
        return rows[entry];
    }

    /** Returns the value of an entry. */
    public double valueAt(int entry) {
        return values[entry];
    }

    /** Returns a column's coefficient in the objective. */
    public double cost(int column) {
        return costs[column];
    }

    /** Returns the constant in the objective. */
    public double constant() {
        return constant;
    }

    /** Returns the sense, if the model states one. Solvers minimise where it does not. */
    public Optional<Sense> sense() {
        return Optional.ofNullable(sense);
    }

    /** Takes coefficients in any order, and adds up those that share a place. */
    static final class Collector {
        /** For each entry, its column in the high half and its row in the low half; and then its value. */
        private final PagedLongArray entries = new PagedLongArray();

        private int size;
        private double[] costs = new double[16];
        double constant;

        @Nullable
        Sense sense;

        void add(int row, int column, double value) {
            entries.set(2 * size, (long) column << Integer.SIZE | row);
            entries.set(2 * size++ + 1, Double.doubleToRawLongBits(value));
        }

        void addCost(int column, double value) {
            if (column >= costs.length) {
                costs = Arrays.copyOf(costs, column * 2);
            }
            costs[column] += value;
        }

        Coefficients build(int rowCount, int columnCount) {
            int[] ends = new int[columnCount + 1];
            for (int i = 0; i < size; i++) {
                ends[columnOf(i) + 1]++;
            }
            for (int column = 0; column < columnCount; column++) {
                ends[column + 1] += ends[column];
            }
            int[] rows = new int[size];
            double[] values = new double[size];
            for (int i = 0; i < size; i++) {
                int entry = ends[columnOf(i)]++;
                rows[entry] = (int) entries.get(2 * i);
                values[entry] = Double.longBitsToDouble(entries.get(2 * i + 1));
            }
            int[] starts = new int[columnCount + 1];
            double[] sums = new double[rowCount];
            for (int column = 0; column < columnCount; column++) {
                int from = column == 0 ? 0 : ends[column - 1];
                starts[column + 1] = merge(rows, values, from, ends[column], starts[column], sums);
            }
            return new Coefficients(starts, rows, values, this);
        }

        private int columnOf(int entry) {
            return (int) (entries.get(2 * entry) >>> Integer.SIZE);
        }

        /** Moves a column down to {@code next} without its repeats and zeros, and returns where it then ends. */
        private static int merge(int[] rows, double[] values, int from, int to, int next, double[] sums) {
            for (int i = from; i < to; i++) {
                sums[rows[i]] += values[i];
            }
            for (int i = from; i < to; i++) {
                int row = rows[i];
                if (sums[row] != 0) {
                    rows[next] = row;
                    values[next++] = sums[row];
                    sums[row] = 0;
                }
            }
            return next;
        }
    }
}
