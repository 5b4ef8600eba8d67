package io.lpbasis.lp;

import io.lpbasis.core.Model.RowKind;
import java.util.Arrays;

/** The terms of one statement, as if they all stood on its left. It is used again for the next. */
public final class LinearTerms {
    public int[] columns = new int[16];
    public double[] values = new double[16];
    public int size;
    public double constant;
    public boolean hasConstant;
    public boolean quadratic;

    /** Whether a number came before a column. */
    public boolean constantFirst;

    public void clear() {
        size = 0;
        constant = 0;
        hasConstant = false;
        quadratic = false;
        constantFirst = false;
    }

    public void add(int column, double value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, size * 2);
            values = Arrays.copyOf(values, size * 2);
        }
        columns[size] = column;
        values[size++] = value;
        constantFirst |= hasConstant;
    }

    public void addConstant(double value) {
        constant += value;
        hasConstant = true;
    }

    public boolean hasColumns() {
        return size > 0 || quadratic;
    }

    /** Returns the relation that holds with its two sides exchanged. */
    public static RowKind flip(RowKind kind) {
        return kind == RowKind.LESS ? RowKind.GREATER : kind == RowKind.GREATER ? RowKind.LESS : kind;
    }
}
