package io.lpbasis.core;

/** Columns or rows. The two are separate name spaces. */
public enum Axis {
    /** The variables of the LP. */
    COLUMN,
    /** The constraints of the LP, without the objective. */
    ROW;

    /** Returns the status that a patch leaves unsaid: a column is at its lower bound, and a row is basic. */
    public Status standardStatus() {
        return this == COLUMN ? Status.LOWER : Status.BASIC;
    }

    /** Returns {@code column} or {@code row}. */
    @Override
    public String toString() {
        return this == COLUMN ? "column" : "row";
    }

    /** Returns whether a file that lists only differences has no way to give a status: a basic row, or a free column. */
    public boolean goesUnsaid(Status status) {
        return status == (this == ROW ? Status.BASIC : Status.FREE);
    }
}
