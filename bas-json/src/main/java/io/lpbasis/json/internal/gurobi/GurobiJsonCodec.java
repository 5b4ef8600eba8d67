package io.lpbasis.json.internal.gurobi;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.json.internal.DocumentCodec;
import java.io.IOException;

/** Gurobi's JSON solution, which has the statuses if JSONSolDetail was 1. It is here since Jackson is. */
public final class GurobiJsonCodec extends SolutionCodec implements BuiltIn {
    public GurobiJsonCodec() {
        super("gurobi-json", "Gurobi JSON solution, with a basis or values", "json");
    }

    @Override
    public RowSides rowSides() {
        return RowSides.SLACK;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        String start = DocumentCodec.start(lines);
        // A formatter may have sorted the keys.
        return start.startsWith("{\"SolutionInfo\"") || start.startsWith("{\"Constrs\":[") ? Match.YES : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        basis.header().dialect("gurobi");
        new GurobiJsonReader(in, basis).read();
    }
}
