package io.lpbasis.core;

/** Columns or rows. A column and a row may have the same name. */
public enum Axis {
    /** The variables of the LP. */
    COLUMN,
    /** The constraints of the LP, without the objective. */
    ROW;

    /** Returns the status of an entry that a patch does not list: lower for a column, and basic for a row. */
    public Status standardStatus() {
        return this == COLUMN ? Status.LOWER : Status.BASIC;
    }

    /** Returns {@code column} or {@code row}. */
    @Override
    public String toString() {
        return this == COLUMN ? "column" : "row";
    }

    /** Returns whether a file like BAS has no card for a status. That is true of a basic row and of a free column. */
    public boolean goesUnsaid(Status status) {
        return status == (this == ROW ? Status.BASIC : Status.FREE);
    }
}
