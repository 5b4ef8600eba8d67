/** Reads and writes files that are compressed with bzip2 or xz. It has no API: the core finds it when it needs it. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.compress {
    requires io.lpbasis.core;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;
    requires static org.jspecify;

    provides io.lpbasis.core.internal.Compressor with
            io.lpbasis.compress.Bzip2Compressor,
            io.lpbasis.compress.XzCompressor;
}
