package io.lpbasis.core;

import java.util.Optional;

/** The work that takes linear algebra, which the core leaves to {@code bas-analysis}. See {@link Bas#withAlgebra}. */
public interface Algebra {
    /** Sets the status of every entry, so that they make a nonsingular basis at or near the solution. */
    void choose(Solution solution);

    /** Returns the warning for a complete basis with the right count, if it is singular. */
    Optional<String> singularity(Basis basis, Model model);
}
