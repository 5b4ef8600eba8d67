/** The solvers' files that are not BAS. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.solvers {
    requires transitive io.lpbasis.core;
    requires java.xml;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.solvers.highs.Highs,
            io.lpbasis.solvers.highs.HighsV1,
            io.lpbasis.solvers.glpk.Glpk,
            io.lpbasis.solvers.cplex.CplexSolution,
            io.lpbasis.solvers.highs.HighsTable,
            io.lpbasis.solvers.glpk.GlpkReport,
            io.lpbasis.solvers.CbcSolution,
            io.lpbasis.solvers.LpSolveSolution,
            io.lpbasis.solvers.SoPlexSolution,
            io.lpbasis.solvers.valuelist.ValueList;
}
