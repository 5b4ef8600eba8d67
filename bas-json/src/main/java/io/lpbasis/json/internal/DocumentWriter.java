package io.lpbasis.json.internal;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Statuses;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** Writes the keys of a document in their order. Each implementation supplies one syntax. */
interface DocumentWriter {
    void text(DocumentKey key, String text) throws IOException;

    void number(DocumentKey key, long number) throws IOException;

    void flag(DocumentKey key) throws IOException;

    void list(DocumentKey key, List<String> texts) throws IOException;

    void statuses(DocumentKey key, Statuses entries) throws IOException;

    /** Takes entries of which at least one has a value. */
    void values(DocumentKey key, Statuses entries) throws IOException;

    /** Writes the document of a basis. */
    default void document(Basis basis) throws IOException {
        number(DocumentKey.VERSION, DocumentKey.CURRENT_VERSION);
        if (basis.name().isPresent()) {
            text(DocumentKey.NAME, basis.name().get());
        }
        if (basis.iterations().isPresent()) {
            number(DocumentKey.ITERATIONS, basis.iterations().getAsLong());
        }
        for (Axis axis : List.of(Axis.ROW, Axis.COLUMN)) {
            OptionalInt count = basis.statedCount(axis);
            if (count.isPresent()) {
                number(axis == Axis.ROW ? DocumentKey.ROW_COUNT : DocumentKey.COLUMN_COUNT, count.getAsInt());
            }
        }
        if (basis.dialect().isPresent()) {
            text(DocumentKey.DIALECT, basis.dialect().get());
        }
        if (basis.encoding().isPresent()) {
            text(DocumentKey.ENCODING, basis.encoding().get().name());
        }
        if (basis.rowSides() != RowSides.ACTIVITY) {
            text(DocumentKey.ROW_SIDES, basis.rowSides().toString());
        }
        if (basis.isComplete()) {
            flag(DocumentKey.COMPLETE);
        }
        if (!basis.comments().isEmpty()) {
            list(DocumentKey.COMMENTS, basis.comments());
        }
        statuses(DocumentKey.COLUMNS, basis.columns());
        statuses(DocumentKey.ROWS, basis.rows());
        if (basis.columns().hasValues()) {
            values(DocumentKey.COLUMN_VALUES, basis.columns());
        }
        if (basis.rows().hasValues()) {
            values(DocumentKey.ROW_VALUES, basis.rows());
        }
    }

    /** Returns whether a value can be written without a fraction, and any reader still gets exactly that value. */
    static boolean isWhole(double value) {
        return Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0;
    }
}
