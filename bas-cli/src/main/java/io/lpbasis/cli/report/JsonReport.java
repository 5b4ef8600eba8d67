package io.lpbasis.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;

/** Writes a result for scripts, as one JSON object. */
public final class JsonReport {
    private static final JsonFactory JSON = JsonFactory.builder()
            .characterEscapes(new PrintableEscapes())
            .disable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonReport() {}

    public static void write(OutputStream out, Consumer<JsonGenerator> members) throws IOException {
        ObjectWriteContext withLayout = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new JsonLayout();
            }
        };
        try (JsonGenerator json = JSON.createGenerator(withLayout, new OutputStreamWriter(out, UTF_8))) {
            members.accept(json.writeStartObject(JsonLayout.ON_LINES));
            json.writeEndObject().writeRaw('\n');
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a list of objects, each on one line. */
    public static <T> void list(JsonGenerator json, String key, Iterable<T> items, Consumer<T> members) {
        list(json, key, items, JsonLayout.ON_ONE_LINE, members);
    }

    /** Writes a list of objects, with a line for each of their members. */
    public static <T> void listOnLines(JsonGenerator json, String key, Iterable<T> items, Consumer<T> members) {
        list(json, key, items, JsonLayout.ON_LINES, members);
    }

    private static <T> void list(
            JsonGenerator json, String key, Iterable<T> items, Object layout, Consumer<T> members) {
        json.writeName(key).writeStartArray(JsonLayout.ON_LINES);
        for (T item : items) {
            json.writeStartObject(layout);
            members.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void texts(JsonGenerator json, String key, List<String> texts) {
        json.writeName(key).writeArray(texts.toArray(new String[0]), 0, texts.size());
    }

    /** JSON has no infinity, so that is null. */
    static void number(JsonGenerator json, String key, double number) {
        if (Double.isFinite(number)) {
            json.writeNumberProperty(key, number);
        } else {
            json.writeNullProperty(key);
        }
    }

    public static void diagnostic(JsonGenerator json, Diagnostic diagnostic) {
        json.writeStringProperty("severity", diagnostic.severity().toString())
                .writeNumberProperty("line", diagnostic.line())
                .writeNumberProperty("column", diagnostic.column())
                .writeStringProperty("message", diagnostic.message());
    }

    /** Escapes what {@link Text#printable} does, since the result may go to a terminal. */
    @SuppressWarnings("serial")
    private static final class PrintableEscapes extends CharacterEscapes {
        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            Arrays.setAll(codes, c -> Text.isControl(c) ? ESCAPE_CUSTOM : codes[c]);
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            String plain = String.valueOf((char) c);
            String printable = Text.printable(plain);
            return printable.equals(plain) ? null : new SerializedString(printable);
        }
    }
}
