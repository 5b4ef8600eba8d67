package io.lpbasis.json.internal;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads one document from a parser of any format, and reports every fault in it that is not one of syntax. */
public final class DocumentReader {
    private static final List<Status> STATUSES = List.of(Status.values());
    private static final char[][] STATUS_NAMES =
            STATUSES.stream().map(status -> status.toString().toCharArray()).toArray(char[][]::new);

    /** With this many unknown keys before any known one, the file is not a basis. */
    private static final int FOREIGN_KEYS = 3;

    private final JsonParser parser;
    private final Draft basis;

    /** Values wait here, since they may come before the statuses. */
    private final Draft values;

    /** In XML and properties every scalar is text. In XML an empty mapping is too, and a list repeats its key. */
    private final boolean untyped;

    private final Map<DocumentKey, Integer> keyLines = new EnumMap<>(DocumentKey.class);
    private int unknownKeys;

    /** Takes a parser that is at the document's first token. */
    public DocumentReader(JsonParser parser, Draft basis) {
        this.parser = parser;
        this.basis = basis;
        values = basis.scratch();
        untyped = parser.streamReadCapabilities().isEnabled(StreamReadCapability.UNTYPED_SCALARS);
    }

    /** Reads up to the document's last token. */
    public void read() {
        // Jackson has already opened the object if it had to look for a type in it.
        JsonToken token = parser.isExpectedStartObjectToken() ? next() : parser.currentToken();
        if (token != JsonToken.PROPERTY_NAME && token != JsonToken.END_OBJECT) {
            throw noBasis();
        }
        for (; token == JsonToken.PROPERTY_NAME; token = next()) {
            DocumentKey key = key();
            next();
            if (key != null && key != DocumentKey.SCHEMA && parser.currentToken() != JsonToken.VALUE_NULL) {
                read(key);
            } else {
                parser.skipChildren();
            }
        }
        basis.takeValues(values);
    }

    private @Nullable DocumentKey key() {
        String name = parser.currentName();
        DocumentKey key = DocumentKey.of(name);
        Integer first = key == null
                ? null
                : keyLines.putIfAbsent(key, parser.currentTokenLocation().getLineNr());
        if (key == null && keyLines.isEmpty() && ++unknownKeys == FOREIGN_KEYS) {
            throw noBasis();
        } else if (key == null && name.startsWith("//")) {
            error(PastedTextFinder.COMMENT);
        } else if (key == null) {
            error("unknown key " + Text.quote(name) + "; use "
                    + oneOf(EnumSet.complementOf(EnumSet.of(DocumentKey.SCHEMA))));
        } else if (first != null && !(untyped && key == DocumentKey.COMMENTS)) {
            error("the key '" + key + "' is given twice" + (first > 0 ? ", first on line " + first : "")
                    + "; keep one");
            return null;
        }
        return key;
    }

    private void read(DocumentKey key) {
        Basis.Builder header = basis.header();
        switch (key) {
            case VERSION -> version();
            case NAME -> text("a name").ifPresent(header::name);
            case ITERATIONS -> count(Long.MAX_VALUE).ifPresent(header::iterations);
            case ROW_COUNT -> count(Integer.MAX_VALUE).ifPresent(n -> header.statedCount(Axis.ROW, (int) n));
            case COLUMN_COUNT -> count(Integer.MAX_VALUE).ifPresent(n -> header.statedCount(Axis.COLUMN, (int) n));
            case DIALECT -> text("a dialect").ifPresent(header::dialect);
            case ROW_SIDES -> choice("row sides", List.of(RowSides.values())).ifPresent(header::rowSides);
            case COMPLETE -> choice("flag", List.of(true, false)).ifPresent(header::complete);
            case COMMENTS -> comments();
            case COLUMNS -> entries(Axis.COLUMN, false);
            case ROWS -> entries(Axis.ROW, false);
            case COLUMN_VALUES -> entries(Axis.COLUMN, true);
            case ROW_VALUES -> entries(Axis.ROW, true);
            case SCHEMA -> throw new AssertionError(key);
        }
    }

    private void version() {
        long version = count(Long.MAX_VALUE).orElse(DocumentKey.CURRENT_VERSION);
        if (version != DocumentKey.CURRENT_VERSION) {
            throw fail("this document has version " + version + ", and only " + DocumentKey.CURRENT_VERSION
                    + " is known; " + "read it with a later release of bas");
        }
    }

    private void comments() {
        if (isUntypedScalar()) {
            comment();
        } else if (parser.isExpectedStartArrayToken()) {
            while (next() != JsonToken.END_ARRAY) {
                comment();
            }
        } else {
            wrong("a list of comments, as in [\"one\", \"two\"]");
        }
    }

    private void comment() {
        text("a comment")
                .ifPresent(text ->
                        basis.comment(text, parser.currentTokenLocation().getLineNr()));
    }

