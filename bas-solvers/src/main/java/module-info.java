/** The solvers' files that are not BAS. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.solvers {
    requires transitive io.lpbasis.core;
    requires java.xml;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.solvers.Highs,
            io.lpbasis.solvers.HighsV1,
            io.lpbasis.solvers.Glpk,
            io.lpbasis.solvers.CplexSolution,
            io.lpbasis.solvers.HighsTable,
            io.lpbasis.solvers.GlpkReport,
            io.lpbasis.solvers.CbcSolution,
            io.lpbasis.solvers.LpSolveSolution,
            io.lpbasis.solvers.SoPlexSolution,
            io.lpbasis.solvers.ValueList;
}
