package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/**
 * The decoded text around the reading position: what is still to be read, and enough of the past to quote a line.
 *
 * <p>Bytes are appended but never overwritten, so a slice of them stays valid.
 */
public final class TextBuffer {
    /** More than a parser reads ahead of the token that it complains about. */
    private static final int HISTORY = 2 * DecompressingReader.BLOCK;

    /** The text, up to {@link #end}. */
    public byte[] bytes = new byte[0];

    /** Where reading goes on. */
    public int position;

    /** Where the text that has come so far ends. */
    public int end;

    private long discarded;
    private Place start = new Place(1, 1);

    /** A line and a column, both from 1. */
    public record Place(int line, int column) {
        /** Returns whether this comes first. */
        public boolean isBefore(int otherLine, int otherColumn) {
            return line < otherLine || (line == otherLine && column < otherColumn);
        }
    }

    /** Returns how many bytes have been consumed since the start of the input. */
    public long offset() {
        return discarded + position;
    }

    /** Returns how many bytes are still to be read. */
    public int remaining() {
        return end - position;
    }

    /** Consumes so many bytes, or as many as there are, and then the rest of the last character. */
    public void consume(int length) {
        position += Math.min(length, remaining());
        while (position < end && !ByteScanner.startsCharacter(bytes[position])) {
            position++;
        }
    }

    /** Adds text at the end, and may forget some of the past. */
    public void append(ByteBuffer block) {
        int length = block.remaining();
        if (length > bytes.length - end) {
            int from = Math.max(0, position - HISTORY);
            while (from > 0 && !ByteScanner.startsCharacter(bytes[from])) {
                from--;
            }
            start = placeOf(from);
            byte[] next = new byte[(end - from) * 2 + length * (end == 0 ? 1 : 8)];
            System.arraycopy(bytes, from, next, 0, end - from);
            bytes = next;
            discarded += from;
            position -= from;
            end -= from;
        }
        block.get(bytes, end, length);
        end += length;
    }

    /** Returns the place of a byte. */
    public Place placeOf(int index) {
        int lineStart = index;
        while (lineStart > 0 && bytes[lineStart - 1] != '\n') {
            lineStart--;
        }
        int column = (lineStart == 0 ? start.column : 1) + ByteScanner.characters(bytes, lineStart, index);
        return new Place(start.line + ByteScanner.count(bytes, 0, lineStart, (byte) '\n'), column);
    }

    /** Quotes a place, if it is still in the window. */
    public LineExcerpt excerpt(int line, int column) {
        int from = 0;
        for (int skipped = start.line; skipped < line; skipped++) {
            from = ByteScanner.indexOf(bytes, from, end, (byte) '\n') + 1;
            if (from == 0) {
                return LineExcerpt.NONE;
            }
        }
        int character = column - (line == start.line ? start.column : 1);
        if (line < start.line || character < 0) {
            return LineExcerpt.NONE;
        }
        int to = ByteScanner.indexOf(bytes, from, end, (byte) '\n');
        return LineExcerpt.around(new String(bytes, from, (to < 0 ? end : to) - from, UTF_8), character);
    }
}
