package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import java.util.Arrays;

/** Ranks the columns and rows of a solution by how likely they are to be basic. Tier 0 is the most likely. */
final class BasicPriority {
    /** At a vertex, in order. Those with a price come last, in a tier for each power of ten. */
    private enum Priority {
        INSIDE,
        FREE,
        MAYBE_INSIDE,
        ROW_WITH_ZERO_PRICE,
        COLUMN_WITH_ZERO_PRICE,
        ROW_OF_UNKNOWN_PRICE,
        COLUMN_OF_UNKNOWN_PRICE,
        FIXED,
        PRICED
    }

    /** Sizes are told apart from ten to minus this, up to ten to this. */
    private static final int POWERS = 14;

    static final int TIERS = 4 * POWERS + Priority.values().length;

    private static final double LEAST = Math.pow(10, -POWERS);

    private final SolutionPoint point;
    private final Model model;
    private final boolean isInterior;
    private final boolean hasTooManyInside;

    BasicPriority(SolutionPoint point) {
        this.point = point;
        model = point.model;
        int inside = 0;
        boolean priced = false;
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < model.size(axis); index++) {
                if (point.isInside(axis, index)) {
                    inside++;
                    priced |= point.hasPrice(axis, index);
                }
            }
        }
        hasTooManyInside = inside > model.size(Axis.ROW);
        isInterior = priced;
    }

    int[] of(Axis axis) {
        int[] tiers = new int[model.size(axis)];
        Arrays.setAll(tiers, index -> isInterior ? byRatio(axis, index) : atVertex(axis, index));
        return tiers;
    }

    /** In an interior point near the optimum, each entry has either a small gap to its bound or a small price. */
    private int byRatio(Axis axis, int index) {
        double price = point.price(axis, index);
        double ratio = (point.gap(axis, index) + LEAST) / ((Double.isNaN(price) ? 1 : price) + LEAST);
        return 2 * POWERS - power(ratio);
    }

    private int atVertex(Axis axis, int index) {
        Priority priority = priority(axis, index);
        if (priority == Priority.INSIDE) {
            // If not all can be basic, those nearest to a bound move least in going there.
            return hasTooManyInside ? 2 * POWERS - power(point.gap(axis, index)) : 0;
        }
        return 2 * POWERS + priority.ordinal() + (priority == Priority.PRICED ? power(point.price(axis, index)) : 0);
    }

    private Priority priority(Axis axis, int index) {
        boolean isRow = axis == Axis.ROW;
        if (point.isInside(axis, index)) {
            return Priority.INSIDE;
        } else if (point.hasPrice(axis, index)) {
            return Priority.PRICED;
        } else if (Double.isInfinite(point.gap(axis, index))) {
            return Priority.FREE;
        } else if (point.mayBeInside(axis, index)) {
            return Priority.MAYBE_INSIDE;
        } else if (model.lower(axis, index) == model.upper(axis, index)) {
            return Priority.FIXED;
        } else if (Double.isNaN(point.price(axis, index))) {
            return isRow ? Priority.ROW_OF_UNKNOWN_PRICE : Priority.COLUMN_OF_UNKNOWN_PRICE;
        }
        return isRow ? Priority.ROW_WITH_ZERO_PRICE : Priority.COLUMN_WITH_ZERO_PRICE;
    }

    /** Returns a size's power of ten, counted from the least. */
    private static int power(double size) {
        return (int) Math.max(0, Math.min(2 * POWERS, Math.floor(Math.log10(size)) + POWERS));
    }
}
