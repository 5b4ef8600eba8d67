package io.lpbasis.json.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.Set;

/** The document as YAML. */
public final class YamlCodec extends DocumentCodec {
    public YamlCodec() {
        super("yaml", "yml");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.DOCUMENT);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Match match = Match.NO;
        for (Line line : lines) {
            int word = line.is(0, "---") ? 1 : 0;
            if (line.startsWith('#')
                    || line.startsWith('%')
                    || word == line.size()
                    || line.word(word).byteAt(0) == '#') {
                match = Match.MAYBE;
                continue;
            }
            String text = line.from(word).toString();
            int colon = text.indexOf(':');
            if (text.startsWith("{")) {
                return start(lines).replace('\'', '"').startsWith("{\"") && !startsWithKey(lines)
                        ? Match.MAYBE
                        : Match.YES;
            } else if (colon > 0) {
                String key = text.substring(0, colon).replace('"', ' ').replace('\'', ' ');
                return DocumentKey.of(key.strip()) == null ? Match.MAYBE : Match.YES;
            }
            return word == 1 ? Match.MAYBE : Match.NO;
        }
        return match;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        YamlReader.read(in, basis);
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.write(YamlEndMarker.OPENING).write('\n');
        new YamlWriter(out).document(basis);
        out.write(YamlEndMarker.CLOSING).write('\n');
    }
}
