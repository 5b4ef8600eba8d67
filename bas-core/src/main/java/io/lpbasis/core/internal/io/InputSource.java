package io.lpbasis.core.internal.io;

import io.lpbasis.core.Input;
import io.lpbasis.core.Layout;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that an {@link Input} says. What is null is detected. */
public record InputSource(
        String name,
        @Nullable Path path,
        StreamOpener opener,
        @Nullable String format,
        @Nullable Layout layout,
        @Nullable Charset encoding,
        @Nullable Charset legacyEncoding) {
    public interface StreamOpener {
        InputStream open() throws IOException;
    }

    public InputSource with(
            @Nullable String format,
            @Nullable Layout layout,
            @Nullable Charset encoding,
            @Nullable Charset legacyEncoding) {
        return new InputSource(name, path, opener, format, layout, encoding, legacyEncoding);
    }

    public boolean canBeReadAgain() {
        return path != null && Files.isRegularFile(path);
    }

    public TextDecoder decode(DecompressingReader bytes, String encodingSetting) {
        return new TextDecoder(bytes, encoding, legacyEncoding, encodingSetting);
    }
}
