package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.LuFactorisation;
import java.util.function.DoubleConsumer;

/** The part of a basis matrix that needs factorising, with its LU factors. */
record FactorisedBasis(BasisSubmatrix submatrix, LuFactorisation lu) {
    static FactorisedBasis of(BasisSubmatrix submatrix, DoubleConsumer progress) {
        return new FactorisedBasis(submatrix, LuFactorisation.of(submatrix.matrix(), progress));
    }

    boolean isNonsingular() {
        return submatrix.columns.length == lu.rank() && submatrix.rows.length == lu.rank();
    }
}
