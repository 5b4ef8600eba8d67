/** BAS in every dialect, and the MPS model reader. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.mps {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.mps.dialect.StandardDialect,
            io.lpbasis.mps.dialect.xpress.XpressDialect,
            io.lpbasis.mps.dialect.lpsolve.LpSolveDialect,
            io.lpbasis.mps.dialect.CplexDialect,
            io.lpbasis.mps.dialect.gurobi.GurobiDialect,
            io.lpbasis.mps.dialect.minos.MinosDialect,
            io.lpbasis.mps.dialect.SoPlexDialect,
            io.lpbasis.mps.dialect.clp.ClpDialect,
            io.lpbasis.mps.dialect.QSoptDialect,
            io.lpbasis.mps.dialect.CoptDialect,
            io.lpbasis.mps.solution.GurobiAttrCodec,
            io.lpbasis.mps.solution.XpressSlxCodec,
            io.lpbasis.mps.solution.XpressTextCodec;
    provides io.lpbasis.core.ModelReader with
            io.lpbasis.mps.model.MpsReader;
}
