package io.lpbasis.core;

/**
 * A column or row whose status differs between two bases.
 *
 * @param axis whether it is a column or a row
 * @param name its name
 * @param from its status in the first basis
 * @param to its status in the second basis
 */
public record Difference(Axis axis, String name, Status from, Status to) {
    /** The kind of change. */
    public enum Kind {
        /** It became basic. */
        ENTERED,
        /** It became nonbasic. */
        LEFT,
        /** It is nonbasic in both bases, but has another status, such as the other bound. */
        CHANGED_BOUND
    }

    /** Returns the kind of change. */
    public Kind kind() {
        return to == Status.BASIC ? Kind.ENTERED : from == Status.BASIC ? Kind.LEFT : Kind.CHANGED_BOUND;
    }
}
