package io.lpbasis.core;

import io.lpbasis.core.internal.Excerpt;
import java.util.List;

/** Where a basis was read from, so that a later diagnostic can point there. */
interface Origin {
    /** For a basis that was never read. */
    Origin NONE = () -> "";

    /** Returns the name for diagnostics. */
    String name();

    /** Quotes a place, if that takes no reading. */
    default Excerpt excerpt(int line, int column) {
        return Excerpt.NONE;
    }

    /** Replaces the diagnostics that lack their lines with ones that quote them, if the input can be read again. */
    default void quote(List<Diagnostic> diagnostics) {}
}
