package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Status;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/**
 * Repairs a basis: it keeps a largest nonsingular part, makes the other rows basic, and moves the other columns to a
 * bound.
 */
final class BasisRepairer {
    private final Overlap overlap;
    private final Model model;
    private final Basis given;
    private final SingletonRowBounds boundRows;
    private final DoubleConsumer progress;

    BasisRepairer(Overlap overlap, DoubleConsumer progress) {
        this.overlap = overlap;
        this.progress = progress;
        model = overlap.model();
        given = overlap.basis();
        boundRows = new SingletonRowBounds(overlap);
    }

    Repair repair() {
        BasisSubmatrix saved = BasisSubmatrix.of(given, model);
        BitSet basicColumns = saved.members(Axis.COLUMN);
        BitSet tightRows = saved.members(Axis.ROW);
        for (int column = 0; given.columns().count(Status.FREE) > 0 && column < model.size(Axis.COLUMN); column++) {
            boolean isNewAndFree = given.columns().statusAt(column) == Status.FREE && overlap.mayBeNew(column);
            int row = isNewAndFree ? boundRows.putAtBound(column, Double.NaN, each -> !tightRows.get(each)) : -1;
            if (row >= 0) {
                basicColumns.set(column);
                tightRows.set(row);
            }
        }
        BasisSubmatrix kept = new NonsingularSubset(new RepairPriority(given, model), progress)
                .of(BasisSubmatrix.of(model, basicColumns::get, tightRows::get));
        BitSet keptRows = kept.members(Axis.ROW);
        BitSet keptColumns = kept.members(Axis.COLUMN);
        for (int row = 0; row < model.size(Axis.ROW); row++) {
            if (tightRows.get(row) && !keptRows.get(row)) {
                overlap.setStatus(Axis.ROW, row, Status.BASIC);
            } else if (given.rows().statusAt(row) == Status.SUPERBASIC) {
                overlap.setStatus(Axis.ROW, row, SolutionPoint.nearestSide(model, Axis.ROW, row, 0));
            }
        }
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            if (basicColumns.get(column)
                    ? !keptColumns.get(column)
                    : given.columns().statusAt(column) == Status.SUPERBASIC) {
                putAtBound(column, row -> !keptRows.get(row));
            }
        }
        return new Repair(overlap, given);
    }

    private void putAtBound(int column, IntPredicate isBasic) {
        double value = given.columns().valueAt(column).orElse(0);
        Status side = SolutionPoint.nearestSide(model, Axis.COLUMN, column, value);
        overlap.setStatus(Axis.COLUMN, column, side);
        if (side == Status.FREE) {
            boundRows.putAtBound(column, value, isBasic);
        }
    }
}
