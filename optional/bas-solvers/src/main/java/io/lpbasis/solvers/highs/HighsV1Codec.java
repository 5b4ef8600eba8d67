package io.lpbasis.solvers.highs;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Word;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;

/** The basis file of HiGHS, version 1: one line of codes in the model's order. */
public final class HighsV1Codec extends HighsBasisCodec {
    public HighsV1Codec() {
        super(
                "highs-v1",
                "HiGHS basis file, version 1, which has no names",
                "HiGHS",
                "v1",
                Feature.LISTS_EVERYTHING,
                Feature.POSITIONAL);
    }

    /** Goes word by word, since the line of a large model is longer than any limit on lines. */
    @Override
    void readEntries(TextInput in, Axis axis, Line heading, Draft basis) throws IOException {
        Model model = in.requireModel();
        int count = LineChecks.requireModelsCount(in, heading, 2, axis);
        for (int i = 0; i < count; i++) {
            Word code = in.nextWord();
            if (code == null) {
                throw in.failAtEnd(LineChecks.CUT_SHORT);
            } else if (code.text().isKeyword("#")) {
                throw in.fail(
                        code.line(),
                        code.column(),
                        count + " " + axis + "s were announced, and only " + i + " follow; copy the file again");
            }
            Text name = model.nameAt(axis, i);
            Status status = status(in, axis, name, code.text(), code.line(), code.column());
            basis.add(axis, name, status, code.line(), code.column());
        }
    }

    @Override
    void writeEntries(Statuses entries, TextOutput out) throws IOException {
        for (int i = 0; i < entries.size(); i++) {
            out.write(code(entries.statusAt(i))).write(' ');
        }
        out.write('\n');
    }
}
