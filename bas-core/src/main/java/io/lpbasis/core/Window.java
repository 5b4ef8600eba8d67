package io.lpbasis.core;

import io.lpbasis.core.internal.Bytes;
import io.lpbasis.core.internal.Decoder;
import java.nio.ByteBuffer;

/**
 * The decoded text around the reading position: what is still to be read, and enough of the past to quote a line.
 *
 * <p>Bytes are appended but never overwritten, so a {@link Text} may keep pointing at them.
 */
final class Window {
    /** More than a parser reads ahead of the token that it complains about. */
    private static final int HISTORY = 2 * Decoder.BLOCK;

    byte[] bytes = new byte[0];
    int position;
    int end;

    private long discarded;
    private Place start = new Place(1, 1);

    /** A line and a column, both from 1. */
    record Place(int line, int column) {
        boolean isBefore(int otherLine, int otherColumn) {
            return line < otherLine || (line == otherLine && column < otherColumn);
        }
    }

    /** Returns how many bytes have been consumed since the start of the input. */
    long offset() {
        return discarded + position;
    }

    int remaining() {
        return end - position;
    }

    /** Consumes so many bytes, or as many as there are, and then the rest of the last character. */
    Text take(int length) {
        int from = position;
        position += Math.min(length, remaining());
        while (position < end && !Bytes.startsCharacter(bytes[position])) {
            position++;
        }
        return new Text(bytes, from, position);
    }

    void append(ByteBuffer block) {
        int length = block.remaining();
        if (length > bytes.length - end) {
            int from = Math.max(0, position - HISTORY);
            while (from > 0 && !Bytes.startsCharacter(bytes[from])) {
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

    Place placeOf(int index) {
        int lineStart = index;
        while (lineStart > 0 && bytes[lineStart - 1] != '\n') {
            lineStart--;
        }
        int column = (lineStart == 0 ? start.column : 1) + new Text(bytes, lineStart, index).width();
        return new Place(start.line + Bytes.count(bytes, 0, lineStart, (byte) '\n'), column);
    }

    /** Quotes a place, if it is still in the window. */
    Excerpt excerpt(int line, int column) {
        int from = 0;
        for (int skipped = start.line; skipped < line; skipped++) {
            from = Bytes.indexOf(bytes, from, end, (byte) '\n') + 1;
            if (from == 0) {
                return Excerpt.NONE;
            }
        }
        int character = column - (line == start.line ? start.column : 1);
        if (line < start.line || character < 0) {
            return Excerpt.NONE;
        }
        int to = Bytes.indexOf(bytes, from, end, (byte) '\n');
        return Excerpt.around(new Text(bytes, from, to < 0 ? end : to).toString(), character);
    }
}
