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

    /** Returns the side by activity of a row that is at {@code side} in this meaning. */
    Status toActivity(Status side, Model model, int row) {
        return this == RHS && model.rhsIsUpper(row) ? side.opposite() : side;
    }

    /** Returns a basis that has been applied to a model, with its rows in this meaning. */
    Basis convert(Basis applied, Model model) {
        if (this == applied.rowSides()) {
            return applied;
        }
        AxisStorage before = applied.rows().table;
        AxisStorage rows = new AxisStorage(before.names);
        for (int row = 0; row < rows.size(); row++) {
            rows.assign(row, before, row);
            rows.setStatus(row, fromActivity(before.status(row), model, row));
        }
        return applied.toBuilder()
                .rowSides(this)
                .tables(applied.columns().table, rows)
                .build();
    }

    /** Returns, in this meaning, the side of a row that is at {@code side} by activity. */
    private Status fromActivity(Status side, Model model, int row) {
        if (this != ACTIVITY && side == Status.UPPER && !model.hasTwoSides(Axis.ROW, row)) {
            return Status.LOWER;
        }
        return model.hasTwoSides(Axis.ROW, row) ? toActivity(side, model, row) : side;
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
