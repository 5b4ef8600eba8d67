package io.lpbasis.core.internal.storage;

import static io.lpbasis.core.internal.storage.StandardBasis.isStandard;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Status;

/** The basis that a BAS file is a patch of: every row is basic, and every column is at its lower bound. */
public final class StandardBasis {
    private StandardBasis() {}

    /** Returns whether a status is the one that goes without saying. A nonbasic column with no bounds is always free. */
    public static boolean isStandard(Axis axis, Status status) {
        return status == axis.standardStatus() || (axis == Axis.COLUMN && status == Status.FREE);
    }

    public static boolean differ(Axis axis, Status one, Status other) {
        return one != other && !(isStandard(axis, one) && isStandard(axis, other));
    }

    /** Returns the entries that do not have the standard status. They are the smallest patch with the same meaning. */
    public static AxisStorage changesIn(Axis axis, AxisStorage table) {
        return table.filter(index -> !isStandard(axis, table.status(index)));
    }
}
