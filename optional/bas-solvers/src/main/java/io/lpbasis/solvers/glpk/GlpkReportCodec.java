package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;

/** The report that {@code glpsol -o} prints, which has the statuses after a simplex run, and else the values. */
public final class GlpkReportCodec extends SolutionCodec implements BuiltIn {
    public GlpkReportCodec() {
        super("glpk-report", "GLPK report, with a basis or values", "txt");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        boolean titled = start.next().is(0, GlpkSolutionReader.PROBLEM);
        return titled && start.hasNext() && start.next().is(0, "Rows:") ? Match.YES : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        return LineChecks.firstLine(lines).contains("SENSITIVITY ANALYSIS REPORT")
                ? Optional.of("this is GLPK's report on ranges, which is not read; save the solution with -o or -w")
                : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.like("glpk");
        view.respell(name -> name.replace(" ", ""));
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new GlpkReportReader(in, basis).read();
    }
}
