package io.lpbasis.mps.card;

import io.lpbasis.core.Line;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first field of a BAS card. */
public enum CardCode {
    /** The column is basic, and the row is at its lower side. */
    XL(Status.BASIC, Status.LOWER),
    /** The column is basic, and the row is at its upper side. */
    XU(Status.BASIC, Status.UPPER),
    /** The column is at its lower bound. */
    LL(Status.LOWER, null),
    /** The column is at its upper bound. */
    UL(Status.UPPER, null),
    /** The column is basic, with no row for a partner. */
    BS(Status.BASIC, null),
    /** The column is superbasic. */
    SB(Status.SUPERBASIC, null);

    private static final List<CardCode> ALL = List.of(values());

    private final Status column;
    private final @Nullable Status row;

    CardCode(Status column, @Nullable Status row) {
        this.column = column;
        this.row = row;
    }

    /** Returns the code that a line starts with, in any case, or null. */
    public static @Nullable CardCode of(Line line) {
        if (line.size() > 0) {
            Text word = line.word(0);
            for (int i = 0; i < ALL.size(); i++) {
                if (word.isKeyword(ALL.get(i).name())) {
                    return ALL.get(i);
                }
            }
        }
        return null;
    }

    /** Returns the status of the card's column. */
    public Status column() {
        return column;
    }

    /** Returns the status of the card's row, or null if it names none. */
    public @Nullable Status row() {
        return row;
    }
}
