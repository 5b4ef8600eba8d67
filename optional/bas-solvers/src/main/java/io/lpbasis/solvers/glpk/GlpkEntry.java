package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;

/**
 * The line of a row or column in GLPK's file.
 *
 * @param fixed whether the status says that both bounds are equal
 * @param value its value, or NaN if the file has none
 */
record GlpkEntry(Status status, boolean fixed, double value, int line, int column) {
    /** Wide enough for a solver's tolerance on a scaled model, and far below a difference between two columns. */
    private static final double TOLERANCE = 1e-5;

    /**
     * Returns whether the bounds of a model's entry allow this; {@code feasible} says that basic ones keep them too.
     */
    boolean fits(Model model, Axis axis, int index, boolean feasible) {
        double lower = model.lower(axis, index);
        double upper = model.upper(axis, index);
        // GLPK takes 1e30 for a number.
        if (Double.isNaN(value) || Math.abs(value) >= 1e20) {
            return true;
        }
        return switch (status) {
            case LOWER -> isAt(lower) && (!fixed || isAt(upper));
            case UPPER -> isAt(upper);
            case FREE -> Double.isInfinite(lower) && Double.isInfinite(upper);
            case BASIC, SUPERBASIC -> !feasible || isAt(Math.max(lower, Math.min(upper, value)));
        };
    }

    boolean isAt(double number) {
        return Math.abs(value - number) <= TOLERANCE * (1 + Math.abs(value));
    }
}
