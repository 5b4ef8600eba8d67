package io.lpbasis.analysis;

import io.lpbasis.core.Axis;

/**
 * A column or row that prevents a basis from being optimal.
 *
 * @param kind whether its value is out of bounds, or moving it would improve the objective
 * @param axis whether it is a column or a row
 * @param name its name
 * @param value its value or, for {@link Kind#DUAL}, its reduced cost or dual value
 * @param bound the bound that the value passes. For {@link Kind#DUAL} it is 0
 */
public record Violation(Kind kind, Axis axis, String name, double value, double bound) {
    /** Which condition is violated. */
    public enum Kind {
        /** The value is outside its bounds. */
        PRIMAL,
        /** The entry is nonbasic, and moving it would improve the objective. */
        DUAL
    }

    /** Returns by how much the value passes the bound. */
    public double amount() {
        return Math.abs(value - bound);
    }
}
