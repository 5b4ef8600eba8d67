package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.LuFactorisation;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/** Finds a largest nonsingular part of a submatrix. Among several, it prefers one that is a good start for a solver. */
record NonsingularSubset(RepairPriority preferences, DoubleConsumer progress) {
    BasisSubmatrix of(BasisSubmatrix all) {
        FactorisedBasis factorised = FactorisedBasis.of(all, progress);
        if (factorised.isNonsingular()) {
            return all;
        }
        LuFactorisation lu = factorised.lu();
        // Any largest independent columns and any largest independent rows cross in a nonsingular matrix.
        BasisSubmatrix submatrix = lu.rank() == all.columns.length ? all : independentColumns(all, lu);
        if (submatrix.rows.length > submatrix.columns.length) {
            LuFactorisation byRows = LuFactorisation.preferringRows(
                    submatrix.matrix(), preferences.ofRows(submatrix.rows), lu.rowsInDependence(), progress);
            submatrix = submatrix.keep(byRows::hasColumn, byRows::hasRow);
        }
        return factorise(submatrix, progress).submatrix();
    }

    /** An order of preference causes fill, so only the columns among which there is a choice are put in one. */
    private BasisSubmatrix independentColumns(BasisSubmatrix all, LuFactorisation lu) {
        IntPredicate dependent = lu.columnsInDependence();
        BasisSubmatrix choice = all.keep(dependent, row -> true);
        int[] tiers = preferences.ofColumns(choice.columns);
        if (Arrays.stream(tiers).allMatch(tier -> tier == tiers[0])) {
            return all.keep(lu::hasColumn, row -> true);
        }
        LuFactorisation preferred = LuFactorisation.preferringColumns(choice.matrix(), tiers, progress);
        return all.keep(
                column -> !dependent.test(column)
                        || preferred.hasColumn(Arrays.binarySearch(choice.columns, all.columns[column])),
                row -> true);
    }

    /**
     * Factorises a choice as an evaluation does. Near the tolerance that may find a dependence which the choice
     * missed, and those columns and rows are then dropped.
     */
    static FactorisedBasis factorise(BasisSubmatrix chosen, DoubleConsumer progress) {
        FactorisedBasis basis = FactorisedBasis.of(chosen, progress);
        while (!basis.isNonsingular()) {
            basis = FactorisedBasis.of(basis.submatrix().keep(basis.lu()::hasColumn, basis.lu()::hasRow), progress);
        }
        return basis;
    }
}
