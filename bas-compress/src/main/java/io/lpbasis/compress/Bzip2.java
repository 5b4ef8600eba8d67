package io.lpbasis.compress;

import io.lpbasis.core.internal.Packing;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Files packed with bzip2. */
public final class Bzip2 implements Packing {
    /** Makes the packing. */
    public Bzip2() {}

    @Override
    public String name() {
        return "bzip2";
    }

    @Override
    public InputStream unpack(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(packed, true);
    }
}
