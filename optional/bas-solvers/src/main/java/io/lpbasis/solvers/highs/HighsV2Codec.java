package io.lpbasis.solvers.highs;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.Optional;

/** The basis file of HiGHS, version 2: a name and a code on each line. It is also read from a solution file. */
public final class HighsV2Codec extends HighsBasisCodec {
    public HighsV2Codec() {
        super(
                "highs",
                "HiGHS basis file, version 2; also read from its solution file",
                "HiGHS_basis_file",
                "v2",
                Feature.LISTS_EVERYTHING);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return HighsSolutionReader.starts(lines) ? Match.YES : super.recognise(lines);
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        return HighsSolutionReader.refusal(lines);
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        if (!HighsSolutionReader.starts(in.peek())) {
            super.read(in, basis);
            return;
        }
        Line title = HighsSolutionReader.readToBasis(in, basis.values());
        if (title != null && title.is(1, "v1")) {
            new HighsV1Codec().read(in, basis);
        } else if (title != null) {
            super.read(in, basis);
        }
    }

    @Override
    void readEntries(TextInput in, Axis axis, Line heading, Draft basis) throws IOException {
        int count = LineChecks.count(in, heading, 2);
        for (int i = 0; i < count; i++) {
            Line line = LineChecks.next(in);
            if (isHeading(line, Axis.ROW)) {
                throw in.fail(
                        line, 0, count + " " + axis + "s were announced, and only " + i + " follow; correct the count");
            } else if (line.size() != 2) {
                in.error(
                        line,
                        Math.min(line.size(), 2),
                        "a name with no blanks and a status belong on this line; "
                                + "correct it, or copy the file again if it is cut short");
            } else {
                Status status = status(in, axis, line.word(0), line.word(1), line.number(), line.column(1));
                basis.add(axis, line.word(0), status, line.number(), line.column(0));
            }
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.model().ifPresent(model -> warnOfInnerBlanks(model, out));
        super.write(basis, out);
    }

    private static void warnOfInnerBlanks(Model model, TextOutput out) {
        for (Axis axis : Axis.values()) {
            for (int i = 0; i < model.size(axis); i++) {
                Text name = model.nameAt(axis, i);
                if (name.indexOf(' ') >= 0 && name.toString().strip().contains(" ")) {
                    out.warn("names such as " + name.quoted() + " are written with _ for a blank, as HiGHS saves them "
                            + "from 1.14 on, but it may not find them on loading; remove the blanks from the model");
                    return;
                }
            }
        }
    }

    @Override
    void writeEntries(Statuses entries, TextOutput out) throws IOException {
        for (int i = 0; i < entries.size(); i++) {
            out.write(entries.nameAt(i))
                    .write(' ')
                    .write(code(entries.statusAt(i)))
                    .write('\n');
        }
    }
}
