package io.lpbasis.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Writes a document from XML or properties as JSON. All their scalars are text. In XML an empty mapping is too, and so
 * is a list of one.
 */
final class UntypedDocument {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private UntypedDocument() {}

    static void write(JsonNode node, JsonGenerator json) throws IOException {
        if (node.isObject()) {
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> entry : node.properties()) {
                json.writeFieldName(entry.getKey());
                writeValue(entry.getKey(), entry.getValue(), json);
            }
            json.writeEndObject();
        } else {
            json.writeRawValue(node.toString());
        }
    }

    /** A title that looks like a number stays as it was typed, since the document's reader takes any scalar for text. */
    private static void writeValue(String key, JsonNode value, JsonGenerator json) throws IOException {
        boolean inDocument = json.getOutputContext().getParent().inRoot();
        if (inDocument && key.equals("comments") && value.isTextual()) {
            json.writeRawValue("[" + value + "]");
        } else if (value.isTextual() && NUMBER.matcher(value.asText()).matches()) {
            json.writeNumber(value.asText());
        } else if (value.isTextual() && value.asText().isEmpty() && !key.equals("name")) {
            json.writeNull();
        } else {
            write(value, json);
        }
    }
}
