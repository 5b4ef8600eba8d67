package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outline of an LP: its names in order and their bounds, without coefficients. Immutable.
 *
 * <p>The objective and other rows of no kind are left out, as solvers leave them out of a basis.
 */
public final class Model {
    /** The bound from which solvers take a number for infinity. */
    private static final double INFINITE = 1e20;

    private final @Nullable String name;
    private final Charset charset;
    private final Side columns;
    private final Side rows;
    private final BitSet rhsIsUpper;
    private final BitSet impliedUpper;

    private Model(Builder builder) {
        name = builder.name;
        charset = builder.charset;
        columns = builder.columns;
        rows = builder.rows;
        rhsIsUpper = builder.rhsIsUpper;
        impliedUpper = builder.impliedUpper;
    }

    /** Starts an empty model. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the model's name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the encoding in which a solver that has read the model knows its names. */
    public Charset charset() {
        return charset;
    }

    /** Returns the number of columns or rows. */
    public int size(Axis axis) {
        return names(axis).size();
    }

    /** Returns the name at an index. */
    public Text nameAt(Axis axis, int index) {
        return names(axis).get(index);
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Axis axis, Text name) {
        return names(axis).indexOf(name);
    }

    /** Returns a lower bound, which may be infinite. */
    public double lower(Axis axis, int index) {
        return side(axis).lower[Objects.checkIndex(index, size(axis))];
    }

    /** Returns an upper bound, which may be infinite. */
    public double upper(Axis axis, int index) {
        return side(axis).upper[Objects.checkIndex(index, size(axis))];
    }

    /** Returns whether both bounds are finite and differ, as a ranged row's do. Only then is a side a choice. */
    public boolean hasTwoSides(Axis axis, int index) {
        double lower = lower(axis, index);
        double upper = upper(axis, index);
        return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    }

    /** Returns whether a row's right-hand side is its upper bound, so that any range lies below. */
    boolean rhsIsUpper(int row) {
        return rhsIsUpper.get(row);
    }

    /** Returns whether a column is an integer one whose upper bound is 1 only for want of a stated one. */
    public boolean hasImpliedUpper(int column) {
        return impliedUpper.get(column);
    }

    Names names(Axis axis) {
        return side(axis).names;
    }

    private Side side(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** How a row's value relates to its right-hand side, before any range. */
    public enum RowKind {
        /** At most. */
        LESS,
        /** At least. */
        GREATER,
        /** Equal. */
        EQUAL
    }

    private static final class Side {
        final Names names = new Names();
        double[] lower = new double[16];
        double[] upper = new double[16];

        int add(Text name) {
            int index = names.add(name);
            if (index == lower.length) {
                lower = Arrays.copyOf(lower, index * 2);
                upper = Arrays.copyOf(upper, index * 2);
            }
            return index;
        }
    }

    /** Makes one {@link Model}, on one thread. Any bound from 1e20 up is infinite. */
    public static final class Builder {
        private final Side columns = new Side();
        private final Side rows = new Side();
        private final List<RowKind> kinds = new ArrayList<>();
        private final BitSet rhsIsUpper = new BitSet();
        private final BitSet impliedUpper = new BitSet();
        private double[] rhs = new double[16];
        private double[] ranges = new double[16];
        private @Nullable String name;
        private Charset charset = UTF_8;
        private boolean built;

        private Builder() {}

        /** Sets the name. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Sets the encoding in which solvers know the names; UTF-8 unless set. */
        public Builder charset(Charset charset) {
            this.charset = charset;
            return this;
        }

        /**
         * Returns a column's index, after adding it if it is new. It lies between 0 and infinity, or between 0 and 1
         * if it is an integer column, until a bound is stated.
         */
        public int addColumn(Text name, boolean integer) {
            requireUnbuilt();
            int next = columns.names.size();
            int column = columns.add(name);
            if (column == next) {
                columns.upper[column] = integer ? 1 : Double.POSITIVE_INFINITY;
                impliedUpper.set(column, integer);
            }
            return column;
        }

        /** Returns a row's index, after adding it with the right-hand side 0 and no range if it is new. */
        public int addRow(Text name, RowKind kind) {
            requireUnbuilt();
            int row = rows.add(name);
            if (row == rhs.length) {
                rhs = Arrays.copyOf(rhs, row * 2);
                ranges = Arrays.copyOf(ranges, row * 2);
            }
            if (row == kinds.size()) {
                kinds.add(kind);
                ranges[row] = Double.NaN;
            }
            return row;
        }

        /** Returns the number of columns or rows so far. */
        public int size(Axis axis) {
            return (axis == Axis.ROW ? rows : columns).names.size();
        }

        /** Returns the index of a name, or -1. */
        public int indexOf(Axis axis, Text name) {
            return (axis == Axis.ROW ? rows : columns).names.indexOf(name);
        }

        /** States a column's lower bound. A finite one below 1 leaves an integer column's implied bound standing. */
        public Builder lower(int column, double bound) {
            requireUnbuilt();
            if (bound >= 1 || bound <= -INFINITE) {
                dropImpliedUpper(column);
            }
            columns.lower[column] = orInfinite(bound);
            return this;
        }

        /** States a column's upper bound. */
        public Builder upper(int column, double bound) {
            dropImpliedUpper(column);
            columns.upper[column] = orInfinite(bound);
            return this;
        }

        private void dropImpliedUpper(int column) {
            requireUnbuilt();
            if (impliedUpper.get(Objects.checkIndex(column, size(Axis.COLUMN)))) {
                impliedUpper.clear(column);
                columns.upper[column] = Double.POSITIVE_INFINITY;
            }
        }

        /** Sets a row's right-hand side. */
        public Builder rhs(int row, double value) {
            rhs[Objects.checkIndex(row, kinds.size())] = orInfinite(value);
            return this;
        }

        /** Sets a row's range. Its sign matters for an equality alone, where a negative range lies below. */
        public Builder range(int row, double range) {
            ranges[Objects.checkIndex(row, kinds.size())] = orInfinite(range);
            return this;
        }

        /** Returns the model. The builder cannot be used again. */
        public Model build() {
            requireUnbuilt();
            built = true;
            for (int row = 0; row < kinds.size(); row++) {
                RowKind kind = kinds.get(row);
                boolean below = kind == RowKind.LESS || (kind == RowKind.EQUAL && ranges[row] < 0);
                double unranged = kind == RowKind.EQUAL ? 0 : Double.POSITIVE_INFINITY;
                double width = Double.isNaN(ranges[row]) ? unranged : Math.abs(ranges[row]);
                double end = Double.isInfinite(width) ? 0 : rhs[row];
                rows.lower[row] = below ? end - width : rhs[row];
                rows.upper[row] = below ? rhs[row] : end + width;
                rhsIsUpper.set(row, below);
            }
            return new Model(this);
        }

        private void requireUnbuilt() {
            if (built) {
                throw new IllegalStateException("this builder has already made its model");
            }
        }

        private static double orInfinite(double bound) {
            return Math.abs(bound) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, bound) : bound;
        }
    }
}
