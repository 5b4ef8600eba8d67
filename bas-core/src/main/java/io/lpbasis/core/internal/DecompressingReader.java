package io.lpbasis.core.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads a stream in full blocks, and decompresses it if necessary. */
public final class DecompressingReader implements Closeable {
    /** How many bytes are read at a time. */
    public static final int BLOCK = 1 << 16;

    private static final int MAGIC = 10;

    private final InputStream source;
    private @Nullable InputStream decompressed;
    private @Nullable CompressionFormat compression;
    private int next = -1;
    private @Nullable ByteBuffer peeked;
    private @Nullable IOException sourceFailure;

    /** Reads nothing yet. */
    public DecompressingReader(InputStream source) {
        this.source = source;
    }

    /** Returns a copy of the first block, and leaves it to be read. */
    public byte[] peek() throws IOException, NotTextException {
        if (peeked == null) {
            ByteBuffer first = ByteBuffer.allocate(BLOCK);
            fill(first);
            peeked = first.flip();
        }
        byte[] copy = new byte[peeked.limit()];
        peeked.get(0, copy);
        return copy;
    }

    /** Fills what remains of a block, and returns whether anything is left to read after it. */
    public boolean fill(ByteBuffer buffer) throws IOException, NotTextException {
        if (peeked != null) {
            buffer.put(peeked);
        }
        try {
            InputStream in = decompressed == null ? open() : decompressed;
            if (next >= 0 && buffer.hasRemaining()) {
                buffer.put((byte) next);
                int count = in.readNBytes(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
                buffer.position(buffer.position() + count);
                next = buffer.hasRemaining() ? -1 : in.read();
            }
            return next >= 0;
        } catch (IOException e) {
            if (compression == null || e.equals(sourceFailure)) {
                throw e;
            }
            throw new NotTextException(compression.explain(e), true);
        }
    }

    /** Returns whether the file is compressed, so that its checksum comes last. */
    public boolean isCompressed() {
        return compression != null;
    }

    private InputStream open() throws IOException, NotTextException {
        PushbackInputStream sniffed = new PushbackInputStream(source, MAGIC) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    return super.read(into, offset, length);
                } catch (IOException e) {
                    sourceFailure = e;
                    throw e;
                }
            }

            // Otherwise GZIPInputStream takes a pause in a pipe for the end, and loses the members after it.
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] magic = sniffed.readNBytes(MAGIC);
        sniffed.unread(magic);
        CompressionFormat found = new FileSignature(magic, magic.length).archive();
        // A container may be a binary codec's file. If not, it is refused when it is decoded.
        compression = found == null || found.isContainer() ? null : found;
        InputStream in = compression == null ? sniffed : compression.decompress(sniffed);
        decompressed = in;
        next = in.read();
        return in;
    }

    @Override
    public void close() throws IOException {
        (decompressed == null ? source : decompressed).close();
    }
}
