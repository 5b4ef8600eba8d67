package io.lpbasis.json.internal;

import java.io.Reader;

/** Looks for comments in YAML as it passes, since the parser drops them without a sign. */
final class YamlCommentFinder extends ObservingReader {
    /** Stands for the closing quote while a comment lasts. */
    private static final char LINE_END = '\n';

    private final StringBuilder comment = new StringBuilder();
    private boolean found;

    /** The character that ends the current quoted text or comment, or 0 outside both. */
    private char closing;

    private boolean escaped;
    private boolean justClosed;
    private char previous = LINE_END;
    private char lastNonBlank = LINE_END;

    YamlCommentFinder(Reader in) {
        super(in);
    }

    /** Returns whether there has been one, other than the {@link YamlEndMarker}. */
    boolean found() {
        String last = comment.toString().strip();
        return found || !(last.isEmpty() || last.equals(YamlEndMarker.OPENING) || last.equals(YamlEndMarker.CLOSING));
    }

    @Override
    void observe(char[] text, int from, int to) {
        for (int i = closing == 0 ? firstOfInterest(text, from, to) : from; i < to; i++) {
            look(text[i]);
        }
    }

    /** Most of a large file has no quote and no comment. Of that, only the last character that is not blank counts. */
    private static int firstOfInterest(char[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] != '#' && text[at] != '"' && text[at] != '\'') {
            at++;
        }
        do {
            at--;
        } while (at > from && text[at] == ' ');
        return Math.max(at, from);
    }

    private void look(char c) {
        boolean afterQuote = justClosed;
        justClosed = false;
        if (closing == LINE_END) {
            inComment(c);
        } else if (closing != 0) {
            justClosed = c == closing && !escaped;
            closing = c == LINE_END || justClosed ? 0 : closing;
            escaped = closing == '"' && c == '\\' && !escaped;
        } else if (c == '#' && previous <= ' ') {
            closing = LINE_END;
            inComment(c);
        } else if ((c == '"' || c == '\'') && (afterQuote || opensScalar())) {
            // Two single quotes in a row stand for one.
            closing = c;
        }
        previous = c;
        lastNonBlank = c == ' ' ? lastNonBlank : c;
    }

    private void inComment(char c) {
        if (c == LINE_END) {
            found = found();
            comment.setLength(0);
            closing = 0;
        } else if (comment.length() <= 2 * YamlEndMarker.OPENING.length()) {
            comment.append(c);
        }
    }

    /** A quote in the middle of a plain name is part of it. */
    private boolean opensScalar() {
        return "\n:[{,".indexOf(lastNonBlank) >= 0 || (previous == ' ' && (lastNonBlank == '-' || lastNonBlank == '?'));
    }
}
