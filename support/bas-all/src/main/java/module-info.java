/** Brings every format, and the analysis. It has no classes of its own. */
module io.lpbasis.all {
    requires transitive io.lpbasis.analysis;
    requires transitive io.lpbasis.core;
    requires transitive io.lpbasis.json;
    requires io.lpbasis.compress;
    requires io.lpbasis.lp;
    requires io.lpbasis.mps;
    requires io.lpbasis.solvers;
}
