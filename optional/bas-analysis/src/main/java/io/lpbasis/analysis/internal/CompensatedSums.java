package io.lpbasis.analysis.internal;

import java.util.Arrays;

/** Sums of products with twice the precision of a double. Each also keeps the sum of its terms' magnitudes. */
public final class CompensatedSums {
    /** For each sum its rounded value, what rounding has taken from that, and the sizes. */
    private final double[] cells;

    /** Starts so many sums at zero. */
    public CompensatedSums(int count) {
        cells = new double[3 * count];
    }

    /** Adds a product to a sum. */
    public void add(int index, double factor, double other) {
        double term = factor * other;
        if (term == 0) {
            return;
        }
        int at = 3 * index;
        double before = cells[at];
        double sum = before + term;
        double taken = sum - before;
        cells[at] = sum;
        cells[at + 1] += (before - (sum - taken)) + (term - taken) + Math.fma(factor, other, -term);
        cells[at + 2] += Math.abs(term);
    }

    /** Returns a sum. */
    public double value(int index) {
        return cells[3 * index] + cells[3 * index + 1];
    }

    /** Returns what a sum lacks of a target, without rounding the sum first. */
    public double gap(int index, double target) {
        return (target - cells[3 * index]) - cells[3 * index + 1];
    }

    /** Returns the sum of the sizes of a sum's terms. */
    public double size(int index) {
        return cells[3 * index + 2];
    }

    /** Sets every sum to zero. */
    public void clear() {
        Arrays.fill(cells, 0);
    }
}
