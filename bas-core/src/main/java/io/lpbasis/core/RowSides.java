package io.lpbasis.core;

import java.util.Locale;

/**
 * What {@link Status#LOWER} and {@link Status#UPPER} mean for a row. Solvers disagree on this, so each basis records
 * its meaning.
 */
public enum RowSides {
    /** Lower means that the row's value is at its lower bound. */
    ACTIVITY,
    /** A ranged row is as in {@link #ACTIVITY}. Any other nonbasic row is lower. */
    SLACK,
    /** Lower means that the row is at its right-hand side. Upper means the other end of its range. */
    RHS;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
