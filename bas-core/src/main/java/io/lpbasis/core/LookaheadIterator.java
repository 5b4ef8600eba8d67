package io.lpbasis.core;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Iterates over the next lines of an input that are not blank, without consuming them. */
final class LookaheadIterator extends LineIterator {
    /** How much is shown of a line that is too long. It may be a whole document, in a format that allows that. */
    private static final int LONG_LINE_PREVIEW = 1024;

    private final TextInput in;
    private int ahead;
    private int number;
    private boolean overlong;

    LookaheadIterator(TextInput in, int linesConsumed) {
        this.in = in;
        number = linesConsumed;
    }

    @Override
    @Nullable
    Line read() throws IOException {
        while (!overlong && ahead <= in.limits().idleBytes()) {
            int length = in.decoded.lengthOfLine(ahead);
            if (length < 0) {
                return null;
            }
            overlong = length > in.limits().lineBytes();
            Line line = in.lineAt(ahead, overlong ? Math.min(length, LONG_LINE_PREVIEW) : length, ++number);
            ahead += length + 1;
            if (line.size() > 0) {
                return line;
            }
        }
        return null;
    }
}
