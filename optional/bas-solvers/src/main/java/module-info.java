/** The solvers' files that are not BAS, and tables. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.solvers {
    requires transitive io.lpbasis.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires tools.jackson.core;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.solvers.highs.HighsV2Codec,
            io.lpbasis.solvers.highs.HighsV1Codec,
            io.lpbasis.solvers.glpk.GlpkSolutionCodec,
            io.lpbasis.solvers.cplex.CplexSolutionCodec,
            io.lpbasis.solvers.statustable.CsvCodec,
            io.lpbasis.solvers.statustable.TsvCodec,
            io.lpbasis.solvers.highs.HighsTableCodec,
            io.lpbasis.solvers.glpk.GlpkReportCodec,
            io.lpbasis.solvers.CbcSolutionCodec,
            io.lpbasis.solvers.LpSolveSolutionCodec,
            io.lpbasis.solvers.SoPlexSolutionCodec,
            io.lpbasis.solvers.QSoptSolutionCodec,
            io.lpbasis.solvers.PythonMipCodec,
            io.lpbasis.solvers.valuelist.ValueListCodec;
}