    private void entries(Axis axis, boolean numeric) {
        if (parser.isExpectedStartObjectToken()) {
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                entry(axis, name, numeric);
            }
        } else if (!isEmpty()) {
            throw fail("a mapping from names to " + (numeric ? "numbers" : "statuses") + " belongs here; write a name, "
                    + "a colon, a blank and its " + (numeric ? "value" : "status"));
        }
    }

    private boolean isEmpty() {
        return isUntypedScalar()
                ? parser.getString().isBlank()
                : parser.isExpectedStartArrayToken() && next() == JsonToken.END_ARRAY;
    }

    private void entry(Axis axis, String name, boolean numeric) {
        TokenStreamLocation at = parser.currentTokenLocation();
        Text text = unicode(name);
        if (untyped && name.isEmpty()) {
            // That is the key which these parsers give to text beside the entries.
            throw fail("there is text without a name among the " + axis + "s; give it one, or remove it");
        }
        next();
        if (numeric) {
            int index = values.add(axis, text, Status.LOWER, at.getLineNr(), at.getColumnNr());
            double value = value();
            if (index >= 0) {
                values.setValue(axis, index, value);
            }
        } else {
            basis.add(axis, text, status(), at.getLineNr(), at.getColumnNr());
        }
    }

    /** Looks at the parser's buffer, to spare a string for each entry. */
    private Status status() {
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            char[] text = parser.getStringCharacters();
            int from = parser.getStringOffset();
            int to = from + parser.getStringLength();
            for (int i = 0; i < STATUS_NAMES.length; i++) {
                if (Arrays.equals(text, from, to, STATUS_NAMES[i], 0, STATUS_NAMES[i].length)) {
                    return STATUSES.get(i);
                }
            }
        }
        return choice("status", STATUSES).orElse(Status.LOWER);
    }

    private double value() {
        double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : untypedNumber();
        if (!Double.isFinite(value)) {
            wrongNumber("a finite number");
            return Double.NaN;
        }
        return value;
    }

    private boolean isUntypedScalar() {
        return untyped && parser.currentToken() == JsonToken.VALUE_STRING;
    }

    private double untypedNumber() {
        return isUntypedScalar() ? unicode(parser.getString().strip()).decimal() : Double.NaN;
    }

    private OptionalLong count(long most) {
        if (DocumentWriter.isWhole(untypedNumber()) && untypedNumber() >= 0 && untypedNumber() <= most) {
            return OptionalLong.of((long) untypedNumber());
        }
        boolean whole = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                ? parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                : parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                        && DocumentWriter.isWhole(parser.getDoubleValue());
        if (whole && parser.getLongValue() >= 0 && parser.getLongValue() <= most) {
            return OptionalLong.of(parser.getLongValue());
        }
        wrongNumber("a whole number from 0 to " + most);
        return OptionalLong.empty();
    }

    private <T> Optional<T> choice(String what, List<T> choices) {
        return text("one of " + oneOf(choices)).flatMap(text -> {
            Optional<T> found = choices.stream()
                    .filter(choice -> Text.of(text.strip()).isKeyword(choice.toString()))
                    .findFirst();
            if (found.isEmpty() && text.contains("//")) {
                error(PastedTextFinder.COMMENT);
            } else if (found.isEmpty()) {
                error("unknown " + what + " " + Text.quote(text) + "; use " + oneOf(choices));
            }
            return found;
        });
    }

    /** Returns a scalar as it was typed, even if it looks like a number. */
    private Optional<String> text(String what) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_STRING || token.isNumeric() || token.isBoolean()) {
            return Optional.of(unicode(parser.getString()).toString());
        }
        wrong(what);
        return Optional.empty();
    }

    private Text unicode(String string) {
        try {
            return Text.of(string);
        } catch (IllegalArgumentException e) {
            throw fail("this text has half a surrogate pair, which is not a character; correct its escapes");
        }
    }

    private JsonToken next() {
        JsonToken token = parser.nextToken();
        if (token == null) {
            throw fail("the document is cut short; copy it again");
        }
        // Jackson gives the name of an alias as if it were the value.
        if (parser.canReadObjectId() && parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw fail("a YAML alias is not supported; write the value out");
        }
        return token;
    }

    private BasisException noBasis() {
        boolean hasColons = parser.currentTokenLocation().getLineNr() > 0 && !untyped;
        return fail("this is not a basis, which is a mapping with keys such as 'columns' and 'rows'; "
                + "check that it is the right file" + (hasColons ? ", with a plain blank after each colon" : ""));
    }

    private void wrongNumber(String expected) {
        boolean quotedNumber = !untyped
                && parser.currentToken() == JsonToken.VALUE_STRING
                && !Double.isNaN(unicode(parser.getString().strip()).decimal());
        wrong(expected + (quotedNumber ? ", without quotes" : ""));
    }

    private void wrong(String expected) {
        JsonToken token = parser.currentToken();
        String found = token.isStructStart()
                ? token == JsonToken.START_ARRAY ? "a list" : "a mapping"
                : token == JsonToken.VALUE_NULL
                        ? "null or an empty value"
                        : Text.quote(String.valueOf(parser.getString()));
        error(found + " does not belong here; write " + expected);
        parser.skipChildren();
    }

    private void error(String message) {
        TokenStreamLocation at = parser.currentTokenLocation();
        basis.error(at.getLineNr(), at.getColumnNr(), placed(at, message));
    }

    private BasisException fail(String message) {
        TokenStreamLocation at = parser.currentTokenLocation();
        return basis.fail(at.getLineNr(), at.getColumnNr(), placed(at, message));
    }

    /** Binary parsers have no lines, and nor have those that read the whole file first. The keys then show the place. */
    private String placed(TokenStreamLocation at, String message) {
        String keys = at.getLineNr() > 0
                ? ""
                : parser.streamReadContext().pathAsPointer().toString();
        return keys.isEmpty() ? message : "at " + Text.quote(keys) + ": " + message;
    }

    private static String oneOf(Collection<?> choices) {
        String all = choices.stream().map(Object::toString).collect(joining(", "));
        int last = all.lastIndexOf(", ");
        return all.substring(0, last) + " or" + all.substring(last + 1);
    }
}
