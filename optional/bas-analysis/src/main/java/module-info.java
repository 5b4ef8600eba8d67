/** Evaluates a basis, and repairs one for a changed model. Start at {@link io.lpbasis.analysis.Analysis}. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.analysis {
    requires transitive io.lpbasis.core;
    requires static org.jspecify;

    exports io.lpbasis.analysis;
}
