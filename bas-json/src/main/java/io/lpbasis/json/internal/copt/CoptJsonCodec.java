package io.lpbasis.json.internal.copt;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.json.internal.DocumentCodec;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;

/**
 * COPT's JSON solution: arrays in the model's order, with the statuses after a simplex run. It is here since Jackson
 * is.
 */
public final class CoptJsonCodec extends SolutionCodec implements BuiltIn {
    public CoptJsonCodec() {
        super("copt-json", "COPT JSON solution, which has no names", "json");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.POSITIONAL);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        String start = DocumentCodec.start(lines);
        // A formatter may have reordered the keys.
        return Stream.of("CoptVersion", "ColBasis", "RowBasis", "LPSolution", "MIPSolution", "PoolSolution")
                        .anyMatch(key -> start.startsWith("{\"" + key + '"'))
                ? Match.YES
                : Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("copt");
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new CoptJsonReader(in, basis).read();
    }
}
