package io.lpbasis.core.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Buffers the UTF-8 that a codec writes, and sends it on in the file's encoding. Closing it does nothing. */
public final class EncodingOutput extends OutputStream {
    private static final int BLOCK = 1 << 16;

    public final Charset charset;
    public final DiagnosticCollector problems;
    private final OutputStream sink;
    private final byte[] buffer = new byte[BLOCK];
    private int used;
    private @Nullable IOException failure;

    public EncodingOutput(OutputStream sink, Charset charset, DiagnosticCollector problems) {
        this.sink = sink;
        this.charset = charset;
        this.problems = problems;
    }

    @Override
    public void write(int b) throws IOException {
        if (used == BLOCK) {
            drain();
        }
        buffer[used++] = (byte) b;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        while (length > BLOCK - used) {
            int part = BLOCK - used;
            System.arraycopy(bytes, offset, buffer, used, part);
            used = BLOCK;
            offset += part;
            length -= part;
            drain();
        }
        System.arraycopy(bytes, offset, buffer, used, length);
        used += length;
    }

    /** Empties the buffer but for its last character, which may be incomplete. */
    private void drain() throws IOException {
        int last = used - 1;
        while (last > used - 4 && !ByteScanner.startsCharacter(buffer[last])) {
            last--;
        }
        send(last);
        System.arraycopy(buffer, last, buffer, 0, used - last);
        used -= last;
    }

    public void finish() throws IOException {
        send(used);
        used = 0;
        sink.flush();
    }

    /** Throws what the stream itself failed with, since a codec may have wrapped that or swallowed it. */
    public void throwIfFailed() throws IOException {
        if (failure != null) {
            throw failure;
        }
        problems.throwIfFailed();
    }

    private void send(int length) throws IOException {
        throwIfFailed();
        try {
            if (charset.equals(UTF_8)) {
                sink.write(buffer, 0, length);
            } else {
                sink.write(new String(buffer, 0, length, UTF_8).getBytes(charset));
            }
        } catch (IOException e) {
            failure = e;
            throw e;
        }
        problems.reporting.progress().accept(length);
    }
}
