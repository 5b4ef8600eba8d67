package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.internal.io.InputSource;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file, stream or string to read. bas detects its format, layout and encoding, unless you set them. It is immutable.
 */
public final class Input {
    final InputSource source;

    private Input(InputSource source) {
        this.source = source;
    }

    private Input(String name, @Nullable Path path, InputSource.StreamOpener opener) {
        this(new InputSource(name, path, opener, null, null, null, null));
    }

    /** Returns an input that reads a file. */
    public static Input of(Path path) {
        return new Input(path.toString(), path, () -> Files.newInputStream(path));
    }

    /**
     * Returns an input that reads a stream. It can be read only once, and the stream is not closed.
     *
     * @param name the name in messages. Its extension helps to detect the format
     */
    public static Input of(InputStream stream, String name) {
        return new Input(name, null, () -> new FilterInputStream(stream) {
            @Override
            public void close() {}
        });
    }

    /**
     * Returns an input that reads a string.
     *
     * @param name the name in messages. Its extension helps to detect the format
     */
    public static Input ofString(String content, String name) {
        return new Input(name, null, () -> new ByteArrayInputStream(content.getBytes(UTF_8))).withEncoding(UTF_8);
    }

    /** Sets the format, by its {@link Codec#name}. */
    public Input withFormat(String format) {
        return new Input(source.with(format, source.layout(), source.encoding(), source.legacyEncoding()));
    }

    /** Sets the layout of a BAS or MPS file. */
    public Input withLayout(Layout layout) {
        return new Input(source.with(source.format(), layout, source.encoding(), source.legacyEncoding()));
    }

    /** Sets the encoding. */
    public Input withEncoding(Charset encoding) {
        return new Input(source.with(source.format(), source.layout(), encoding, source.legacyEncoding()));
    }

    /** Sets the encoding to use if the input is not Unicode. The default is Windows-1252, with a warning. */
    public Input withLegacyEncoding(Charset legacyEncoding) {
        return new Input(source.with(source.format(), source.layout(), source.encoding(), legacyEncoding));
    }

    /** Returns the name that messages use. */
    @Override
    public String toString() {
        return source.name();
    }
}
