package io.lpbasis.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** A compression format that the JDK lacks. The core looks for one only when it meets such a file. */
public interface Compressor {
    /** Returns the format that this handles. */
    CompressionFormat compression();

    /** Returns the decompressed bytes of every part of a file. */
    InputStream decompress(InputStream compressed) throws IOException;

    /** Returns what to tell the user if a failure to decompress does not mean that the file is damaged. */
    default Optional<String> explain(IOException failure) {
        return Optional.empty();
    }

    /** Returns a stream that compresses what it is given, and finishes the file when it is closed. */
    OutputStream compress(OutputStream file) throws IOException;
}
