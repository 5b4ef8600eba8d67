package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** SoPlex's solution: the columns that are not zero, between a heading and a closing line. */
public final class SoPlexSolutionCodec extends SolutionCodec implements BuiltIn {
    private static final String HEADING = " solution (name, value):";

    public SoPlexSolutionCodec() {
        super("soplex-sol", "SoPlex solution, with values", "sol");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return LineChecks.firstLine(lines).toLowerCase(Locale.ROOT).endsWith(HEADING) ? Match.YES : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        String first = LineChecks.firstLine(lines);
        return first.startsWith("No primal ") || first.startsWith("Primal ray")
                ? Optional.of(
                        LineChecks.noSolution("SoPlex", "it was stopped, or the model is infeasible or unbounded"))
                : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.like("soplex");
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Line heading = LineChecks.next(in);
        if (!heading.is(0, "Primal")) {
            throw in.fail(
                    heading,
                    0,
                    "this solution of SoPlex has no basis and no primal values; save one with soplex --writebas");
        }
        for (Line line = LineChecks.next(in); !(line.is(0, "All") && line.is(1, "other")); line = LineChecks.next(in)) {
            LineChecks.requireWords(in, line, 2, "a name and a number");
            basis.values().value(Axis.COLUMN, line.word(0), line.from(1), line.number(), line.column(0));
        }
        basis.values().significantDigits(8);
        basis.values().insteadOfBasis("a solution of SoPlex");
    }
}
