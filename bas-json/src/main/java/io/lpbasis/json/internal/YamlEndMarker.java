package io.lpbasis.json.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * The first and last comments of the YAML that bas writes. Truncated block YAML is still valid, so a file that has the
 * first comment must have the last. An editor keeps both comments or drops both.
 */
final class YamlEndMarker extends FilterReader {
    static final String CLOSING = "# end";
    static final String OPENING = "# LP basis, down to \"" + CLOSING + "\"";

    /** An editor may indent the comment. */
    private static final Pattern WHOLE_LINE = Pattern.compile("\n *+" + CLOSING + "[ \t]*+\n");

    private static final int LONGEST_LINE = 200;

    private String tail = "";
    private boolean sawClosing;

    YamlEndMarker(Reader in) {
        super(in);
    }

    boolean sawClosing() {
        return sawClosing;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        String text = tail + (count < 0 ? "\n" : new String(into, offset, count));
        sawClosing |= text.contains(CLOSING) && WHOLE_LINE.matcher(text).find();
        tail = text.substring(Math.max(0, text.length() - LONGEST_LINE));
        return count;
    }
}
