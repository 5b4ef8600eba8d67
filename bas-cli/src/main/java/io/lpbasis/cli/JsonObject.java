package io.lpbasis.cli;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A result for scripts. Jackson's generator would add a sixth to the time of a short run. */
final class JsonObject {
    private final Map<String, String> scalars = new LinkedHashMap<>();
    private final Map<String, Iterable<JsonObject>> lists = new LinkedHashMap<>();

    JsonObject put(String key, String text) {
        scalars.put(key, quoted(text));
        return this;
    }

    JsonObject putTexts(String key, List<String> texts) {
        scalars.put(key, texts.stream().map(JsonObject::quoted).collect(joining(", ", "[", "]")));
        return this;
    }

    private static String quoted(String text) {
        return "\"" + Text.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    /** JSON has no infinity, so that is null. */
    JsonObject put(String key, double number) {
        scalars.put(key, Double.isFinite(number) ? Double.toString(number) : "null");
        return this;
    }

    JsonObject put(String key, long number) {
        scalars.put(key, Long.toString(number));
        return this;
    }

    /** Adds an object that has no list. */
    JsonObject put(String key, JsonObject flat) {
        scalars.put(key, flat.members(", ", "{") + "}");
        return this;
    }

    JsonObject put(String key, boolean flag) {
        scalars.put(key, Boolean.toString(flag));
        return this;
    }

    /** Adds a list, which is written after the scalars. */
    JsonObject put(String key, Iterable<JsonObject> objects) {
        lists.put(key, objects);
        return this;
    }

    void print(Terminal terminal) throws IOException {
        print(terminal, "");
        terminal.print("\n");
    }

    /** An object with no list takes one line. */
    private void print(Terminal terminal, String indent) throws IOException {
        String inner = lists.isEmpty() ? "" : "\n" + indent + "  ";
        terminal.print(members(lists.isEmpty() ? ", " : "," + inner, "{" + inner));
        String beforeList = scalars.isEmpty() ? "" : "," + inner;
        for (Map.Entry<String, Iterable<JsonObject>> list : lists.entrySet()) {
            terminal.print(beforeList + "\"" + list.getKey() + "\": [");
            String separator = "";
            for (JsonObject object : list.getValue()) {
                terminal.print(separator + inner + "  ");
                object.print(terminal, indent + "    ");
                separator = ",";
            }
            terminal.print(separator.isEmpty() ? "]" : inner + "]");
            beforeList = "," + inner;
        }
        terminal.print(lists.isEmpty() ? "}" : "\n" + indent + "}");
    }

    private String members(String separator, String start) {
        StringJoiner members = new StringJoiner(separator, start, "");
        scalars.forEach((key, value) -> members.add("\"" + key + "\": " + value));
        return members.toString();
    }
}
