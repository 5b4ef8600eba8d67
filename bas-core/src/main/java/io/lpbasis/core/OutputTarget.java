package io.lpbasis.core;

import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that an {@link Output} says. It has either a path or a stream. */
record OutputTarget(
        @Nullable Path path,
        @Nullable OutputStream stream,
        @Nullable String format) {
    OutputTarget withFormat(String name) {
        return new OutputTarget(path, stream, name);
    }
}
