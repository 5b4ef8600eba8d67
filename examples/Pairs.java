import io.lpbasis.core.*;
import java.io.IOException;

/** One entry a line, as in "column XONE upper", between the lines PAIRS and END. */
public class Pairs implements SimpleCodec {
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "PAIRS") ? Match.YES : Match.NO;
    }

    public void read(TextInput in, Draft basis) throws IOException {
        for (Line line : in.linesBetween("PAIRS", "END")) {
            if (line.size() != 3) throw in.fail(line, 0, "this is no entry; write an axis, a name and a status");
            basis.add(in.parse(Axis.class, line, 0), line.word(1), in.parse(Status.class, line, 2), line.number(), 1);
        }
    }

    public void write(Basis basis, TextOutput out) throws IOException {
        out.write("PAIRS\n");
        for (Axis axis : Axis.values()) {
            for (var entry : basis.statuses(axis).entrySet()) {
                out.write(axis + " " + entry.getKey() + " " + entry.getValue() + "\n");
            }
        }
        out.write("END\n");
    }
}
