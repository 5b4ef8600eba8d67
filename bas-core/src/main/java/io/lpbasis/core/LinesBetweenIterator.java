package io.lpbasis.core;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines between a file's heading and its last line. See {@link TextInput#linesBetween}. */
final class LinesBetweenIterator extends LineIterator {
    private final TextInput in;
    private final String last;
    private boolean ended;

    LinesBetweenIterator(TextInput in, String first, String last) throws IOException {
        this.in = in;
        this.last = last;
        Line heading = requireLine();
        if (!is(heading, first)) {
            throw in.fail(heading, 0, "the line " + Text.quote(first) + " belongs here; start the file with it");
        }
    }

    @Override
    @Nullable
    Line read() throws IOException {
        if (ended) {
            return null;
        }
        Line line = requireLine();
        if (!is(line, last)) {
            return line;
        }
        ended = true;
        Line stray = in.nextNonBlankLine();
        if (stray != null) {
            in.error(stray, 0, "text follows the line " + Text.quote(last) + "; move it above, or remove it");
        }
        return null;
    }

    private Line requireLine() throws IOException {
        Line line = in.nextNonBlankLine();
        if (line == null) {
            throw in.failAtEnd("the file ends before the line " + Text.quote(last)
                    + ", so it is cut short; copy it again, or add that line if it is complete");
        }
        return line;
    }

    private static boolean is(Line line, String keywords) {
        return line.from(0).isKeyword(keywords);
    }
}
