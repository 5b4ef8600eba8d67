package io.lpbasis.core;

import io.lpbasis.core.internal.io.OutputTarget;
import java.io.OutputStream;
import java.nio.file.Path;

/** A file or stream to write to, and optionally its format. It is immutable. */
public final class Output {
    final OutputTarget target;

    private Output(OutputTarget target) {
        this.target = target;
    }

    /**
     * Returns an output that writes a file. bas writes a temporary file and then moves it into place, so a failure
     * leaves the old file intact.
     *
     * <p>The file is compressed if its name ends in {@code .gz}, {@code .bz2} or {@code .xz}. The last two need {@code
     * bas-compress}.
     */
    public static Output to(Path path) {
        return new Output(new OutputTarget(path, null, null));
    }

    /** Returns an output that writes to a stream. The stream is flushed, and is not closed. */
    public static Output to(OutputStream stream) {
        return new Output(new OutputTarget(null, stream, null));
    }

    /** Sets the format, by its {@link Codec#name}. By default the file's extension selects it. */
    public Output withFormat(String format) {
        return new Output(target.withFormat(format));
    }
}
