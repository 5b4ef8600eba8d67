/** The basis files of HiGHS and GLPK. It has no API: {@code Bas.load()} finds its formats. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.solvers {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    provides io.lpbasis.core.Codec with
            io.lpbasis.solvers.Highs,
            io.lpbasis.solvers.HighsV1,
            io.lpbasis.solvers.Glpk;
}
