package io.lpbasis.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator over lines that are read only when they are asked for. */
abstract class LineIterator implements Iterator<Line> {
    private @Nullable Line next;

    /** Returns the next line, or null at the end and ever after. */
    abstract @Nullable Line read() throws IOException;

    @Override
    public final boolean hasNext() {
        try {
            if (next == null) {
                next = read();
            }
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final Line next() {
        Line line = hasNext() ? next : null;
        if (line == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return line;
    }
}
