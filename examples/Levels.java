import io.lpbasis.core.*;
import java.io.IOException;

/** A solution: a column and its value on each line, between the lines LEVELS and END. */
public class Levels extends SolutionCodec {
    public Levels() {
        super("levels", "A name and its level on each line", "lev");
    }

    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "LEVELS") ? Match.YES : Match.NO;
    }

    public void read(TextInput in, Draft basis) throws IOException {
        for (Line line : in.linesBetween("LEVELS", "END")) {
            if (line.size() != 2) throw in.fail(line, 0, "this is no level; write a name and a number");
            basis.values().value(Axis.COLUMN, line, 0, 1);
        }
        basis.values().insteadOfBasis("a list of levels");
    }
}
