package io.lpbasis.core;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Has a repair carry a basis over to a changed model, and reports a result that is unlikely to help. */
record RepairStep(Basis basis, Model model, ModelMatcher matching, DiagnosticCollector problems) {
    /** Takes the basis as it has been applied to the model. */
    Basis repaired(Basis applied, Consumer<Overlap> repair) {
        warnOfUnnamedRows();
        Map<Axis, List<String>> dropped = new EnumMap<>(Axis.class);
        Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            dropped.put(axis, matching.on(axis).unmatchedNames(basis.statuses(axis).table.names));
            if (basis.isComplete()) {
                added.put(
                        axis,
                        unlisted(axis).stream()
                                .mapToObj(index -> model.nameAt(axis, index).toString())
                                .toList());
            }
        }
        BitSet maybeNew = basis.isComplete() || isOfAnotherModel() ? unlisted(Axis.COLUMN) : new BitSet();
        Overlap overlap = new Overlap(applied, model, dropped, added, maybeNew, savedBasics(applied));
        repair.accept(overlap);
        if (overlap.keptBasics() * 2L < overlap.savedBasics()) {
            boolean noRows = basis.rows().count(Status.BASIC) == basis.rows().size();
            problems.warn("only " + overlap.keptBasics() + " of the " + overlap.savedBasics() + " basic columns are "
                    + "kept, so the start may be no better than a cold one; "
                    + (noRows
                            ? "give the basis a nonbasic row for each"
                            : "check that it is for a model like this one"));
        }
        return overlap.basis();
    }

    private BitSet unlisted(Axis axis) {
        return matching.on(axis).unlistedIndexes(model.size(axis));
    }

    private boolean isOfAnotherModel() {
        int columns = matching.view.on(Axis.COLUMN).solverSize();
        return matching.unmatched() > 0 || basis.statedCount(Axis.COLUMN).orElse(columns) != columns;
    }

    /** Columns that only the solver has do not count. */
    private int savedBasics(Basis applied) {
        int[] targets = matching.on(Axis.COLUMN).targets;
        int count = applied.columns().count(Status.BASIC);
        for (int i = 0; i < targets.length; i++) {
            count += targets[i] < 0 && basis.columns().statusAt(i) == Status.BASIC ? 1 : 0;
        }
        return count;
    }

    /** A made-up name goes to another row as soon as one above it is added or removed. */
    private void warnOfUnnamedRows() {
        OptionalInt before = basis.isComplete() ? OptionalInt.of(basis.rows().size()) : basis.statedCount(Axis.ROW);
        if (model.unnamedRows().findAny().isEmpty() || before.equals(OptionalInt.of(model.size(Axis.ROW)))) {
            return;
        }
        String message = "rows with no name are matched by their places; "
                + "if rows above them have come or gone, name every row in both models";
        if (before.isPresent()) {
            problems.warn(message);
        } else {
            problems.hint(message);
        }
    }
}
