package io.lpbasis.json.internal;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/** Reads one document from a parser of any format, and reports every fault in it that is not one of syntax. */
public final class DocumentReader {
    /** With this many unknown keys before any known one, the file is not a basis. */
    private static final int FOREIGN_KEYS = 3;

    private final JsonParser parser;
    private final TokenReader tokens;
    private final Draft basis;

    /** Values wait here, since they may come before the statuses. */
    private final Draft values;

    private final Map<DocumentKey, Integer> keyLines = new EnumMap<>(DocumentKey.class);
    private int unknownKeys;

    /** Takes a parser that is at the document's first token. */
    public DocumentReader(JsonParser parser, Draft basis) {
        this.parser = parser;
        this.basis = basis;
        values = basis.scratch();
        tokens = new TokenReader(parser, basis);
    }

    /** Reads up to the document's last token. */
    public void read() {
        // Jackson has already opened the object if it had to look for a type in it.
        JsonToken token = parser.isExpectedStartObjectToken() ? tokens.next() : parser.currentToken();
        if (token != JsonToken.PROPERTY_NAME && token != JsonToken.END_OBJECT) {
            throw noBasis();
        }
        for (; token == JsonToken.PROPERTY_NAME; token = tokens.next()) {
            DocumentKey key = key();
            tokens.next();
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
            tokens.error(DocumentCodec.COMMENT);
        } else if (key == null) {
            tokens.error("unknown key " + Text.quote(name) + "; use "
                    + TokenReader.oneOf(EnumSet.complementOf(EnumSet.of(DocumentKey.SCHEMA))));
        } else if (first != null && !(tokens.untyped && key == DocumentKey.COMMENTS)) {
            tokens.error("the key '" + key + "' is given twice" + (first > 0 ? ", first on line " + first : "")
                    + "; keep one");
            return null;
        }
        return key;
    }

    private void read(DocumentKey key) {
        Basis.Builder header = basis.header();
        switch (key) {
            case VERSION -> version();
            case NAME -> tokens.text("a name").ifPresent(header::name);
            case ITERATIONS -> tokens.count(Long.MAX_VALUE).ifPresent(header::iterations);
            case ROW_COUNT -> tokens.count(Integer.MAX_VALUE).ifPresent(n -> header.statedCount(Axis.ROW, (int) n));
            case COLUMN_COUNT ->
                tokens.count(Integer.MAX_VALUE).ifPresent(n -> header.statedCount(Axis.COLUMN, (int) n));
            case DIALECT -> tokens.text("a dialect").ifPresent(header::dialect);
            case ENCODING -> tokens.text("an encoding").ifPresent(this::encoding);
            case ROW_SIDES ->
                tokens.choice("row sides", List.of(RowSides.values())).ifPresent(header::rowSides);
            case COMPLETE -> tokens.choice("flag", List.of(true, false)).ifPresent(header::complete);
            case COMMENTS -> comments();
            case COLUMNS -> entries(Axis.COLUMN, false);
            case ROWS -> entries(Axis.ROW, false);
            case COLUMN_VALUES -> entries(Axis.COLUMN, true);
            case ROW_VALUES -> entries(Axis.ROW, true);
            case SCHEMA -> throw new AssertionError(key);
        }
    }

    private void version() {
        long version = tokens.count(Long.MAX_VALUE).orElse(DocumentKey.CURRENT_VERSION);
        if (version != DocumentKey.CURRENT_VERSION) {
            throw tokens.fail("this document has version " + version + ", and only " + DocumentKey.CURRENT_VERSION
                    + " is known; read it with a later release of bas");
        }
    }

    private void encoding(String name) {
        try {
            basis.header().encoding(Charset.forName(name.strip()));
        } catch (IllegalArgumentException unusable) {
            tokens.error(
                    Text.quote(name) + " is no encoding that a solver reads; use one such as ISO-8859-1, or UTF-8");
        }
    }

    private void comments() {
        if (tokens.isUntypedScalar()) {
            comment();
        } else if (parser.isExpectedStartArrayToken()) {
            while (tokens.next() != JsonToken.END_ARRAY) {
                comment();
            }
        } else {
            tokens.wrong("a list of comments, as in [\"one\", \"two\"]");
        }
    }

    private void comment() {
        tokens.text("a comment")
                .ifPresent(text ->
                        basis.comment(text, parser.currentTokenLocation().getLineNr()));
    }

    private void entries(Axis axis, boolean numeric) {
        if (parser.isExpectedStartObjectToken()) {
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                entry(axis, name, numeric);
            }
        } else if (!isEmpty()) {
            throw tokens.fail("a mapping from names to " + (numeric ? "numbers" : "statuses")
                    + " belongs here; write a name, a colon, a blank and its " + (numeric ? "value" : "status"));
        }
    }

    private boolean isEmpty() {
        return tokens.isUntypedScalar()
                ? parser.getString().isBlank()
                : parser.isExpectedStartArrayToken() && tokens.next() == JsonToken.END_ARRAY;
    }

    private void entry(Axis axis, String name, boolean numeric) {
        TokenStreamLocation at = parser.currentTokenLocation();
        Text text = tokens.unicode(name);
        if (tokens.untyped && name.isEmpty()) {
            // That is the key which these parsers give to text beside the entries.
            throw tokens.fail("there is text without a name among the " + axis + "s; give it one, or remove it");
        }
        tokens.next();
        if (numeric) {
            int index = values.add(axis, text, Status.LOWER, at.getLineNr(), at.getColumnNr());
            double value = tokens.value();
            if (index >= 0) {
                values.setValue(axis, index, value);
            }
        } else {
            basis.add(axis, text, tokens.status(), at.getLineNr(), at.getColumnNr());
        }
    }

    private BasisException noBasis() {
        boolean hasColons = parser.currentTokenLocation().getLineNr() > 0 && !tokens.untyped;
        return tokens.fail("this is not a basis, which is a mapping with keys such as 'columns' and 'rows'; "
                + "check that it is the right file" + (hasColons ? ", with a plain blank after each colon" : ""));
    }
}
