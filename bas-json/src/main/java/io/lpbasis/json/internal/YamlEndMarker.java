package io.lpbasis.json.internal;

import java.io.IOException;
import java.io.Reader;

/**
 * The comments around the YAML that we write. Block YAML that is cut short is still YAML, so a file that starts with
 * the first must have the second. Being comments, both are kept by an editor, or else both dropped.
 */
final class YamlEndMarker extends Reader {
    static final String CLOSING = "# end";
    static final String OPENING = "# LP basis, down to \"" + CLOSING + "\"";

    private static final String WANTED = "\n" + CLOSING;

    private final Reader in;
    private int matched;

    YamlEndMarker(Reader in) {
        this.in = in;
    }

    boolean sawClosing() {
        return matched == WANTED.length();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        for (int i = offset; i < offset + count && !sawClosing(); i++) {
            // An editor may indent the comment.
            boolean indent = matched == 1 && into[i] == ' ';
            matched = into[i] == WANTED.charAt(matched) ? matched + 1 : into[i] == '\n' || indent ? 1 : 0;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
