package io.lpbasis.json.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Codec;
import io.lpbasis.core.Line;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the two syntaxes of the document have in common. Jackson is loaded only once a file is read or written. */
public abstract class DocumentCodec implements Codec, BuiltIn {
    static final String FENCE = "this is a Markdown fence, which is not part of the document; remove the lines of ```";
    static final String COMMENT =
            "neither JSON nor YAML has comments that start with a slash; remove it, or in YAML use #";

    /** Enough for a brace and the longest key in quotes. */
    private static final int START = 16;

    private static final int LONG_START = 80;

    /** No document, but an object from the index to the cell for each column, or a list of the index, or a schema. */
    private static final String FROM_PANDAS =
            "(?!.\"version\"|.*\"(?:columns|rows)\":\\{)(?:.*\":\\{\"0\":|.*\"index\":\\[|.\"schema\":\\{\"fields\").*";

    private final List<String> names;

    /** Takes the format's name and then its other names. Each is an extension too. */
    DocumentCodec(String... names) {
        this.names = List.of(names);
    }

    @Override
    public String name() {
        return names.get(0);
    }

    @Override
    public List<String> otherNames() {
        return names.subList(1, names.size());
    }

    @Override
    public List<String> extensions() {
        return names;
    }

    @Override
    public String description() {
        return "The basis as a " + name().toUpperCase(Locale.ROOT) + " document";
    }

    @Override
    public Optional<String> schema() {
        try (InputStream in = DocumentCodec.class.getResourceAsStream("basis.schema.json")) {
            return Optional.of(new String(requireNonNull(in).readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A document that is copied from a web page or a chat often brings these along. */
    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        String first = start.next().from(0).toString();
        if (first.startsWith("{") && start(lines, LONG_START).matches(FROM_PANDAS)) {
            return Optional.of(
                    "this JSON has a table as pandas saves it by columns or with a schema, which is not read; "
                            + "save it with to_csv, or with orient='records'");
        }
        String fault = first.startsWith("```") ? FENCE : first.startsWith("//") ? COMMENT : null;
        return fault != null && start.hasNext() && recognise(List.of(start.next())) != Match.NO
                ? Optional.of(fault)
                : Optional.empty();
    }

    /** Returns whether the text opens a JSON object with one of the document's keys. */
    static boolean startsWithKey(Iterable<Line> lines) {
        String start = start(lines).replace('\'', '"');
        int end = start.indexOf('"', 2);
        return start.startsWith("{\"")
                && end > 0
                && DocumentKey.of(start.substring(2, end)) != null
                && !isRecords(lines);
    }

    /** In JSON Lines, the key {@code name} may well start a record of a table. */
    private static boolean isRecords(Iterable<Line> lines) {
        Iterator<Line> next = lines.iterator();
        return start(lines).startsWith("{\"name\"")
                && next.next().from(0).toString().endsWith("}")
                && next.hasNext();
    }

    /** Returns the first few characters that are not blank. */
    public static String start(Iterable<Line> lines) {
        return start(lines, START);
    }

    private static String start(Iterable<Line> lines, int length) {
        StringBuilder start = new StringBuilder();
        for (Iterator<Line> next = lines.iterator(); start.length() < length && next.hasNext(); ) {
            Line line = next.next();
            for (int word = 0; word < line.size() && start.length() < length; word++) {
                start.append(line.word(word));
            }
        }
        return start.substring(0, Math.min(length, start.length()));
    }
}
