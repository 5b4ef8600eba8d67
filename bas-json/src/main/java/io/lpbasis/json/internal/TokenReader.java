package io.lpbasis.json.internal;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads the parser's token as a status, a number or a text of the document, and reports a fault at its place. */
final class TokenReader {
    private static final List<Status> STATUSES = List.of(Status.values());
    private static final char[][] STATUS_NAMES =
            STATUSES.stream().map(status -> status.toString().toCharArray()).toArray(char[][]::new);

    /** In XML and properties every scalar is text. In XML an empty mapping is too, and a list repeats its key. */
    final boolean untyped;

    private final JsonParser parser;
    private final Draft basis;

    TokenReader(JsonParser parser, Draft basis) {
        this.parser = parser;
        this.basis = basis;
        untyped = parser.streamReadCapabilities().isEnabled(StreamReadCapability.UNTYPED_SCALARS);
    }

    /** Looks at the parser's buffer, to spare a string for each entry. */
    Status status() {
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

    double value() {
        double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : untypedNumber();
        if (!Double.isFinite(value)) {
            wrongNumber("a finite number");
            return Double.NaN;
        }
        return value;
    }

    boolean isUntypedScalar() {
        return untyped && parser.currentToken() == JsonToken.VALUE_STRING;
    }

    private double untypedNumber() {
        return isUntypedScalar() ? unicode(parser.getString().strip()).decimal() : Double.NaN;
    }

    OptionalLong count(long most) {
        double fromText = untypedNumber();
        if (DocumentWriter.isWhole(fromText) && fromText >= 0 && fromText <= most) {
            return OptionalLong.of((long) fromText);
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

    <T> Optional<T> choice(String what, List<T> choices) {
        return text("one of " + oneOf(choices)).flatMap(text -> {
            Optional<T> found = choices.stream()
                    .filter(choice -> Text.of(text.strip()).isKeyword(choice.toString()))
                    .findFirst();
            if (found.isEmpty() && text.contains("//")) {
                error(DocumentCodec.COMMENT);
            } else if (found.isEmpty()) {
                error("unknown " + what + " " + Text.quote(text) + "; use " + oneOf(choices));
            }
            return found;
        });
    }

    /** Returns a scalar as it was typed, even if it looks like a number. */
    Optional<String> text(String what) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_STRING || token.isNumeric() || token.isBoolean()) {
            return Optional.of(unicode(parser.getString()).toString());
        }
        wrong(what);
        return Optional.empty();
    }

    Text unicode(String string) {
        try {
            return Text.of(string);
        } catch (IllegalArgumentException e) {
            throw fail("this text has half a surrogate pair, which is not a character; correct its escapes");
        }
    }

    JsonToken next() {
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

    private void wrongNumber(String expected) {
        boolean quotedNumber = !untyped
                && parser.currentToken() == JsonToken.VALUE_STRING
                && !Double.isNaN(unicode(parser.getString().strip()).decimal());
        wrong(expected + (quotedNumber ? ", without quotes" : ""));
    }

    void wrong(String expected) {
        JsonToken token = parser.currentToken();
        String found = token.isStructStart()
                ? token == JsonToken.START_ARRAY ? "a list" : "a mapping"
                : token == JsonToken.VALUE_NULL
                        ? "null or an empty value"
                        : Text.quote(String.valueOf(parser.getString()));
        error(found + " does not belong here; write " + expected);
        parser.skipChildren();
    }

    void error(String message) {
        TokenStreamLocation at = parser.currentTokenLocation();
        basis.error(at.getLineNr(), at.getColumnNr(), placed(at, message));
    }

    BasisException fail(String message) {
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

    static String oneOf(Collection<?> choices) {
        String all = choices.stream().map(Object::toString).collect(joining(", "));
        int last = all.lastIndexOf(", ");
        return all.substring(0, last) + " or" + all.substring(last + 1);
    }
}
