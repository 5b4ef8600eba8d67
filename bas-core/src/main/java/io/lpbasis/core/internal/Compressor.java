package io.lpbasis.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A way of packing files that the JDK lacks. It is looked for only when such a file is met. */
public interface Compressor {
    /** Returns which way this is. */
    CompressionFormat compression();

    /** Returns the unpacked bytes of every part of a file. */
    InputStream decompress(InputStream compressed) throws IOException;

    /** Returns a stream that packs what it is given, and finishes the file when it is closed. */
    OutputStream compress(OutputStream file) throws IOException;
}
