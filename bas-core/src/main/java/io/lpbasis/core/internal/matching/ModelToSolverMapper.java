package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.solverview.RangeColumn;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.StandardBasis;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Maps a basis from the model's entries to the solver's. This applies a {@link SolverView}.
 *
 * @param patch whether to leave out the entries that have the standard status
 * @param everything whether the solver's file lists basic rows and free columns too
 */
public record ModelToSolverMapper(DeclaredView view, boolean patch, boolean everything, DiagnosticCollector problems) {
    public Basis map(Basis basis) {
        AxisStorage rows = map(Axis.ROW, CORE.table(basis.rows()));
        AxisStorage columns = map(Axis.COLUMN, CORE.table(basis.columns()));
        Basis.Builder seen = basis.toBuilder().complete(basis.isComplete() && !patch);
        if (view.model != null) {
            addRangeColumns(basis, view.model, columns);
            for (Axis axis : Axis.values()) {
                if (view.on(axis).added > 0 || !view.on(axis).omitted.isEmpty()) {
                    seen.statedCount(axis, view.on(axis).solverSize());
                }
            }
        }
        return CORE.build(seen, columns, rows);
    }

    private void addRangeColumns(Basis basis, Model model, AxisStorage columns) {
        for (RangeColumn range : view.rangeColumns.values()) {
            Status row = RowSideConverter.toActivity(
                    basis.rowSides(), basis.rows().statusAt(range.row()), model, range.row());
            Status status = range.ofColumn(row, model);
            if (!patch || status != Status.LOWER) {
                columns.setStatus(columns.add(view.on(Axis.COLUMN).solverName(range.column())), status);
            }
        }
    }

    private Status solverStatus(Axis axis, int index, Status status) {
        if (axis == Axis.ROW && !view.rangeColumns.isEmpty() && view.rangeColumns.containsKey(index)) {
            return Status.LOWER;
        }
        return view.on(axis).swap(index, axis == Axis.ROW && view.reversesRows ? status.opposite() : status);
    }

    private AxisStorage map(Axis axis, AxisStorage table) {
        SolverViewAxis changes = view.on(axis);
        if (!changes.changesWhatIsWritten()
                && (axis == Axis.COLUMN || (!view.reversesRows && view.rangeColumns.isEmpty()))) {
            return patch ? StandardBasis.changesIn(axis, table) : table;
        }
        Set<Text> shared = sharedNames(changes);
        AxisStorage seen = new AxisStorage();
        for (int i = 0; i < table.size(); i++) {
            Status status = solverStatus(axis, i, table.status(i));
            if (patch && StandardBasis.isStandard(axis, status)) {
                continue;
            }
            Text name = changes.solverName(i);
            String error = errorFor(axis, i, status, shared.contains(name));
            if (error != null && (everything || !axis.goesUnsaid(status))) {
                problems.error(table, i, error);
            } else if (error == null && !changes.omitted.get(i)) {
                int index = seen.add(name);
                seen.assign(index, table, i);
                seen.setStatus(index, status);
                if (view.model == null && changes.renamed.containsKey(i)) {
                    String advice =
                            "use " + problems.nameOf(Setting.MODEL) + " when you read the result, to get them back";
                    problems.warn(table, i, "names lose their blanks, as they do in " + view.solver + "; " + advice);
                }
            }
        }
        return seen;
    }

    /** Returns the solver's names that are not unique. */
    private static Set<Text> sharedNames(SolverViewAxis changes) {
        Set<Text> taken = new HashSet<>();
        Set<Text> shared = new HashSet<>();
        for (Text name : changes.renamed.values()) {
            int holder = changes.names.indexOf(name);
            boolean held = holder >= 0 && !changes.renamed.containsKey(holder) && !changes.omitted.get(holder);
            if (!taken.add(name) || held || name.length() == 0) {
                shared.add(name);
            }
        }
        return shared;
    }

    private @Nullable String errorFor(Axis axis, int index, Status status, boolean shared) {
        SolverViewAxis changes = view.on(axis);
        Text renamed = changes.renamed.get(index);
        if (changes.omitted.get(index)) {
            return (status == Status.BASIC) == (axis == Axis.ROW)
                    ? null
                    : view.solver + " leaves the " + axis + " "
                            + changes.names.get(index).quoted() + " out of the model, so it cannot be " + status
                            + (axis == Axis.ROW
                                    ? "; if it is an indicator constraint, make it an ordinary row in the model"
                                    : "; give it another status, as " + problems.nameOf(Setting.REPAIR)
                                            + " does if it has no coefficients");
        } else if (renamed != null && shared) {
            return view.solver + " knows the " + axis + " name "
                    + changes.names.get(index).quoted() + " as " + renamed.quoted()
                    + ", which is not unique; rename it, in the model too";
        }
        return changes.refusals.get(index);
    }
}
