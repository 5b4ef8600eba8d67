package io.lpbasis.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Gives their types back to the scalars of XML and properties, which are all text. A title that looks like a number
 * stays as it was typed, since the document's reader takes any scalar for text.
 */
final class ScalarTyper extends JsonGeneratorDelegate {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    ScalarTyper(JsonGenerator json) {
        super(json, false);
    }

    @Override
    public void writeString(char[] text, int offset, int length) throws IOException {
        writeString(new String(text, offset, length));
    }

    @Override
    public void writeString(String text) throws IOException {
        if (NUMBER.matcher(text).matches()) {
            delegate.writeNumber(text);
        } else if (text.isEmpty()) {
            // XML has an empty mapping as empty text.
            delegate.writeNull();
        } else {
            delegate.writeString(text);
        }
    }
}
