package io.lpbasis.json.internal;

import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Writes a document as block YAML. It does not use Jackson's generator, which quotes by the rules of only one version
 * of YAML, and is many times slower.
 */
record YamlWriter(TextOutput out) implements DocumentWriter {
    /** A longer key, counted after escaping, must be marked with a question mark. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private static final List<Text> AFTER_NAME = Stream.of(Status.values())
            .map(status -> Text.of(": " + status + "\n"))
            .toList();

    @Override
    public void text(DocumentKey key, String text) throws IOException {
        out.write(key + ": ").write(YamlScalars.format(text)).write('\n');
    }

    @Override
    public void number(DocumentKey key, long number) throws IOException {
        out.write(key + ": " + number + "\n");
    }

    @Override
    public void flag(DocumentKey key) throws IOException {
        out.write(key + ": true\n");
    }

    @Override
    public void list(DocumentKey key, List<String> texts) throws IOException {
        out.write(key + ":\n");
        for (String text : texts) {
            out.write("  - ").write(YamlScalars.format(text)).write('\n');
        }
    }

    @Override
    public void statuses(DocumentKey key, Statuses entries) throws IOException {
        out.write(key + (entries.isEmpty() ? ": {}\n" : ":\n"));
        for (int i = 0; i < entries.size(); i++) {
            name(entries.nameAt(i));
            out.write(AFTER_NAME.get(entries.statusAt(i).ordinal()));
        }
    }

    @Override
    public void values(DocumentKey key, Statuses entries) throws IOException {
        out.write(key + ":\n");
        for (int i = 0; i < entries.size(); i++) {
            OptionalDouble value = entries.valueAt(i);
            if (value.isPresent()) {
                name(entries.nameAt(i));
                out.write(": ").write(YamlScalars.format(value.getAsDouble())).write('\n');
            }
        }
    }

    private void name(Text name) throws IOException {
        Text key = YamlScalars.format(name);
        out.blanks(2);
        if (key.length() > LONGEST_SIMPLE_KEY) {
            out.write("? ").write(key).write("\n  ");
        } else {
            out.write(key);
        }
    }
}
