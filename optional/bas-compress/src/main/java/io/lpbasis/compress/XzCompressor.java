package io.lpbasis.compress;

import io.lpbasis.core.internal.CompressionFormat;
import io.lpbasis.core.internal.Compressor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Files compressed with xz. */
public final class XzCompressor implements Compressor {
    /** Four times what the strongest preset needs, so that a damaged header cannot ask for the whole heap. */
    private static final int MAX_KIB = 256 << 10;

    /** The usual preset, 6, takes 94 MB of the heap for each file that is being written. This one takes a third. */
    private static final int PRESET = 3;

    @Override
    public CompressionFormat compression() {
        return CompressionFormat.XZ;
    }

    @Override
    public InputStream decompress(InputStream compressed) throws IOException {
        return XZCompressorInputStream.builder()
                .setInputStream(compressed)
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(MAX_KIB)
                .get();
    }

    @Override
    public Optional<String> explain(IOException failure) {
        return failure instanceof MemoryLimitException
                ? Optional.of("this xz file needs more than the limit of " + (MAX_KIB >> 10)
                        + " MiB of memory; extract it with xz, or compress it with a smaller dictionary")
                : Optional.empty();
    }

    @Override
    public OutputStream compress(OutputStream file) throws IOException {
        return new XZOutputStream(file, new LZMA2Options(PRESET));
    }
}
