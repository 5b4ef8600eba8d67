package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Model.RowKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Collects each row's kind, right-hand side and range, and computes its bounds from them at the end. */
public final class RowBoundsBuilder {
    private final List<RowKind> kinds = new ArrayList<>();

    /** The rows whose range is given as the bound at its far end, since a difference would be rounded. */
    private final BitSet farEndGiven = new BitSet();

    private final BitSet ranged = new BitSet();
    private final IntStream.Builder rangedInOrder = IntStream.builder();
    private double[] rhs = new double[16];
    private double[] ranges = new double[16];

    public int size() {
        return kinds.size();
    }

    public void add(RowKind kind) {
        int row = size();
        if (row == rhs.length) {
            rhs = Arrays.copyOf(rhs, row * 2);
            ranges = Arrays.copyOf(ranges, row * 2);
        }
        kinds.add(kind);
        ranges[row] = Double.NaN;
    }

    public void setRhs(int row, double value) {
        rhs[Objects.checkIndex(row, size())] = AxisNamesAndBounds.orInfinite(value);
    }

    public void setRange(int row, double value, boolean isFarEnd) {
        ranges[Objects.checkIndex(row, size())] = AxisNamesAndBounds.orInfinite(value);
        farEndGiven.set(row, isFarEnd);
        boolean isRange = isFarEnd ? Double.isFinite(ranges[row]) && value != rhs[row] : !Double.isNaN(value);
        if (isRange && !ranged.get(row)) {
            ranged.set(row);
            rangedInOrder.add(row);
        }
    }

    public int[] rangedRows() {
        return rangedInOrder.build().toArray();
    }

    public List<RowKind> kinds() {
        return kinds;
    }

    /** Sets the bounds of every row, and returns the rows whose right-hand side is the upper one. */
    public BitSet writeTo(AxisNamesAndBounds rows) {
        BitSet rhsIsUpper = new BitSet();
        for (int row = 0; row < size(); row++) {
            RowKind kind = kinds.get(row);
            double direction = farEndGiven.get(row) ? ranges[row] - rhs[row] : ranges[row];
            boolean below = kind == RowKind.LESS || (kind == RowKind.EQUAL && direction < 0);
            double farEnd = farEndGiven.get(row) ? ranges[row] : farEnd(row, below);
            rows.lower[row] = below ? farEnd : rhs[row];
            rows.upper[row] = below ? rhs[row] : farEnd;
            rhsIsUpper.set(row, below);
        }
        return rhsIsUpper;
    }

    private double farEnd(int row, boolean below) {
        double unranged = kinds.get(row) == RowKind.EQUAL ? 0 : Double.POSITIVE_INFINITY;
        double width = Double.isNaN(ranges[row]) ? unranged : Math.abs(ranges[row]);
        double start = Double.isInfinite(width) ? 0 : rhs[row];
        return below ? start - width : start + width;
    }
}
