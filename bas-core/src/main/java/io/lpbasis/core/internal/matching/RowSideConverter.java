package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.internal.storage.AxisStorage;

/** Converts the statuses of rows between {@link RowSides#ACTIVITY} and the other meanings. */
public final class RowSideConverter {
    private RowSideConverter() {}

    /** Returns the side by activity of a row that is at {@code side} in the given meaning. */
    static Status toActivity(RowSides meaning, Status side, Model model, int row) {
        return meaning == RowSides.RHS && CORE.storage(model).rhsIsUpper(row) ? side.opposite() : side;
    }

    /** Returns a basis that has been applied to a model, with its rows in the given meaning. */
    public static Basis convert(Basis applied, RowSides meaning, Model model) {
        if (meaning == applied.rowSides()) {
            return applied;
        }
        AxisStorage before = CORE.table(applied.rows());
        AxisStorage rows = new AxisStorage(before.names);
        for (int row = 0; row < rows.size(); row++) {
            rows.assign(row, before, row);
            rows.setStatus(row, fromActivity(meaning, before.status(row), model, row));
        }
        return CORE.build(applied.toBuilder().rowSides(meaning), CORE.table(applied.columns()), rows);
    }

    private static Status fromActivity(RowSides meaning, Status side, Model model, int row) {
        if (model.hasTwoSides(Axis.ROW, row)) {
            return toActivity(meaning, side, model, row);
        }
        return meaning != RowSides.ACTIVITY && side == Status.UPPER ? Status.LOWER : side;
    }
}
