package io.lpbasis.core.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a stream in full blocks, unpacking it if it is gzip. */
final class Unpacker implements Closeable {
    private final InputStream source;
    private @Nullable InputStream unpacked;
    private boolean packed;
    private int next = -1;

    Unpacker(InputStream source) {
        this.source = source;
    }

    /** Fills what remains of a buffer, and returns whether anything is left to read after it. */
    boolean fill(ByteBuffer buffer) throws IOException, UnreadableException {
        try {
            InputStream in = unpacked == null ? open() : unpacked;
            if (next >= 0 && buffer.hasRemaining()) {
                buffer.put((byte) next);
                int count = in.readNBytes(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
                buffer.position(buffer.position() + count);
                next = buffer.hasRemaining() ? -1 : in.read();
            }
            return next >= 0;
        } catch (EOFException | ZipException e) {
            if (!packed) {
                throw e;
            }
            String fault = e instanceof EOFException ? "cut short" : "damaged";
            throw new UnreadableException("this gzip file is " + fault + "; copy or save it again", true);
        }
    }

    boolean isPacked() {
        return packed;
    }

    private InputStream open() throws IOException {
        PushbackInputStream sniffed = new PushbackInputStream(source, 2) {
            // Otherwise GZIPInputStream takes a pause in a pipe for the end, and loses the members after it.
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] magic = sniffed.readNBytes(2);
        sniffed.unread(magic);
        packed = magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B;
        InputStream in = packed ? new GZIPInputStream(sniffed, Decoder.BLOCK) : sniffed;
        unpacked = in;
        next = in.read();
        return in;
    }

    @Override
    public void close() throws IOException {
        (unpacked == null ? source : unpacked).close();
    }
}
