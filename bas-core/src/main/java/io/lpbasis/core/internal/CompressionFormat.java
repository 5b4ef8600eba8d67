package io.lpbasis.core.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The ways of packing a file. Zip and zstd are known only in order to refuse them by name. */
public enum CompressionFormat {
    GZIP("gzip", ".gz"),
    BZIP2("bzip2", ".bz2"),
    XZ("xz", ".xz"),
    ZIP("zip", ".zip"),
    ZSTD("zstd", ".zst");

    final String suffix;
    private final String label;

    CompressionFormat(String label, String suffix) {
        this.label = label;
        this.suffix = suffix;
    }

    InputStream unpack(InputStream packed) throws IOException, NotTextException {
        if (this == GZIP) {
            return new GZIPInputStream(packed, TextDecoder.BLOCK);
        }
        Compressor packing = packing();
        if (packing == null) {
            throw new NotTextException("this is a binary " + this + " archive; unpack it, or " + remedy(), true);
        }
        return packing.unpack(new BufferedInputStream(packed, TextDecoder.BLOCK));
    }

    /** Returns a stream that packs what it is given. Closing it closes the file. */
    public OutputStream pack(OutputStream file) throws IOException {
        if (this == GZIP) {
            return new GZIPOutputStream(file, TextDecoder.BLOCK);
        }
        Compressor packing = packing();
        if (packing == null) {
            throw new IOException(
                    "a " + this + " file cannot be written; drop " + suffix + " from the name, or " + remedy());
        }
        return packing.pack(new BufferedOutputStream(file, TextDecoder.BLOCK));
    }

    private @Nullable Compressor packing() {
        for (Compressor packing : ServiceLoader.load(Compressor.class, Compressor.class.getClassLoader())) {
            if (packing.compression() == this) {
                return packing;
            }
        }
        return null;
    }

    private String remedy() {
        return this == ZIP || this == ZSTD ? "use gzip" : "add the artifact io.lpbasis:bas-compress";
    }

    @Override
    public String toString() {
        return label;
    }
}
