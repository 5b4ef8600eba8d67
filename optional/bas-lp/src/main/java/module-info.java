/** Models in the LP formats of CPLEX and lp_solve. It has no API: {@code Bas.load()} finds its readers. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.lp {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    provides io.lpbasis.core.ModelReader with
            io.lpbasis.lp.cplex.CplexReader,
            io.lpbasis.lp.lpsolve.LpSolveReader;
}
