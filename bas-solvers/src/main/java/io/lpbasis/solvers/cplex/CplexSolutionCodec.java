package io.lpbasis.solvers.cplex;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;

/** The XML solution file of CPLEX, which has a status for every row and column after a simplex run. */
public final class CplexSolutionCodec implements Codec {
    /** Enough for a declaration and some comments. */
    private static final int MAX_LINES = 20;

    /** Makes the codec. */
    public CplexSolutionCodec() {}

    @Override
    public String name() {
        return "cplex-sol";
    }

    @Override
    public String description() {
        return "CPLEX solution file, in XML";
    }

    @Override
    public List<String> extensions() {
        return List.of("sol", "xml");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.LISTS_EVERYTHING,
                Feature.NAME,
                Feature.BLANKS_IN_NAMES,
                Feature.COLUMN_VALUES,
                Feature.ROW_VALUES,
                Feature.SUPERBASIC,
                Feature.UNPAIRED_BASICS);
    }

    @Override
    public RowSides rowSides() {
        return RowSides.SLACK;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        boolean isSolution = lines.iterator().next().startsWith('<')
                && StreamSupport.stream(lines.spliterator(), false)
                        .limit(MAX_LINES)
                        .anyMatch(line -> line.toString().contains("<CPLEXSolution"));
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
