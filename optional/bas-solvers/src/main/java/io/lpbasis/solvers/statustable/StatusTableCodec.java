package io.lpbasis.solvers.statustable;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.solvers.WritableCodec;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A table with the header {@code axis,name,status}. FastCSV is loaded only for a file that may have that header. */
public abstract class StatusTableCodec extends WritableCodec {
    private static final Set<Feature> FEATURES = Set.of(
            Feature.PATCHES,
            Feature.SHARED_EXTENSION,
            Feature.COLUMN_VALUES,
            Feature.ROW_VALUES,
            Feature.SUPERBASIC,
            Feature.UNPAIRED_BASICS,
            Feature.BLANKS_IN_NAMES);

    private static final String ALL_SEPARATORS = ",;\t";

    private final String separators;

    /** Takes the separators that are recognised, of which the first is written. */
    StatusTableCodec(String name, String description, String separators) {
        super(name, description, List.of(name), FEATURES);
        this.separators = separators;
    }

    @Override
    public final boolean hasEndMark() {
        return false;
    }

    @Override
    public final Match recognise(Iterable<Line> lines) {
        return TableHeader.find(lines, separators) == null ? Match.NO : Match.YES;
    }

    @Override
    public final void read(TextInput in, Draft basis) throws IOException {
        TableHeader header = TableHeader.find(in.peek(), ALL_SEPARATORS);
        if (header == null) {
            throw in.fail(
                    in.peek().iterator().next(),
                    0,
                    "this is not a table of statuses, nor one of names and values; check that it is the right file, or "
                            + "give it a header with the fields axis, name and status in its first "
                            + (TableHeader.MAX_TITLES + 1) + " lines");
        }
        new StatusTableReader(in, basis, header).read();
    }

    @Override
    public final void write(Basis basis, TextOutput out) throws IOException {
        StatusTableWriter.write(basis, out, separators.charAt(0));
    }
}
