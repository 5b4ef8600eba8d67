package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.LuFactorisation;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/** Finds a largest nonsingular part of a kernel, and of those one that a solver can work from. */
record NonsingularSubset(RepairPriority preferences, DoubleConsumer progress) {
    BasisSubmatrix of(BasisSubmatrix all) {
        LuFactorisation lu = LuFactorisation.of(all.matrix(), progress);
        if (all.isSquareOfRank(lu.rank())) {
            return all;
        }
        // Any largest independent columns and any largest independent rows cross in a nonsingular matrix.
        BasisSubmatrix submatrix = lu.rank() == all.columns.length ? all : independentColumns(all, lu);
        if (submatrix.rows.length > submatrix.columns.length) {
            LuFactorisation byRows = LuFactorisation.preferringRows(
                    submatrix.matrix(), preferences.ofRows(submatrix.rows), lu.rowsInDependence(), progress);
            submatrix = submatrix.keep(byRows::hasColumn, byRows::hasRow);
        }
        return confirmed(submatrix, progress);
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

    /** Near the tolerance two orders of elimination may disagree, and the one that evaluating uses has the last word. */
    static BasisSubmatrix confirmed(BasisSubmatrix chosen, DoubleConsumer progress) {
        BasisSubmatrix submatrix = chosen;
        while (true) {
            LuFactorisation lu = LuFactorisation.of(submatrix.matrix(), progress);
            if (submatrix.isSquareOfRank(lu.rank())) {
                return submatrix;
            }
            submatrix = submatrix.keep(lu::hasColumn, lu::hasRow);
        }
    }
}
