package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Status;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows with one entry that act as a column's bounds. Modelling tools often leave a column free and state its
 * bounds that way.
 */
final class SingletonRowBounds {
    private final Overlap overlap;
    private final Model model;
    private final Coefficients matrix;

    /** For each row, how many entries it has. Counted when first needed. */
    private int @Nullable [] lengths;

    SingletonRowBounds(Overlap overlap) {
        this.overlap = overlap;
        model = overlap.model();
        matrix = model.coefficients().orElseThrow();
    }

    /**
     * Puts a free column at a bound that it has such a row for, by making the column basic and the row nonbasic. It
     * takes the bound that is nearer to a value, or with NaN the lower one. The rows must be basic so far.
     *
     * @return the row, or -1 if there is none
     */
    int putAtBound(int column, double value, IntPredicate isBasic) {
        int below = tightest(column, true, isBasic);
        int above = tightest(column, false, isBasic);
        boolean up = below < 0 || (above >= 0 && bound(above, false) - value < value - bound(below, true));
        int entry = up ? above : below;
        if (entry < 0) {
            return -1;
        }
        int row = matrix.rowAt(entry);
        boolean rowIsUp = up == (matrix.valueAt(entry) > 0) && model.lower(Axis.ROW, row) != model.upper(Axis.ROW, row);
        overlap.setStatus(Axis.COLUMN, column, Status.BASIC);
        overlap.setStatus(Axis.ROW, row, rowIsUp ? Status.UPPER : Status.LOWER);
        return row;
    }

    /** Returns the column's entry in the row that bounds it most on one side, or -1. */
    private int tightest(int column, boolean below, IntPredicate isBasic) {
        int best = -1;
        double tightest = Double.NEGATIVE_INFINITY;
        for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
            double tightness = below ? bound(k, true) : -bound(k, false);
            if (tightness > tightest && length(matrix.rowAt(k)) == 1 && isBasic.test(matrix.rowAt(k))) {
                tightest = tightness;
                best = k;
            }
        }
        return best;
    }

    private double bound(int entry, boolean below) {
        int row = matrix.rowAt(entry);
        double value = matrix.valueAt(entry);
        return (below == (value > 0) ? model.lower(Axis.ROW, row) : model.upper(Axis.ROW, row)) / value;
    }

    private int length(int row) {
        if (lengths == null) {
            lengths = new int[model.size(Axis.ROW)];
            for (int k = 0; k < matrix.start(model.size(Axis.COLUMN)); k++) {
                lengths[matrix.rowAt(k)]++;
            }
        }
        return lengths[row];
    }
}
