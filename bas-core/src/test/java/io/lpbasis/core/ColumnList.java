package io.lpbasis.core;

import java.io.IOException;
import java.util.List;

/** The least of formats, to test the core without a real one: a line for each column at its upper bound. */
class ColumnList implements Codec {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public String description() {
        return "Columns at their upper bounds";
    }

    @Override
    public List<String> extensions() {
        return List.of("list");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return Match.MAYBE;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            basis.add(Axis.COLUMN, line.from(0), Status.UPPER, line.number(), line.column(0));
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        for (String name : basis.columns().keySet()) {
            out.write(name).write('\n');
        }
    }
}
