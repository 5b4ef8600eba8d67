package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Text;
import java.util.Arrays;
import java.util.Objects;

/** The names and bounds of a model's columns, or of its rows. It does not change once the model is built. */
public final class AxisNamesAndBounds {
    /** The bound from which solvers take a number for infinity. */
    public static final double INFINITE = 1e20;

    public final NameIndex names = new NameIndex();
    public double[] lower = new double[16];
    public double[] upper = new double[16];

    /** Returns the index of a name, after adding it with both bounds 0 if it is new. */
    public int add(Text name) {
        int index = names.add(name);
        if (index == lower.length) {
            lower = Arrays.copyOf(lower, index * 2);
            upper = Arrays.copyOf(upper, index * 2);
        }
        return index;
    }

    public int check(int index) {
        return Objects.checkIndex(index, names.size());
    }

    public static double orInfinite(double bound) {
        return Math.abs(bound) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, bound) : bound;
    }
}
