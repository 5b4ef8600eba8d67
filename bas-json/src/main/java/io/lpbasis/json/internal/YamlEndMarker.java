package io.lpbasis.json.internal;

import java.io.Reader;

/**
 * The first and last comments of the YAML that bas writes. Truncated block YAML is still valid, so a file that has the
 * first comment must have the last. An editor keeps both comments or drops both.
 */
final class YamlEndMarker extends ObservingReader {
    static final String CLOSING = "# end";
    static final String OPENING = "# LP basis, down to \"" + CLOSING + "\"";

    private static final String WANTED = "\n" + CLOSING;

    private int matched;

    YamlEndMarker(Reader in) {
        super(in);
    }

    boolean sawClosing() {
        return matched == WANTED.length();
    }

    @Override
    void observe(char[] text, int from, int to) {
        for (int i = from; i < to && !sawClosing(); i++) {
            // An editor may indent the comment.
            boolean indent = matched == 1 && text[i] == ' ';
            matched = text[i] == WANTED.charAt(matched) ? matched + 1 : text[i] == '\n' || indent ? 1 : 0;
        }
    }
}
