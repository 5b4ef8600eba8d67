package io.lpbasis.core.internal.solverview;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;

/**
 * A column in which a solver keeps the status of a ranged row, which it has made an equality.
 *
 * @param column its index, which comes after the model's own
 * @param reversed whether the column is at its lower bound when the row is at its upper one
 */
public record RangeColumn(int row, int column, boolean reversed) {
    /** Returns the column's status, given the row's by activity. The equality is then nonbasic. */
    public Status ofColumn(Status rowStatus, Model model) {
        if (rowStatus == Status.BASIC) {
            return Status.BASIC;
        }
        return model.hasTwoSides(Axis.ROW, row) ? turned(rowStatus) : Status.LOWER;
    }

    /** Returns the row's status by activity, given the solver's two. */
    public Status ofRow(Status equality, Status columnStatus) {
        return equality == Status.BASIC ? Status.BASIC : turned(columnStatus);
    }

    private Status turned(Status status) {
        return reversed ? status.opposite() : status;
    }
}
