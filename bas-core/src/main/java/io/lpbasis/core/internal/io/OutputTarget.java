package io.lpbasis.core.internal.io;

import io.lpbasis.core.Output;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that an {@link Output} says. It has either a path or a stream. */
public record OutputTarget(
        @Nullable Path path,
        @Nullable OutputStream stream,
        @Nullable String format) {
    public OutputTarget withFormat(String name) {
        return new OutputTarget(path, stream, name);
    }
}
