package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import java.util.Arrays;

/** How strong a claim each column and row of a point has to be basic, as a tier of which 0 is the strongest. */
final class BasicPriority {
    /** At a vertex, in order. Those with a price come last, in a tier for each power of ten. */
    private enum Claim {
        INSIDE,
        FREE,
        UNPRICED_ROW,
        UNPRICED_COLUMN,
        ROW_OF_UNKNOWN_PRICE,
        COLUMN_OF_UNKNOWN_PRICE,
        FIXED,
        PRICED
    }

    /** Sizes are told apart from ten to minus this, up to ten to this. */
    private static final int POWERS = 14;

    static final int TIERS = 4 * POWERS + Claim.values().length;

    private static final double LEAST = Math.pow(10, -POWERS);

    private final SolutionPoint point;
    private final Model model;
    private final boolean isInterior;
    private final boolean isCrowded;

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
        isCrowded = inside > model.size(Axis.ROW);
        isInterior = priced;
    }

    int[] of(Axis axis) {
        int[] tiers = new int[model.size(axis)];
        Arrays.setAll(tiers, index -> isInterior ? byRatio(axis, index) : atVertex(axis, index));
        return tiers;
    }

    /** On the way to the optimum, either the gap or the price of each entry vanishes. */
    private int byRatio(Axis axis, int index) {
        double price = point.price(axis, index);
        double ratio = (point.gap(axis, index) + LEAST) / ((Double.isNaN(price) ? 1 : price) + LEAST);
        return 2 * POWERS - power(ratio);
    }

    private int atVertex(Axis axis, int index) {
        Claim claim = claim(axis, index);
        if (claim == Claim.INSIDE) {
            // If not all can be basic, those nearest to a bound move least in going there.
            return isCrowded ? 2 * POWERS - power(point.gap(axis, index)) : 0;
        }
        return 2 * POWERS + claim.ordinal() + (claim == Claim.PRICED ? power(point.price(axis, index)) : 0);
    }

    private Claim claim(Axis axis, int index) {
        boolean isRow = axis == Axis.ROW;
        if (point.isInside(axis, index)) {
            return Claim.INSIDE;
        } else if (point.hasPrice(axis, index)) {
            return Claim.PRICED;
        } else if (Double.isInfinite(point.gap(axis, index))) {
            return Claim.FREE;
        } else if (model.lower(axis, index) == model.upper(axis, index)) {
            return Claim.FIXED;
        } else if (Double.isNaN(point.price(axis, index))) {
            return isRow ? Claim.ROW_OF_UNKNOWN_PRICE : Claim.COLUMN_OF_UNKNOWN_PRICE;
        }
        return isRow ? Claim.UNPRICED_ROW : Claim.UNPRICED_COLUMN;
    }

    /** Returns a size's power of ten, counted from the least. */
    private static int power(double size) {
        return (int) Math.max(0, Math.min(2 * POWERS, Math.floor(Math.log10(size)) + POWERS));
    }
}
