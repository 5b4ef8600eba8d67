package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.Lu;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Difference;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Makes a nonsingular basis of an overlap: keeps a largest sound part of its kernel, and moves the rest. */
final class Mending {
    private final Overlap overlap;
    private final Model model;
    private final Basis before;
    private final DoubleConsumer progress;
    private final List<Difference> changes = new ArrayList<>();

    Mending(Overlap overlap, DoubleConsumer progress) {
        this.overlap = overlap;
        this.progress = progress;
        model = overlap.model();
        before = overlap.basis();
    }

    Repair run() {
        Kernel all = Kernel.of(before, model);
        Kernel kept = soundPart(all);
        for (Axis axis : Axis.values()) {
            BitSet stays = new BitSet();
            Arrays.stream(axis == Axis.ROW ? kept.rows : kept.columns).forEach(stays::set);
            for (int index = 0; index < model.size(axis); index++) {
                move(axis, index, stays.get(index));
            }
        }
        return new Repair(overlap, changes);
    }

    private Kernel soundPart(Kernel all) {
        if (all.columns.length == all.rows.length
                && all.isSquareOfRank(Lu.of(all.matrix(), progress).rank())) {
            return all;
        }
        // Any largest independent columns and any largest independent rows cross in a nonsingular matrix.
        Preferences preferences = new Preferences(before, model);
        Lu byColumns = Lu.preferring(all.matrix(), preferences.ofColumns(all.columns), progress);
        Kernel kernel = all.keep(byColumns::hasColumn, row -> true);
        if (!kernel.isSquareOfRank(byColumns.rank())) {
            Lu byRows = Lu.preferring(kernel.matrix().transpose(), preferences.ofRows(kernel.rows), progress);
            kernel = kernel.keep(column -> true, byRows::hasColumn);
        }
        // Near the tolerance two orders of elimination may disagree, and the one that evaluating uses has the last
        // word.
        while (true) {
            Lu lu = Lu.of(kernel.matrix(), progress);
            if (kernel.isSquareOfRank(lu.rank())) {
                return kernel;
            }
            kernel = kernel.keep(lu::hasColumn, lu::hasRow);
        }
    }

    private void move(Axis axis, int index, boolean inKernel) {
        Status from = before.statuses(axis).statusAt(index);
        Status to = from;
        if (axis == Axis.ROW && !inKernel) {
            to = Status.BASIC;
        } else if (from == Status.SUPERBASIC || (from == Status.BASIC && !inKernel)) {
            to = nearestBound(axis, index);
        }
        if (to != from) {
            overlap.setStatus(axis, index, to);
            changes.add(new Difference(axis, model.nameAt(axis, index).toString(), from, to));
        }
    }

    /** Returns the bound that is nearest to the saved value, or with none to zero. */
    private Status nearestBound(Axis axis, int index) {
        double value = axis == Axis.ROW ? 0 : before.columns().valueAt(index).orElse(0);
        double down = Math.abs(value - model.lower(axis, index));
        double up = Math.abs(model.upper(axis, index) - value);
        return up < down ? Status.UPPER : Double.isFinite(down) ? Status.LOWER : Status.FREE;
    }
}
