package io.lpbasis.json.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Writes a document as JSON, one entry to a line. It does not use Jackson's generator, which takes each name as a
 * string, since the names are UTF-8 already.
 */
final class JsonWriter implements DocumentWriter {
    private static final String SHORT_ESCAPES = "\"\\\b\f\n\r\t";
    private static final Text FIRST_NAME = Text.of("\n    \"");
    private static final Text NEXT_NAME = Text.of(",\n    \"");
    private static final List<Text> AFTER_NAME = Stream.of(Status.values())
            .map(status -> Text.of("\": \"" + status + "\""))
            .toList();

    private final TextOutput out;
    private String separator = "{";

    private JsonWriter(TextOutput out) {
        this.out = out;
    }

    static void write(Basis basis, TextOutput out) throws IOException {
        new JsonWriter(out).document(basis);
        out.write("\n}\n");
    }

    private TextOutput key(DocumentKey key) throws IOException {
        out.write(separator + "\n  \"" + key + "\": ");
        separator = ",";
        return out;
    }

    @Override
    public void text(DocumentKey key, String text) throws IOException {
        key(key).write('"' + escaped(text) + '"');
    }

    @Override
    public void number(DocumentKey key, long number) throws IOException {
        key(key).write(Long.toString(number));
    }

    @Override
    public void flag(DocumentKey key) throws IOException {
        key(key).write("true");
    }

    @Override
    public void list(DocumentKey key, List<String> texts) throws IOException {
        key(key).write('[');
        for (int i = 0; i < texts.size(); i++) {
            out.write(i == 0 ? FIRST_NAME : NEXT_NAME)
                    .write(escaped(texts.get(i)))
                    .write('"');
        }
        out.write("\n  ]");
    }

    @Override
    public void statuses(DocumentKey key, Statuses entries) throws IOException {
        key(key).write('{');
        for (int i = 0; i < entries.size(); i++) {
            name(entries, i, i == 0).write(AFTER_NAME.get(entries.statusAt(i).ordinal()));
        }
        out.write(entries.isEmpty() ? "}" : "\n  }");
    }

    @Override
    public void values(DocumentKey key, Statuses entries) throws IOException {
        key(key).write('{');
        boolean first = true;
        for (int i = 0; i < entries.size(); i++) {
            if (entries.valueAt(i).isPresent()) {
                double value = entries.valueAt(i).getAsDouble();
                name(entries, i, first)
                        .write("\": ")
                        .write(DocumentWriter.isWhole(value) ? Long.toString((long) value) : Double.toString(value));
                first = false;
            }
        }
        out.write("\n  }");
    }

    /** Writes up to the quote that closes a name. */
    private TextOutput name(Statuses entries, int index, boolean first) throws IOException {
        Text name = entries.nameAt(index);
        out.write(first ? FIRST_NAME : NEXT_NAME);
        return entries.hasPlainNames() && name.indexOf('"') < 0 && name.indexOf('\\') < 0
                ? out.write(name)
                : out.write(escaped(name.toString()));
    }

    /** JSON allows some control characters as they are, but a terminal would obey them. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (SHORT_ESCAPES.indexOf(c) >= 0) {
                escaped.append('\\').append("\"\\bfnrt".charAt(SHORT_ESCAPES.indexOf(c)));
            } else if (Text.isControl(c) || Character.getType(c) == Character.SURROGATE) {
                String digits = HexFormat.of().toHexDigits((char) c);
                escaped.append("\\u").append(c < 0x80 ? digits.toUpperCase(Locale.ROOT) : digits);
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
