package io.lpbasis.core.internal.io;

import static io.lpbasis.core.internal.diagnostics.DiagnosticCollector.limitMessage;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Limits;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.NotTextException;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that a binary codec reads. It enforces the {@link Limits} and reports progress, as {@link TextInput} does.
 * Closing it does nothing, since the checksum of a compressed file is still to be read.
 */
public final class ByteInput extends InputStream {
    private final DecompressingReader source;
    private final DiagnosticCollector problems;
    private final ByteBuffer block =
            ByteBuffer.allocate(DecompressingReader.BLOCK).flip();

    /** A binary format often has all its names before the first status, so it always gets a whole document's. */
    private final long allowance;

    private long idleBytes;
    private @Nullable Exception failure;

    public ByteInput(DecompressingReader source, DiagnosticCollector problems) {
        this.source = source;
        this.problems = problems;
        allowance = DecodedText.WHOLE_DOCUMENT * problems.reporting.limits().idleBytes();
    }

    public void madeProgress() {
        idleBytes = 0;
    }

    @Override
    public int read() throws IOException {
        return available() > 0 ? block.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        int count = Math.min(length, available());
        block.get(into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Is 0 only at the end, since codecs often take it to mean that. */
    @Override
    public int available() throws IOException {
        if (!block.hasRemaining()) {
            throwIfFailed();
            try {
                fill();
            } catch (IOException | BasisException e) {
                failure = e;
                block.limit(0);
                throw e;
            }
        }
        return block.remaining();
    }

    private void fill() throws IOException {
        if (idleBytes > allowance) {
            throw problems.fail(limitMessage("bytes that add no entry go on past", allowance, "bytes"));
        }
        try {
            source.fill(block.clear());
        } catch (NotTextException e) {
            throw problems.fail(e.getMessage());
        }
        idleBytes += block.flip().remaining();
        problems.reporting.progress().accept(block.remaining());
    }

    /** Throws what the stream itself failed with, since a codec may have wrapped that or swallowed it. */
    public void throwIfFailed() throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof BasisException e) {
            throw e;
        }
    }

    /** Reads to the end of a compressed file, since only there does damage show. */
    public void verifyChecksum() throws IOException {
        while (source.isCompressed() && available() > 0) {
            block.position(block.limit());
        }
    }
}
