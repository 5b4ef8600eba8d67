package io.lpbasis.lp.lpsolve;

import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.lp.LpSyntax;
import java.io.IOException;

/** Models in lp_solve's own LP format. */
public final class LpSolveReader implements ModelReader, BuiltIn {

    @Override
    public boolean recognises(Iterable<Line> lines) {
        return LpSyntax.of(lines) == LpSyntax.LP_SOLVE;
    }

    @Override
    public Model read(TextInput in) throws IOException {
        return new LpSolveParser(in).parse();
    }
}
