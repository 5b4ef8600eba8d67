package io.lpbasis.core;

import org.jspecify.annotations.Nullable;

/** Applies a basis to a model. */
record Resolver(Formats formats, Model model, Problems problems) {
    /** Returns the complete basis: the model's names in its order, with activity sides and no dialect. */
    Basis apply(Basis basis) {
        Codec solver = basis.dialect().flatMap(formats::find).orElse(null);
        if (solver != null) {
            solver.doubt(basis, model).ifPresent(problems::warn);
        }
        Basis.Builder result =
                basis.toBuilder().dialect(null).rowSides(RowSides.ACTIVITY).complete(true);
        for (Axis axis : Axis.values()) {
            int size = model.size(axis);
            basis.statedCount(axis).ifPresent(stated -> {
                if (stated != size) {
                    problems.warn("the basis was saved for a model of " + stated + " " + axis + "s, and this one has "
                            + size + "; check that it is the right model");
                }
                result.statedCount(axis, size);
            });
        }
        return result.tables(resolve(basis, Axis.COLUMN, solver), resolve(basis, Axis.ROW, solver))
                .build();
    }

    /** Returns a basis that {@link #apply} made, in other row sides. */
    static Basis withRowSides(Basis resolved, Model model, RowSides sides) {
        if (sides == resolved.rowSides()) {
            return resolved;
        }
        Table before = resolved.rows().table;
        Table rows = new Table(before.names);
        for (int row = 0; row < rows.size(); row++) {
            rows.assign(row, before, row);
            rows.setStatus(row, sides.fromActivity(before.status(row), model, row));
        }
        return resolved.toBuilder()
                .rowSides(sides)
                .tables(resolved.columns().table, rows)
                .build();
    }

    private Table resolve(Basis basis, Axis axis, @Nullable Codec solver) {
        Table listed = basis.statuses(axis).table;
        Table result = new Table(model.names(axis));
        int[] targets = new NameMatcher(axis, listed, model, problems).match(solver);
        for (int i = 0; i < targets.length; i++) {
            int target = targets[i];
            if (target >= 0 && result.hasStatus(target)) {
                problems.error(
                        listed,
                        i,
                        axis + " " + model.nameAt(axis, target).quoted()
                                + " is given twice, under two spellings; keep one");
            } else if (target >= 0) {
                result.assign(target, listed, i);
                Status said = listed.status(i);
                settle(
                        result,
                        axis,
                        target,
                        axis == Axis.ROW ? basis.rowSides().toActivity(said, model, target) : said);
            }
        }
        int lacking = 0;
        for (int i = 0; i < result.size(); i++) {
            if (!result.hasStatus(i)) {
                lacking++;
                settle(result, axis, i, axis.standardStatus());
            }
        }
        if (lacking > 0 && basis.isComplete()) {
            problems.warn("the basis claims to be complete but lacks " + lacking + " of the model's " + axis
                    + "s, which are taken to be " + axis.standardStatus() + "; check that it is the right model");
        }
        return result;
    }

    /** Gives an entry the status that its bounds allow. */
    private void settle(Table table, Axis axis, int index, Status said) {
        Status allowed = said == Status.BASIC ? said : nonbasic(axis, index, said);
        table.setStatus(index, allowed);
        double value = table.value(index);
        boolean wasAtZero = allowed == Status.FREE && (value == 0 || Double.isNaN(value));
        boolean moved = said == Status.SUPERBASIC
                ? allowed != said && !wasAtZero
                : said == Status.FREE && model.hasTwoSides(axis, index);
        if (moved) {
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
