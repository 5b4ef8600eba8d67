package io.lpbasis.solvers.valuelist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON as a table. Each item of a list is a record, and each member of any other object is a name and a value. */
final class JsonRows {
    private final TextInput in;
    private final TableReader table;
    private final JsonParser parser;
    private final List<Map<String, Cell>> records = new ArrayList<>();
    private final Set<String> fields = new LinkedHashSet<>();
    private @Nullable String keyOfNames;
    private @Nullable Cell keyOfStatuses;

    JsonRows(TextInput in, TableReader table) {
        this.in = in;
        this.table = table;
        parser = JsonFactory.builder()
                // Python writes these.
                .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(in.limits().nesting())
                        .build())
                .build()
                .createParser(ObjectReadContext.empty(), in.reader());
    }

    /** In JSON Lines, the outermost values are the items. */
    void read(boolean isLines) throws IOException {
        try (parser) {
            while (parser.nextToken() != null) {
                readValue("", isLines);
            }
        } catch (JacksonIOException e) {
            throw e.getCause();
        } catch (JacksonException e) {
            TokenStreamLocation at = requireNonNullElse(e.getLocation(), TokenStreamLocation.NA);
            String cause = String.valueOf(e.getOriginalMessage()).replaceAll("(?s)(?:: | \\(|, from `).*", "");
            String invalid = "this is not valid JSON (" + cause + "); correct it, or in Python save it with json.dump";
            throw in.fail(
                    at.getLineNr(), at.getColumnNr(), cause.contains("end-of-input") ? LineChecks.CUT_SHORT : invalid);
        }
        addRecords();
        if (keyOfNames == null && fields.isEmpty() && keyOfStatuses != null) {
            throw keyOfStatuses.fail(in, ValueFieldFinder.statusCodes(keyOfStatuses.text()));
        }
    }

    private void readValue(String owner, boolean isItem) {
        if (!parser.currentToken().isStructStart()) {
            throw cell().fail(in, "this value is outside the table; remove it");
        }
        boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
        Map<String, Cell> cells = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            Cell key = cell();
            boolean isNested = (isList ? parser.currentToken() : parser.nextToken()).isStructStart();
            // An item that starts with a name and a number is an object like any other.
            if (isList ? isItem || !isNested : isItem && !(cells.isEmpty() && isEntry(key))) {
                if (cells.put(isList ? String.valueOf(cells.size()) : key.text(), cell()) != null) {
                    throw key.fail(in, "this record has the key " + Text.quote(key.text()) + " twice; keep one");
                } else if (parser.currentToken() == JsonToken.START_OBJECT) {
                    readValue(key.text(), false);
                }
                parser.skipChildren();
            } else if (!isNested) {
                addMember(owner, key, cell());
            } else if (!isList && Header.is(Header.STATUS, key.text())) {
                keyOfStatuses = key;
                parser.skipChildren();
            } else {
                readValue(isList ? owner : key.text(), isList);
            }
        }
        if (!cells.isEmpty() && records.add(cells) && records.size() == LineChecks.SAMPLE) {
            addRecords();
        }
    }

    private boolean isEntry(Cell key) {
        return parser.currentToken().isNumeric() && table.names.has(key.text());
    }

    private void addMember(String owner, Cell key, Cell value) {
        if (!owner.equals(keyOfNames) && table.names.has(key.text())) {
            if (keyOfNames != null) {
                String both = "both " + Text.quote(keyOfNames) + " and " + Text.quote(owner);
                throw key.fail(in, both + " have the model's names; keep only their values, in one object");
            }
            keyOfNames = owner;
        }
        if (parser.currentToken().isNumeric() || value.isNumber() || table.names.has(key.text())) {
            table.add(List.of(key, value));
        } else {
            table.remarks.read(List.of(key, value));
        }
    }

    /** The keys of the first records are the table's header. */
    private void addRecords() {
        if (fields.isEmpty()) {
            records.forEach(cells -> fields.addAll(cells.keySet()));
            table.add(fields.stream().map(field -> new Cell(field, 0, 0)).toList());
        }
        for (Map<String, Cell> cells : records) {
            Cell first = cells.values().iterator().next();
            Cell missing = new Cell("", first.line(), first.column());
            List<Cell> row = new ArrayList<>();
            fields.forEach(key -> row.add(cells.getOrDefault(key, missing)));
            table.add(row);
        }
        records.clear();
    }

    private Cell cell() {
        TokenStreamLocation at = parser.currentTokenLocation();
        // Encoding turns half a surrogate pair into a question mark.
        String text = parser.getString().strip();
        return new Cell(new String(text.getBytes(UTF_8), UTF_8), at.getLineNr(), at.getColumnNr());
    }
}
