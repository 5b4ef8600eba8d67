package io.lpbasis.json.internal;

import java.io.IOException;
import java.io.Reader;

/** Counts the comments in YAML as it passes, since the parser drops them without a sign. */
final class YamlComments extends Reader {
    /** Stands for the closing quote while a comment lasts. */
    private static final char LINE_END = '\n';

    private final Reader in;
    private int count;

    /** The character that ends the quoted text or the comment at hand, or 0 outside both. */
    private char closing;

    private boolean escaped;
    private char previous = LINE_END;
    private char lastNonBlank = LINE_END;

    YamlComments(Reader in) {
        this.in = in;
    }

    int count() {
        return count;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int taken = in.read(into, offset, length);
        for (int i = offset; i < offset + taken; i++) {
            look(into[i]);
        }
        return taken;
    }

    private void look(char c) {
        if (closing != 0) {
            closing = c == LINE_END || (c == closing && !escaped) ? 0 : closing;
            escaped = closing == '"' && c == '\\' && !escaped;
        } else if (c == '#' && previous <= ' ') {
            count++;
            closing = LINE_END;
        } else if ((c == '"' || c == '\'') && opensScalar(c)) {
            closing = c;
        }
        previous = c;
        lastNonBlank = c == ' ' ? lastNonBlank : c;
    }

    /** A quote in the middle of a plain name is part of it. Two single quotes in a row stand for one. */
    private boolean opensScalar(char quote) {
        return previous == quote || "\n:-?[{,".indexOf(lastNonBlank) >= 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
