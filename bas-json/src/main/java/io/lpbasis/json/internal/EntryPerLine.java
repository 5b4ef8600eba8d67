package io.lpbasis.json.internal;

import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** Lays out a document, which is two levels deep. Jackson's own printer gives the same, but is slow to start. */
final class EntryPerLine implements PrettyPrinter {
    private static final SerializableString COLON = new SerializedString(": ");
    private static final List<SerializableString> NEW_LINE =
            List.of(new SerializedString("\n"), new SerializedString("\n  "), new SerializedString("\n    "));

    private int depth;

    @Override
    public void writeRootValueSeparator(JsonGenerator out) {
        newLine(out);
    }

    @Override
    public void writeStartObject(JsonGenerator out) {
        out.writeRaw('{');
        depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) {
        newLine(out);
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator out) {
        out.writeRaw(COLON);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) {
        newLine(out.writeRaw(','));
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) {
        close(out, entries, '}');
    }

    @Override
    public void writeStartArray(JsonGenerator out) {
        out.writeRaw('[');
        depth++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) {
        newLine(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) {
        newLine(out.writeRaw(','));
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) {
        close(out, values, ']');
    }

    private void close(JsonGenerator out, int count, char bracket) {
        depth--;
        if (count > 0) {
            newLine(out);
        }
        out.writeRaw(bracket);
    }

    private void newLine(JsonGenerator out) {
        out.writeRaw(NEW_LINE.get(depth));
    }
}
