package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;

/** The .sol and .mst files of Python-MIP: a heading, and the columns that are not zero. */
public final class PythonMipCodec extends SolutionCodec implements BuiltIn {
    public PythonMipCodec() {
        super("python-mip", "Python-MIP solution, with values", "sol", "mst");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return LineChecks.firstLine(lines).matches("(?i)Feasible\\s+solution\\s+-\\s+objective\\s+\\S+")
                ? Match.YES
                : Match.NO;
    }

    // entry = index name value cost
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        // The heading always states the objective 0.0, so there is nothing to compare.
        LineChecks.next(in);
        Values values = basis.values();
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            LineChecks.requireWords(in, line, 4, "an index, a name, a value and a cost");
            int at = line.size() - 2;
            values.value(Axis.COLUMN, LineChecks.name(line, 1, at), line.word(at), line.number(), line.column(1));
        }
        values.significantDigits(15);
        values.insteadOfBasis("a solution file of Python-MIP");
    }
}
