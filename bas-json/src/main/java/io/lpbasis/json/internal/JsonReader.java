package io.lpbasis.json.internal;

import io.lpbasis.core.Draft;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Configures Jackson to read JSON, and explains its syntax errors. */
public final class JsonReader {
    private JsonReader() {}

    static void read(TextInput in, Draft basis) throws IOException {
        parse(in, basis, parser -> new DocumentReader(parser, basis).read());
    }

    /** Has a reader take the one value of a file, starting at its first token. */
    public static void parse(TextInput in, Draft basis, Consumer<JsonParser> reader) throws IOException {
        Reader text = ParserRunner.characters(in);
        new ParserRunner(JsonFactory.builder(), basis, JsonReader::explain)
                .parse(json -> json.createParser(ObjectReadContext.empty(), text), reader);
    }

    private static @Nullable String explain(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (message.contains("('`'")) {
            return DocumentCodec.FENCE;
        } else if (message.contains("('/'")) {
            return DocumentCodec.COMMENT;
        }
        boolean afterComma = message.contains("('}'") && message.contains("to start property name");
        return afterComma ? "JSON allows no comma before a closing brace; remove it" : null;
    }
}
