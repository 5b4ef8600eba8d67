package io.lpbasis.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The coming lines of an input that have a word, which stay unconsumed. */
final class Lookahead implements Iterator<Line> {
    /** How much is shown of a line that is too long. It may be a whole document, in a format that allows that. */
    private static final int GLIMPSE = 1024;

    private final TextInput in;
    private int ahead;
    private int number;
    private boolean overlong;
    private @Nullable Line next;

    Lookahead(TextInput in, int linesConsumed) {
        this.in = in;
        number = linesConsumed;
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null && !overlong && ahead <= in.limits().idleBytes()) {
                int length = in.lengthOfLine(ahead);
                if (length < 0) {
                    return false;
                }
                overlong = length > in.limits().lineBytes();
                Line line = in.lineAt(ahead, overlong ? Math.min(length, GLIMPSE) : length, ++number);
                next = line.size() == 0 ? null : line;
                ahead += length + 1;
            }
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Line next() {
        Line line = hasNext() ? next : null;
        if (line == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return line;
    }
}
