package io.lpbasis.analysis.internal;

/** Pivots on entries that are alone in their row or column. That changes no other entry, so any size will do. */
final class SingletonElimination {
    private final LuFactorisation lu;
    private final Side columns;
    private final Side rows;

    /** The columns of the matrix, or its rows: how many entries each has left, and a stack of those that have one. */
    private static final class Side {
        final SparseMatrix lines;
        final boolean[] done;
        final int[] counts;
        final int[] stack;
        int size;

        Side(SparseMatrix lines, boolean[] done) {
            this.lines = lines;
            this.done = done;
            counts = new int[lines.columnCount];
            stack = new int[lines.columnCount];
            for (int line = 0; line < counts.length; line++) {
                counts[line] = lines.starts[line + 1] - lines.starts[line];
                pushIfSingle(line);
            }
        }

        void pushIfSingle(int line) {
            if (counts[line] == 1) {
                stack[size++] = line;
            }
        }
    }

    SingletonElimination(SparseMatrix matrix, LuFactorisation lu) {
        this.lu = lu;
        columns = new Side(matrix, lu.columnDone);
        rows = new Side(matrix.transpose(), lu.rowDone);
    }

    /** A pivot of one kind makes no singleton of the other, so each kind is gone through once. */
    SingletonElimination eliminateColumns() {
        while (columns.size > 0) {
            pivot(columns, rows, columns.stack[--columns.size]);
        }
        return this;
    }

    void eliminateRows() {
        while (rows.size > 0) {
            pivot(rows, columns, rows.stack[--rows.size]);
        }
    }

    /** Takes the one entry of a line, and strikes out the line that crosses it there. */
    private void pivot(Side own, Side other, int line) {
        if (own.done[line] || own.counts[line] == 0) {
            return;
        }
        int at = own.lines.starts[line];
        while (other.done[own.lines.rows[at]]) {
            at++;
        }
        int crossing = own.lines.rows[at];
        double pivot = own.lines.values[at];
        boolean isColumn = own.equals(columns);
        for (int k = other.lines.starts[crossing]; k < other.lines.starts[crossing + 1]; k++) {
            int neighbour = other.lines.rows[k];
            if (neighbour != line && !own.done[neighbour]) {
                double value = other.lines.values[k];
                (isColumn ? lu.upper : lu.lower).add(neighbour, isColumn ? value : value / pivot);
                own.counts[neighbour]--;
                own.pushIfSingle(neighbour);
            }
        }
        lu.addPivot(isColumn ? crossing : line, isColumn ? line : crossing, pivot);
    }
}
