package io.lpbasis.json.internal;

import java.io.Reader;

/**
 * Notes whether a text has anything that starts a comment in one of Jackson's syntaxes, even in quotes. The parsers skip
 * comments without a word, and only they know where quotes end.
 */
public final class CommentMarkFinder extends ObservingReader {
    private boolean found;
    private char previous;

    /** Takes the text to pass on. */
    public CommentMarkFinder(Reader in) {
        super(in);
    }

    /** Returns whether the text so far has a mark. */
    public boolean found() {
        return found;
    }

    @Override
    void observe(char[] text, int from, int to) {
        for (int i = from; i < to && !found; i++) {
            char c = text[i];
            found = c == '#' || c == '!' || (previous == '/' && (c == '/' || c == '*'));
            previous = c;
        }
    }
}
