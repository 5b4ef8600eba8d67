package io.lpbasis.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Gives each entry of a model the status that a basis says and its bounds allow: a solver's view, applied backwards. */
final class SolverToModelMapper {
    private final Model model;
    private final SolverView view;
    private final DiagnosticCollector problems;
    private boolean movedSuperbasic;

    SolverToModelMapper(Model model, SolverView view, DiagnosticCollector problems) {
        this.model = model;
        this.view = view;
        this.problems = problems;
    }

    /** Returns the entries in the model's order. {@code expectsAll} asks for a warning if a complete basis lacks any. */
    StatusTable place(Basis basis, Axis axis, AxisMatcher match, boolean expectsAll) {
        SolverViewAxis seen = view.on(axis);
        StatusTable listed = basis.statuses(axis).table;
        StatusTable result = new StatusTable(model.names(axis));
        for (int i = 0; i < listed.size(); i++) {
            int target = match.targets[i] < result.size() ? match.targets[i] : -1;
            if (target >= 0 && result.hasStatus(target)) {
                problems.error(
                        listed,
                        i,
                        axis + " " + model.nameAt(axis, target).quoted()
                                + " is given twice, under two spellings; keep one");
            } else if (target >= 0) {
                result.assign(target, listed, i);
                Status said = seen.swap(target, listed.status(i));
                placeWithinBounds(
                        result,
                        axis,
                        target,
                        axis == Axis.ROW ? basis.rowSides().toActivity(said, model, target) : said);
            }
        }
        // Several solvers drop a column that is only under Bounds, and a document does not say which one it came from.
        BitSet unmissed = (BitSet) seen.omitted.clone();
        if (axis == Axis.COLUMN) {
            model.boundsOnlyColumns().forEach(unmissed::set);
        }
        int lacking = 0;
        for (int i = 0; i < result.size(); i++) {
            if (!result.hasStatus(i)) {
                lacking += unmissed.get(i) ? 0 : 1;
                placeWithinBounds(result, axis, i, seen.swap(i, axis.standardStatus()));
            }
        }
        // An unknown name has been reported, and is why another is lacking.
        if (lacking > 0 && basis.isComplete() && match.unmatched() == 0 && expectsAll) {
            problems.warn("the basis claims to be complete but lacks " + lacking + " of the model's " + axis
                    + "s, which are taken to be " + axis.standardStatus() + "; check that it is the right model");
        }
        return result;
    }

    /** Gives the ranged rows the statuses that the solver has kept in columns of its own. */
    void foldRangeColumns(Basis basis, AxisMatcher columns, StatusTable rows) {
        int size = model.size(Axis.COLUMN);
        Map<Integer, Status> listed = new HashMap<>();
        for (int i = 0; !view.rangeColumns.isEmpty() && i < columns.targets.length; i++) {
            if (columns.targets[i] >= size) {
                listed.put(columns.targets[i], basis.columns().statusAt(i));
            }
        }
        // A file that counts no such column was not saved by the solver, and has the sides on its rows.
        if (listed.isEmpty()
                && view.on(Axis.COLUMN).omitted.isEmpty()
                && basis.statedCount(Axis.COLUMN).orElse(-1) == size) {
            return;
        }
        for (RangeColumn range : view.rangeColumns.values()) {
            Status column = listed.getOrDefault(range.column(), Status.LOWER);
            placeWithinBounds(rows, Axis.ROW, range.row(), range.ofRow(rows.status(range.row()), column));
        }
    }

    /** Returns whether a superbasic was put at a bound, so that the result is not the point that was given. */
    boolean movedSuperbasic() {
        return movedSuperbasic;
    }

    private void placeWithinBounds(StatusTable table, Axis axis, int index, Status said) {
        Status allowed = said == Status.BASIC ? said : nonbasic(axis, index, said);
        table.setStatus(index, allowed);
        double value = table.value(index);
        boolean wasAtZero = allowed == Status.FREE && (value == 0 || Double.isNaN(value));
        boolean moved = said == Status.SUPERBASIC
                ? allowed != said && !wasAtZero
                : said == Status.FREE && model.hasTwoSides(axis, index);
        if (moved) {
            movedSuperbasic |= said == Status.SUPERBASIC;
            table.setValue(index, Double.NaN);
            problems.warn(
                    table,
                    index,
                    axis + " " + model.nameAt(axis, index).quoted() + " is " + said
                            + ", but its bounds in the model make it " + allowed + "; the solver may have to pivot");
        }
    }

    private Status nonbasic(Axis axis, int index, Status said) {
        if (model.hasTwoSides(axis, index)) {
            return said == Status.FREE ? Status.LOWER : said;
        }
        if (Double.isFinite(model.lower(axis, index))) {
            return Status.LOWER;
        }
        return Double.isFinite(model.upper(axis, index)) ? Status.UPPER : Status.FREE;
    }
}
