package io.lpbasis.analysis.internal;

import java.util.Arrays;

/** Sparse vectors that are added one after another, and lie end to end. */
final class SparseVectorList {
    int[] starts = new int[16];
    int[] indexes = new int[16];
    double[] values = new double[16];
    int groups;
    private int size;

    void add(int index, double value) {
        if (size == indexes.length) {
            int capacity = (int) Math.min(size * 2L, Integer.MAX_VALUE);
            indexes = Arrays.copyOf(indexes, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        indexes[size] = index;
        values[size++] = value;
    }

    void endGroup() {
        if (++groups == starts.length) {
            starts = Arrays.copyOf(starts, groups * 2);
        }
        starts[groups] = size;
    }

    double dot(int group, double[] dense) {
        double sum = 0;
        for (int k = starts[group]; k < starts[group + 1]; k++) {
            sum += values[k] * dense[indexes[k]];
        }
        return sum;
    }

    /** Returns the dot product, or zero if cancellation has left no more than noise of it. */
    double cleanDot(int group, double[] dense) {
        double sum = 0;
        double terms = 0;
        for (int k = starts[group]; k < starts[group + 1]; k++) {
            sum += values[k] * dense[indexes[k]];
            terms += Math.abs(values[k] * dense[indexes[k]]);
        }
        return Math.abs(sum) <= PivotRule.SPARSE.noise() * terms ? 0 : sum;
    }

    void subtractFrom(double[] dense, int group, double multiple) {
        for (int k = starts[group]; multiple != 0 && k < starts[group + 1]; k++) {
            dense[indexes[k]] -= multiple * values[k];
        }
    }
}
