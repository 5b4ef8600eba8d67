package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.SparseMatrix;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Some columns of a model in some of its rows. For a basis these are the basic columns in the nonbasic rows; the rest
 * of its matrix is a unit matrix, and needs no factorising.
 */
final class BasisSubmatrix {
    final int[] columns;
    final int[] rows;

    private final Model model;

    private BasisSubmatrix(Model model, int[] columns, int[] rows) {
        this.model = model;
        this.columns = columns;
        this.rows = rows;
    }

    /** Takes a complete basis in the model's order. */
    static BasisSubmatrix of(Basis basis, Model model) {
        return of(
                model,
                column -> basis.columns().statusAt(column) == Status.BASIC,
                row -> basis.rows().statusAt(row) != Status.BASIC);
    }

    static BasisSubmatrix of(Model model, IntPredicate column, IntPredicate row) {
        return new BasisSubmatrix(model, indexes(model.size(Axis.COLUMN), column), indexes(model.size(Axis.ROW), row));
    }

    int[] indexes(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    BitSet members(Axis axis) {
        BitSet members = new BitSet();
        for (int index : indexes(axis)) {
            members.set(index);
        }
        return members;
    }

    /** Returns the matrix, followed by a unit column for each of the given positions in {@link #rows}. */
    SparseMatrix matrix(int... slacks) {
        Coefficients all = model.coefficients().orElseThrow();
        int[] places = new int[model.size(Axis.ROW)];
        Arrays.fill(places, -1);
        for (int i = 0; i < rows.length; i++) {
            places[rows[i]] = i;
        }
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.length);
        for (int column : columns) {
            for (int k = all.start(column); k < all.start(column + 1); k++) {
                if (places[all.rowAt(k)] >= 0) {
                    matrix.add(places[all.rowAt(k)], all.valueAt(k));
                }
            }
            matrix.endColumn();
        }
        for (int place : slacks) {
            matrix.add(place, 1);
            matrix.endColumn();
        }
        return matrix.build();
    }

    /** Returns the columns and rows whose positions in this submatrix pass the tests. */
    BasisSubmatrix keep(IntPredicate column, IntPredicate row) {
        return new BasisSubmatrix(model, select(columns, column), select(rows, row));
    }

    private static int[] select(int[] from, IntPredicate place) {
        int[] selected = indexes(from.length, place);
        Arrays.setAll(selected, i -> from[selected[i]]);
        return selected;
    }

    private static int[] indexes(int size, IntPredicate test) {
        int[] found = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (test.test(i)) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
