package io.lpbasis.core;

import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that an {@link Input} says. What is null is detected. */
record InputSource(
        String name,
        @Nullable Path path,
        StreamOpener opener,
        @Nullable String format,
        @Nullable Layout layout,
        @Nullable Charset encoding,
        @Nullable Charset legacyEncoding) {
    interface StreamOpener {
        InputStream open() throws IOException;
    }

    InputSource with(
            @Nullable String format,
            @Nullable Layout layout,
            @Nullable Charset encoding,
            @Nullable Charset legacyEncoding) {
        return new InputSource(name, path, opener, format, layout, encoding, legacyEncoding);
    }

    boolean canBeReadAgain() {
        return path != null && Files.isRegularFile(path);
    }

    TextDecoder decode(DecompressingReader bytes, String encodingSetting) {
        return new TextDecoder(bytes, encoding, legacyEncoding, encodingSetting);
    }
}
