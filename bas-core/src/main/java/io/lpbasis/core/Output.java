package io.lpbasis.core;

import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Somewhere to write, and perhaps in which format. Immutable. */
public final class Output {
    final @Nullable Path path;
    final @Nullable OutputStream stream;
    final @Nullable String format;

    private Output(@Nullable Path path, @Nullable OutputStream stream, @Nullable String format) {
        this.path = path;
        this.stream = stream;
        this.format = format;
    }

    /**
     * Writes a file, packed if its name ends in {@code .gz}, or with {@code bas-compress} in {@code .bz2} or {@code
     * .xz}. It is written beside the old one and moved into place, so that a failure leaves the old one whole.
     */
    public static Output to(Path path) {
        return new Output(path, null, null);
    }

    /** Writes to a stream, flushes it and leaves it open. */
    public static Output to(OutputStream stream) {
        return new Output(null, stream, null);
    }

    /** States the format, by a {@link Codec#name}. Without it the file's extension decides. */
    public Output withFormat(String format) {
        return new Output(path, stream, format);
    }
}
