package io.lpbasis.core;

import java.util.Locale;

/** The status of a column or row in a basis. */
public enum Status {
    /** In the basis. */
    BASIC,
    /** Nonbasic at its lower bound. For a row, see {@link RowSides}. */
    LOWER,
    /** Nonbasic at its upper bound. For a row, see {@link RowSides}. */
    UPPER,
    /** Nonbasic at zero, because it has no bounds. */
    FREE,
    /** Nonbasic between its bounds. */
    SUPERBASIC;

    /** Returns {@link #UPPER} for {@link #LOWER} and the reverse. Any other status is its own opposite. */
    public Status opposite() {
        return this == LOWER ? UPPER : this == UPPER ? LOWER : this;
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
