package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.internal.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something to read, and whatever the user knows better than detection does. Immutable. */
public final class Input {
    final String name;
    final @Nullable String format;
    final @Nullable Layout layout;
    final @Nullable Path path;
    private final StreamOpener source;
    private final @Nullable Charset encoding;
    private final @Nullable Charset legacyEncoding;

    private interface StreamOpener {
        InputStream open() throws IOException;
    }

    private Input(String name, @Nullable Path path, StreamOpener source) {
        this.name = name;
        this.path = path;
        this.source = source;
        format = null;
        layout = null;
        encoding = null;
        legacyEncoding = null;
    }

    private Input(
            Input original,
            @Nullable String format,
            @Nullable Layout layout,
            @Nullable Charset encoding,
            @Nullable Charset legacyEncoding) {
        name = original.name;
        path = original.path;
        source = original.source;
        this.format = format;
        this.layout = layout;
        this.encoding = encoding;
        this.legacyEncoding = legacyEncoding;
    }

    /** Reads a file. */
    public static Input of(Path path) {
        return new Input(path.toString(), path, () -> Files.newInputStream(path));
    }

    /** Reads a stream, so only once, and leaves it open. The name is for diagnostics, and its extension is a hint. */
    public static Input of(InputStream stream, String name) {
        return new Input(name, null, () -> new FilterInputStream(stream) {
            @Override
            public void close() {}
        });
    }

    /** Reads a string. The name is for diagnostics, and its extension is a hint. */
    public static Input ofString(String content, String name) {
        return new Input(name, null, () -> new ByteArrayInputStream(content.getBytes(UTF_8))).withEncoding(UTF_8);
    }

    /** States the format, by a {@link Codec#name}. */
    public Input withFormat(String format) {
        return new Input(this, format, layout, encoding, legacyEncoding);
    }

    /** States the layout. */
    public Input withLayout(Layout layout) {
        return new Input(this, format, layout, encoding, legacyEncoding);
    }

    /** States the encoding. */
    public Input withEncoding(Charset encoding) {
        return new Input(this, format, layout, encoding, legacyEncoding);
    }

    /** States the encoding to use, in place of Windows-1252 and a warning, if the input proves not to be Unicode. */
    public Input withLegacyEncoding(Charset legacyEncoding) {
        return new Input(this, format, layout, encoding, legacyEncoding);
    }

    boolean canBeReadAgain() {
        return path != null && Files.isRegularFile(path);
    }

    InputStream openBytes() throws IOException {
        return source.open();
    }

    TextDecoder decode(InputStream bytes, String encodingSetting) {
        return new TextDecoder(bytes, encoding, legacyEncoding, encodingSetting);
    }

    /** Returns the name that diagnostics use. */
    @Override
    public String toString() {
        return name;
    }
}
