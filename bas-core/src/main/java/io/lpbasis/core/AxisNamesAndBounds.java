package io.lpbasis.core;

import java.util.Arrays;
import java.util.Objects;

/** The names and bounds of a model's columns, or of its rows. It does not change once the model is built. */
final class AxisNamesAndBounds {
    /** The bound from which solvers take a number for infinity. */
    static final double INFINITE = 1e20;

    final NameIndex names = new NameIndex();
    double[] lower = new double[16];
    double[] upper = new double[16];

    /** Returns the index of a name, after adding it with both bounds 0 if it is new. */
    int add(Text name) {
        int index = names.add(name);
        if (index == lower.length) {
            lower = Arrays.copyOf(lower, index * 2);
            upper = Arrays.copyOf(upper, index * 2);
        }
        return index;
    }

    int check(int index) {
        return Objects.checkIndex(index, names.size());
    }

    static double orInfinite(double bound) {
        return Math.abs(bound) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, bound) : bound;
    }
}
