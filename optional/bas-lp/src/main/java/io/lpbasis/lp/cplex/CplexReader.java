package io.lpbasis.lp.cplex;

import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.lp.LpSyntax;
import java.io.IOException;

/** Models in the CPLEX LP format, as solvers, modelling tools and people write it. */
public final class CplexReader implements ModelReader, BuiltIn {

    @Override
    public boolean recognises(Iterable<Line> lines) {
        return LpSyntax.of(lines) == LpSyntax.CPLEX;
    }

    @Override
    public Model read(TextInput in) throws IOException {
        return new CplexParser(in).parse();
    }
}
