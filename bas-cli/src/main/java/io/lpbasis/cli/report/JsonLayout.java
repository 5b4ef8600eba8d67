package io.lpbasis.cli.report;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Puts an object or a list on one line, unless it is started with {@link #ON_LINES}. */
@SuppressWarnings("serial")
final class JsonLayout extends MinimalPrettyPrinter {
    /** Pass this when starting an object or a list, to give each of its members a line. */
    static final Object ON_LINES = new Object();

    static final Object ON_ONE_LINE = new Object();

    @Override
    public void beforeObjectEntries(JsonGenerator json) {
        json.writeRaw(lineBreak(json, 0, ""));
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator json) {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) {
        json.writeRaw(',').writeRaw(lineBreak(json, 0, " "));
    }

    @Override
    public void writeEndObject(JsonGenerator json, int members) {
        json.writeRaw(lineBreak(json, -1, "")).writeRaw('}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) {
        beforeObjectEntries(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int members) {
        json.writeRaw(members == 0 ? "" : lineBreak(json, -1, "")).writeRaw(']');
    }

    private static String lineBreak(JsonGenerator json, int deeper, String onOneLine) {
        return ON_LINES.equals(json.currentValue())
                ? "\n" + "  ".repeat(json.streamWriteContext().getNestingDepth() + deeper)
                : onOneLine;
    }
}
