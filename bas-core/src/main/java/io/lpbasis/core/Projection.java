package io.lpbasis.core;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies a solver's view forwards, to a basis whose entries are the ones that the view was made for.
 *
 * @param patch whether to leave out what has the standard status
 * @param everything whether the solver's file names basic rows and free columns too
 */
record Projection(SolverView view, boolean patch, boolean everything, Problems problems) {
    Basis of(Basis basis) {
        return basis.toBuilder()
                .complete(basis.isComplete() && !patch)
                .tables(project(Axis.COLUMN, basis.columns().table), project(Axis.ROW, basis.rows().table))
                .build();
    }

    private Table project(Axis axis, Table table) {
        SolverView.Changes changes = view.on(axis);
        if (changes.renamed.isEmpty()
                && changes.omitted.isEmpty()
                && changes.swapped.isEmpty()
                && changes.refusals.isEmpty()) {
            return patch ? table.filter(i -> !Basis.isStandard(axis, table.status(i))) : table;
        }
        Set<Text> shared = sharedNames(changes);
        Table seen = new Table();
        for (int i = 0; i < table.size(); i++) {
            Status status = changes.swap(i, table.status(i));
            if (patch && Basis.isStandard(axis, status)) {
                continue;
            }
            Text name = changes.renamed.getOrDefault(i, table.names.get(i));
            String fault = fault(axis, i, status, shared.contains(name));
            if (fault != null && (everything || !axis.goesUnsaid(status))) {
                problems.error(table, i, fault);
            } else if (fault == null && !changes.omitted.get(i)) {
                int index = seen.add(name);
                seen.assign(index, table, i);
                seen.setStatus(index, status);
                if (view.model().isEmpty() && changes.renamed.containsKey(i)) {
                    problems.warn(
                            table,
                            i,
                            "names lose their blanks, as they do in " + view.solver
                                    + "; pass --model when you read the result, to get them back");
                }
            }
        }
        return seen;
    }

    /** Returns the new names that do not tell one entry from the others. */
    private static Set<Text> sharedNames(SolverView.Changes changes) {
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

    private @Nullable String fault(Axis axis, int index, Status status, boolean shared) {
        SolverView.Changes changes = view.on(axis);
        Text renamed = changes.renamed.get(index);
        if (changes.omitted.get(index)) {
            return (status == Status.BASIC) == (axis == Axis.ROW)
                    ? null
                    : view.solver + " leaves the " + axis + " "
                            + changes.names.get(index).quoted() + " out of the model, so it cannot be " + status
                            + "; give it another status, as --repair does if it has no coefficients";
        } else if (renamed != null && shared) {
            return view.solver + " knows the " + axis + " name "
                    + changes.names.get(index).quoted() + " as " + renamed.quoted()
                    + ", which does not tell it from the others; rename it, in the model too";
        }
        return changes.refusals.get(index);
    }
}
