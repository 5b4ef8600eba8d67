package io.lpbasis.json.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.Set;

/** The document as JSON. */
public final class JsonCodec extends DocumentCodec {
    public JsonCodec() {
        super("json");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.DOCUMENT, Feature.DEFAULT_TARGET);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        String start = start(lines);
        // JSON that starts with another key may be another program's.
        if (start.startsWith("{}") || (start.startsWith("{\"") && startsWithKey(lines))) {
            return Match.YES;
        }
        return start.startsWith("{") || start.startsWith("[") ? Match.MAYBE : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        JsonReader.read(in, basis);
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        JsonWriter.write(basis, out);
    }
}
