package io.lpbasis.compress;

import io.lpbasis.core.internal.CompressionFormat;
import io.lpbasis.core.internal.Compressor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Files compressed with bzip2. */
public final class Bzip2Compressor implements Compressor {

    @Override
    public CompressionFormat compression() {
        return CompressionFormat.BZIP2;
    }

    @Override
    public InputStream decompress(InputStream compressed) throws IOException {
        return new BZip2CompressorInputStream(compressed, true);
    }

    @Override
    public OutputStream compress(OutputStream file) throws IOException {
        return new BZip2CompressorOutputStream(file);
    }
}
