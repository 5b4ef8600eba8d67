package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.storage.Provenance.originOf;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.solverview.RangeColumn;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.Provenance;
import java.util.HashMap;
import java.util.Map;

/**
 * Maps a basis from the solver's entries to the model's, and moves each nonbasic entry to a bound that it has. This
 * undoes a {@link SolverView}.
 */
public final class SolverToModelMapper {
    private final FormatRegistry formats;
    private final NameMatcher names;
    private final Basis basis;
    private final Model model;
    private final DeclaredView view;
    private final DiagnosticCollector problems;
    private boolean movedSuperbasic;

    public SolverToModelMapper(FormatRegistry formats, NameMatcher names, DiagnosticCollector problems) {
        this.formats = formats;
        this.names = names;
        this.problems = problems;
        basis = names.basis;
        model = names.model;
        view = names.view;
    }

    /** Returns the complete basis: the model's names in its order, with activity sides and no dialect. */
    public Basis map() {
        Basis.Builder result = CORE.setProvenance(basis.toBuilder(), new Provenance(originOf(basis)))
                .dialect(null)
                .encoding(ModelStorage.solversEncoding(model))
                .rowSides(RowSides.ACTIVITY);
        for (Axis axis : Axis.values()) {
            basis.statedCount(axis).ifPresent(stated -> result.statedCount(axis, model.size(axis)));
        }
        AxisStorage columns = map(Axis.COLUMN);
        AxisStorage rows = map(Axis.ROW);
        foldRangeColumns(names.on(Axis.COLUMN), rows);
        if (names.lacksSlackColumns()) {
            moveRangesToSlackColumns(columns, rows);
        }
        Basis applied =
                new DialectFinder(formats).withoutDialectTitle(CORE.build(result.complete(true), columns, rows));
        view.reportWarnings(applied, problems);
        return applied;
    }

    private AxisStorage map(Axis axis) {
        SolverViewAxis seen = view.on(axis);
        AxisStorage listed = CORE.table(basis.statuses(axis));
        AxisStorage result = new AxisStorage(CORE.storage(model).names(axis));
        int[] targets = names.on(axis).targets;
        for (int i = 0; i < targets.length; i++) {
            int target = targets[i];
            if (target >= 0 && target < result.size() && !result.hasStatus(target)) {
                result.assign(target, listed, i);
                Status said = seen.swap(target, listed.status(i));
                Status side =
                        axis == Axis.ROW ? RowSideConverter.toActivity(basis.rowSides(), said, model, target) : said;
                placeWithinBounds(result, axis, target, side);
            }
        }
        for (int i = 0; i < result.size(); i++) {
            if (!result.hasStatus(i)) {
                placeWithinBounds(result, axis, i, seen.swap(i, axis.standardStatus()));
            }
        }
        return result;
    }

    /** Gives the ranged rows the statuses that the solver has kept in columns of its own. */
    private void foldRangeColumns(AxisNameMatcher columns, AxisStorage rows) {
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

    /** Gives each slack column the status of the solver's ranged row. The model's equality is then nonbasic. */
    private void moveRangesToSlackColumns(AxisStorage columns, AxisStorage rows) {
        Map<Integer, Status> listed = new HashMap<>();
        int[] targets = names.on(Axis.ROW).targets;
        for (int i = 0; i < targets.length; i++) {
            listed.put(targets[i], basis.rows().statusAt(i));
        }
        CORE.storage(model).slackColumns.forEach((row, column) -> {
            placeWithinBounds(columns, Axis.COLUMN, column, listed.getOrDefault(row, Status.BASIC));
            rows.setStatus(row, Status.LOWER);
        });
    }

    /** Returns whether a superbasic was put at a bound, so that the result is not the point that was given. */
    boolean movedSuperbasic() {
        return movedSuperbasic;
    }

    private void placeWithinBounds(AxisStorage table, Axis axis, int index, Status said) {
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
            String subject = axis + " " + model.nameAt(axis, index).quoted() + " is " + said;
            String change = subject + ", but its bounds in the model make it " + allowed;
            problems.warn(table, index, change + "; the solver may have to pivot");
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
