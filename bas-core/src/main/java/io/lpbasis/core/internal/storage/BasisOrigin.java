package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.internal.LineExcerpt;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Where a basis was read from, so that a later diagnostic can point at its line. */
public interface BasisOrigin {
    /** For a basis that was never read. */
    BasisOrigin NONE = () -> "";

    /** Returns the name for diagnostics. */
    String name();

    /** Quotes a place, if that takes no reading. */
    default LineExcerpt excerpt(int line, int column) {
        return LineExcerpt.NONE;
    }

    /** Replaces the diagnostics that lack their lines with ones that quote them, if the input can be read again. */
    default void quote(List<Diagnostic> diagnostics) {}

    /** Records that the input holds something, such as "dual values", that the basis lacks, if its text passes a test. */
    default void skip(String what, Predicate<Reader> isIn) {}

    /** Returns the first thing that was skipped. */
    default Optional<String> skipped() throws IOException {
        return Optional.empty();
    }

    /** Returns whether the input is this file, under any name. */
    default boolean isFile(Path path) throws IOException {
        return false;
    }
}
