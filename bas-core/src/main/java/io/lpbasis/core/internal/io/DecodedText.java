package io.lpbasis.core.internal.io;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.diagnostics.DiagnosticCollector.limitMessage;

import io.lpbasis.core.Limits;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.LineExcerpt;
import io.lpbasis.core.internal.NotTextException;
import io.lpbasis.core.internal.TextBuffer;
import io.lpbasis.core.internal.TextDecoder;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Decodes an input as far as it is read, reports the progress, and stops text that adds nothing. */
public final class DecodedText {
    /** How many times more idle text a parser may read, if it returns nothing before the end. */
    static final long WHOLE_DOCUMENT = 16;

    public final TextBuffer window;
    public final DiagnosticCollector problems;
    private final TextDecoder decoder;
    private final Limits limits;
    private long lastProgress;
    private long allowance;
    private boolean onlyAscii = true;

    public DecodedText(TextDecoder decoder, TextBuffer window, DiagnosticCollector problems) {
        this.decoder = decoder;
        this.window = window;
        this.problems = problems;
        limits = problems.reporting.limits();
        allowance = limits.idleBytes();
    }

    public Charset charset() {
        return decoder.byteEncoding();
    }

    public boolean isAscii() {
        return onlyAscii;
    }

    public Reader reader() {
        allowance = WHOLE_DOCUMENT * limits.idleBytes();
        return new DecodedTextReader(this);
    }

    public void madeProgress() {
        lastProgress = window.offset();
        allowance = limits.idleBytes();
    }

    /** For a reader that does not count lines. */
    public void requireProgress() {
        if (isIdle()) {
            requireProgress(lastPlace().line());
        }
    }

    /** Reads on to a place, to quote it. */
    LineExcerpt seekExcerpt(int line, int column) throws IOException {
        while (window.placeOf(window.end).isBefore(line, column + 200) && fill()) {
            window.position = Math.max(0, window.end - 1);
        }
        return window.excerpt(line, column);
    }

    /** Reads to the end of a compressed file, since only there does damage show. */
    public void verifyChecksum() throws IOException {
        while (decoder.isCompressed() && !isIdle() && fill()) {
            window.position = window.end;
        }
    }

    /** Consumes whole characters up to the size of a block, or returns null at the end. */
    @Nullable
    Text nextBlock() throws IOException {
        requireProgress();
        while (window.remaining() == 0) {
            if (!fill()) {
                return null;
            }
        }
        int from = window.position;
        window.consume(DecompressingReader.BLOCK);
        return CORE.text(window.bytes, from, window.position);
    }

    private boolean isIdle() {
        return window.offset() - lastProgress > allowance;
    }

    public TextBuffer.Place lastPlace() {
        int index = window.position;
        return window.placeOf(index > 0 && window.bytes[index - 1] == '\n' ? index - 1 : index);
    }

    public void requireProgress(int line) {
        if (isIdle()) {
            throw problems.fail(
                    line, 1, limitMessage("blank, repeated or invalid text goes on past", allowance, "bytes"));
        }
    }

    /** Returns the length of the line that starts {@code ahead} bytes on, or -1 at the end. Gives up past the limit. */
    public int lengthOfLine(int ahead) throws IOException {
        int scanned = 0;
        do {
            int start = window.position + ahead;
            int end = ByteScanner.indexOf(window.bytes, start + scanned, window.end, (byte) '\n');
            if (end >= 0) {
                return end - start;
            }
            scanned = Math.max(0, window.end - start);
        } while (scanned <= limits.lineBytes() && fill());
        return scanned == 0 ? -1 : scanned;
    }

    /** Decodes another block, and returns false at the end. */
    public boolean fill() throws IOException {
        try {
            ByteBuffer block = decoder.next();
            if (block == null) {
                return false;
            }
            int length = block.remaining();
            window.append(block);
            onlyAscii = onlyAscii && ByteScanner.isAscii(window.bytes, window.end - length, window.end);
            problems.reporting.progress().accept(length);
            String assumption = decoder.takeWarning();
            if (assumption != null) {
                // The text that it is about comes with the next block.
                TextBuffer.Place place = window.placeOf(window.end);
                boolean atPlace = fill();
                problems.warnOfEncoding(atPlace ? place.line() : 0, atPlace ? place.column() : 0, assumption);
            }
            return true;
        } catch (NotTextException e) {
            TextBuffer.Place place = e.isAboutWholeFile() ? new TextBuffer.Place(0, 0) : window.placeOf(window.end);
            throw problems.fail(place.line(), place.column(), e.getMessage());
        }
    }
}
