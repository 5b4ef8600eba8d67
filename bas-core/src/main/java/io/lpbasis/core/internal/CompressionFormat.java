package io.lpbasis.core.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The kinds of compressed file. */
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

    /** Returns whether bas never opens this kind itself. It names it in a message, or leaves it to a binary codec. */
    boolean isContainer() {
        return this == ZIP || this == ZSTD;
    }

    InputStream decompress(InputStream compressed) throws IOException, NotTextException {
        if (this == GZIP) {
            return new GZIPInputStream(compressed, DecompressingReader.BLOCK);
        }
        Compressor compressor = compressor();
        if (compressor == null) {
            throw new NotTextException("this is a binary " + this + " archive; extract it, or " + remedy(), true);
        }
        return compressor.decompress(new BufferedInputStream(compressed, DecompressingReader.BLOCK));
    }

    /** Returns a stream that compresses what it is given. Closing it closes the file. */
    public OutputStream compress(OutputStream file) throws IOException {
        if (this == GZIP) {
            return new GZIPOutputStream(file, DecompressingReader.BLOCK);
        }
        Compressor compressor = compressor();
        if (compressor == null) {
            throw new IOException(
                    "a " + this + " file cannot be written; drop " + suffix + " from the name, or " + remedy());
        }
        return compressor.compress(new BufferedOutputStream(file, DecompressingReader.BLOCK));
    }

    /** Returns the message for a failure to decompress. */
    String explain(IOException failure) {
        String fault = failure instanceof EOFException
                ? "cut short"
                : failure instanceof ZipException ? "damaged" : "damaged or cut short";
        return Optional.ofNullable(compressor())
                .flatMap(compressor -> compressor.explain(failure))
                .orElse("this " + this + " file is " + fault + "; copy or save it again");
    }

    private @Nullable Compressor compressor() {
        for (Compressor compressor : ServiceLoader.load(Compressor.class, Compressor.class.getClassLoader())) {
            if (compressor.compression() == this) {
                return compressor;
            }
        }
        return null;
    }

    private String remedy() {
        return isContainer() ? "use gzip" : "add the artifact io.lpbasis:bas-compress";
    }

    @Override
    public String toString() {
        return label;
    }
}
