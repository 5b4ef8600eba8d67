package io.lpbasis.compress;

import io.lpbasis.core.internal.Packing;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Files packed with xz. */
public final class Xz implements Packing {
    /** Four times what the strongest preset needs, so that a damaged header cannot ask for the whole heap. */
    private static final int MOST_KIB = 256 << 10;

    /** Makes the packing. */
    public Xz() {}

    @Override
    public String name() {
        return "xz";
    }

    @Override
    public InputStream unpack(InputStream packed) throws IOException {
        return XZCompressorInputStream.builder()
                .setInputStream(packed)
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(MOST_KIB)
                .get();
    }
}
