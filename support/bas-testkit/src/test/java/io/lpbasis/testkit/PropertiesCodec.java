package io.lpbasis.testkit;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.List;
import java.util.Properties;

/** A format as a newcomer would add it: only read, with no end mark, by a parser that takes the whole file first. */
public final class PropertiesCodec implements Codec {
    @Override
    public String name() {
        return "properties";
    }

    @Override
    public String description() {
        return "Java properties";
    }

    @Override
    public List<String> extensions() {
        return List.of("properties");
    }

    @Override
    public boolean canWrite() {
        return false;
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "#basis") ? Match.YES : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Properties entries = new Properties();
        try {
            entries.load(in.reader());
            for (String key : new java.util.TreeSet<>(entries.stringPropertyNames())) {
                Axis axis = key.startsWith("ROW.") ? Axis.ROW : Axis.COLUMN;
                Text name = Text.of(key.substring(key.indexOf('.') + 1));
                basis.add(axis, name, Status.valueOf(entries.getProperty(key)), 0, 0);
            }
        } catch (IllegalArgumentException e) {
            throw in.fail(0, 0, "an escape or a status is wrong; correct it");
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) {
        throw new UnsupportedOperationException();
    }
}
