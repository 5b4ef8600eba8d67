package io.lpbasis.json.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Codec;
import io.lpbasis.core.Line;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** What the two syntaxes of the document have in common. Jackson is loaded only once a file is read or written. */
abstract class DocumentCodec implements Codec {
    @Override
    public Optional<String> schema() {
        try (InputStream in = DocumentCodec.class.getResourceAsStream("basis.schema.json")) {
            return Optional.of(new String(requireNonNull(in).readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the first two characters that are not blank, or as many as there are. */
    static String start(Iterable<Line> lines) {
        StringBuilder start = new StringBuilder();
        for (Line line : lines) {
            for (int word = 0; word < line.size(); word++) {
                for (int i = line.start(word); i < line.end(word); i++) {
                    if (start.append((char) line.text().byteAt(i)).length() == 2) {
                        return start.toString();
                    }
                }
            }
        }
        return start.toString();
    }
}
