package io.lpbasis.json.internal;

import java.io.Reader;

/**
 * The comments around the YAML that we write. Block YAML that is cut short is still YAML, so a file that starts with
 * the first must have the second. Being comments, both are kept by an editor, or else both dropped.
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
