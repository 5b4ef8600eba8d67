package io.lpbasis.core;

import java.util.Optional;

/**
 * The linear algebra that the core needs but does not contain. {@code bas-analysis} implements it; see {@link
 * Bas#withAlgebra}.
 */
public interface Algebra {
    /** Chooses a nonsingular basis at or near a solution, and sets the status of every column and row in it. */
    void choose(Solution solution);

    /**
     * Returns whether a solution keeps its bounds and rows, as far as its digits can tell. It decides between two readings
     * of a file. The default is true, which decides nothing.
     */
    default boolean isFeasible(Solution solution) {
        return true;
    }

    /**
     * Returns a warning if a basis is singular.
     *
     * @param basis a complete basis in the model's order, with as many basic columns as nonbasic rows
     */
    Optional<String> singularity(Basis basis, Model model);
}
