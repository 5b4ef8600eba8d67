package io.lpbasis.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The lines between a file's heading and its last line. See {@link TextInput#linesBetween}. */
final class EnclosedLines implements Iterator<Line> {
    private final TextInput in;
    private final String last;
    private @Nullable Line next;
    private boolean ended;

    EnclosedLines(TextInput in, String first, String last) throws IOException {
        this.in = in;
        this.last = last;
        Line heading = requireLine();
        if (!is(heading, first)) {
            throw in.fail(heading, 0, "the line " + Text.quote(first) + " belongs here; start the file with it");
        }
    }

    @Override
    public boolean hasNext() {
        try {
            if (next == null && !ended) {
                Line line = requireLine();
                ended = is(line, last);
                next = ended ? null : line;
                Line stray = ended ? in.nextNonBlankLine() : null;
                if (stray != null) {
                    in.error(stray, 0, "text follows the line " + Text.quote(last) + "; move it above, or remove it");
                }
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

    private Line requireLine() throws IOException {
        Line line = in.nextNonBlankLine();
        if (line == null) {
            throw in.failAtEnd("the file ends before the line " + Text.quote(last)
                    + ", so it is cut short; copy it again, or add that line if it is whole");
        }
        return line;
    }

    private static boolean is(Line line, String keywords) {
        return line.from(0).isKeyword(keywords);
    }
}
