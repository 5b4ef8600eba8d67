package io.lpbasis.json.internal;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Statuses;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** Takes the entries of a document in order, and spells them in one syntax. */
interface Sink {
    void text(Key key, String text) throws IOException;

    void number(Key key, long number) throws IOException;

    void flag(Key key) throws IOException;

    void list(Key key, List<String> texts) throws IOException;

    void statuses(Key key, Statuses entries) throws IOException;

    /** Takes entries of which at least one has a value. */
    void values(Key key, Statuses entries) throws IOException;

    /** Writes the document of a basis. */
    default void document(Basis basis) throws IOException {
        number(Key.VERSION, Key.CURRENT_VERSION);
        if (basis.name().isPresent()) {
            text(Key.NAME, basis.name().get());
        }
        if (basis.iterations().isPresent()) {
            number(Key.ITERATIONS, basis.iterations().getAsLong());
        }
        for (Axis axis : List.of(Axis.ROW, Axis.COLUMN)) {
            OptionalInt count = basis.statedCount(axis);
            if (count.isPresent()) {
                number(axis == Axis.ROW ? Key.ROW_COUNT : Key.COLUMN_COUNT, count.getAsInt());
            }
        }
        if (basis.dialect().isPresent()) {
            text(Key.DIALECT, basis.dialect().get());
        }
        if (basis.rowSides() != RowSides.ACTIVITY) {
            text(Key.ROW_SIDES, basis.rowSides().toString());
        }
        if (basis.isComplete()) {
            flag(Key.COMPLETE);
        }
        if (!basis.comments().isEmpty()) {
            list(Key.COMMENTS, basis.comments());
        }
        statuses(Key.COLUMNS, basis.columns());
        statuses(Key.ROWS, basis.rows());
        if (basis.columns().hasValues()) {
            values(Key.COLUMN_VALUES, basis.columns());
        }
        if (basis.rows().hasValues()) {
            values(Key.ROW_VALUES, basis.rows());
        }
    }

    /** Returns whether a value can be written without a fraction, and any reader still gets exactly that value. */
    static boolean isWhole(double value) {
        return Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0;
    }
}
