/** BAS in every dialect, and the MPS model reader. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.mps {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.mps.dialect.Standard,
            io.lpbasis.mps.dialect.xpress.Xpress,
            io.lpbasis.mps.dialect.lpsolve.LpSolve,
            io.lpbasis.mps.dialect.Cplex,
            io.lpbasis.mps.dialect.gurobi.Gurobi,
            io.lpbasis.mps.dialect.minos.Minos,
            io.lpbasis.mps.dialect.SoPlex,
            io.lpbasis.mps.dialect.clp.Clp,
            io.lpbasis.mps.dialect.QSopt,
            io.lpbasis.mps.dialect.Copt,
            io.lpbasis.mps.dialect.gurobi.GurobiAttributes,
            io.lpbasis.mps.dialect.xpress.XpressSolution;
    provides io.lpbasis.core.ModelReader with
            io.lpbasis.mps.model.MpsReader;
}
