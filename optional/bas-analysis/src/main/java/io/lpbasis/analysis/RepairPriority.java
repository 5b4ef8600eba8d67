package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Ranks the basic columns and nonbasic rows that a repair should try to keep. The lowest tier is kept first. */
record RepairPriority(Basis basis, Model model) {
    /** A column this many powers of ten from its bounds, or further, is in the first tier after the free ones. */
    private static final int FAR = 4;

    /** A column this near to a bound, or nearer, is in the last tier. */
    private static final int NEAR = -4;

    /** The nearer a column's saved value is to a bound, the less the solution moves when it goes there. */
    int[] ofColumns(int[] columns) {
        return Arrays.stream(columns).map(this::ofColumn).toArray();
    }

    private int ofColumn(int column) {
        double lower = model.lower(Axis.COLUMN, column);
        double upper = model.upper(Axis.COLUMN, column);
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return 0;
        }
        OptionalDouble value = basis.columns().valueAt(column);
        double distance =
                value.isPresent() ? Math.min(value.getAsDouble() - lower, upper - value.getAsDouble()) : upper - lower;
        int power = distance > 0 ? (int) Math.ceil(Math.log10(distance)) : NEAR;
        return 1 + FAR - Math.max(NEAR, Math.min(FAR, power));
    }

    /** A basic equality is infeasible as soon as anything moves, so one counts as if its entries were larger. */
    int[] ofRows(int[] rows) {
        return Arrays.stream(rows)
                .map(row -> model.lower(Axis.ROW, row) == model.upper(Axis.ROW, row) ? 1 : 0)
                .toArray();
    }
}
