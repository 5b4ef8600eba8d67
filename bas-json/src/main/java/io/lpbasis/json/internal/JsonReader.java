package io.lpbasis.json.internal;

import io.lpbasis.core.Draft;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;

/** Configures Jackson to read JSON. */
public final class JsonReader {
    private JsonReader() {}

    static void read(TextInput in, Draft basis) throws IOException {
        ParserRunner.read(factory(in), ParserRunner.characters(in), in, basis, e -> {});
    }

    public static JsonFactory factory(TextInput in) {
        return JsonFactory.builder()
                // Millions of names that each come once would only fill the table.
                .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(ParserRunner.constraints(in.limits()))
                .build();
    }
}
