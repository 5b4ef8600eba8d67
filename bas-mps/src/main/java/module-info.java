/** BAS in every dialect, and the MPS model reader. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.mps {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.mps.bas.Standard,
            io.lpbasis.mps.bas.Xpress,
            io.lpbasis.mps.bas.LpSolve,
            io.lpbasis.mps.bas.Cplex,
            io.lpbasis.mps.bas.Gurobi,
            io.lpbasis.mps.bas.Minos,
            io.lpbasis.mps.bas.SoPlex,
            io.lpbasis.mps.bas.Clp,
            io.lpbasis.mps.bas.QSopt,
            io.lpbasis.mps.bas.Copt,
            io.lpbasis.mps.bas.GurobiAttributes,
            io.lpbasis.mps.bas.XpressSolution;
    provides io.lpbasis.core.ModelReader with
            io.lpbasis.mps.model.MpsReader;
}
