package io.lpbasis.solvers.cplex;

import static io.lpbasis.core.Feature.BLANKS_IN_NAMES;
import static io.lpbasis.core.Feature.COLUMN_VALUES;
import static io.lpbasis.core.Feature.LISTS_EVERYTHING;
import static io.lpbasis.core.Feature.NAME;
import static io.lpbasis.core.Feature.ROW_VALUES;
import static io.lpbasis.core.Feature.SUPERBASIC;
import static io.lpbasis.core.Feature.UNPAIRED_BASICS;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.solvers.LineChecks;
import io.lpbasis.solvers.WritableCodec;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The XML solution file of CPLEX, which has a status for every row and column after a simplex run. */
public final class CplexSolutionCodec extends WritableCodec {
    private static final Set<Feature> FEATURES =
            Set.of(LISTS_EVERYTHING, NAME, BLANKS_IN_NAMES, COLUMN_VALUES, ROW_VALUES, SUPERBASIC, UNPAIRED_BASICS);

    public CplexSolutionCodec() {
        super("cplex-sol", "CPLEX solution file, in XML", List.of("sol", "xml"), FEATURES);
    }

    @Override
    public RowSides rowSides() {
        return RowSides.SLACK;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        boolean isSolution = lines.iterator().next().startsWith('<')
                && LineChecks.start(lines).contains("<CPLEXSolution");
        return isSolution ? Match.YES : Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("cplex");
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new CplexSolutionReader(in, basis).read();
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        new CplexSolutionWriter(basis, out).write();
    }
}
