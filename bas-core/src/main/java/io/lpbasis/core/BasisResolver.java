package io.lpbasis.core;

import java.util.Optional;

/** Applies a basis to a model, and so its solver's view backwards. */
record BasisResolver(Settings settings, Model model, DiagnosticCollector problems) {
    /** Applies the model of the settings, if they have one. */
    static Basis applyAnyModel(Settings settings, Basis basis, DiagnosticCollector problems) {
        Model model = settings.model;
        return model == null ? basis : new BasisResolver(settings, model, problems).apply(basis);
    }

    /** Returns the complete basis: the model's names in its order, with activity sides and no dialect. */
    Basis apply(Basis given) {
        return apply(given, false);
    }

    /** With {@code asVertex}, refuses a basis that stands for none. */
    Basis apply(Basis given, boolean asVertex) {
        Basis basis = settings.formats.withInferredDialect(given);
        new UnknownDialectCheck(basis, settings.formats, problems).reportForModel();
        Optional<Codec> dialect = basis.dialect().flatMap(settings.formats::find);
        dialect.flatMap(solver -> PluginInvoker.call(solver, () -> solver.doubt(basis, model)))
                .ifPresent(problems::warn);
        ModelMatcher matching = new ModelMatcher(settings, basis, model, problems);
        SolverView view = matching.view;
        Basis.Builder result = basis.toBuilder()
                .source(null)
                .dialect(null)
                .rowSides(RowSides.ACTIVITY)
                .complete(true);
        for (Axis axis : Axis.values()) {

            basis.statedCount(axis).ifPresent(stated -> {
                checkCount(axis, stated, view.on(axis));
                result.statedCount(axis, model.size(axis));
            });
        }

        SolverToModelMapper placement = new SolverToModelMapper(model, view, problems);
        AxisMatcher columnMatch = matching.on(Axis.COLUMN);
        StatusTable columns = placement.place(basis, Axis.COLUMN, columnMatch, settings.repair == null);
        StatusTable rows = placement.place(basis, Axis.ROW, matching.on(Axis.ROW), settings.repair == null);
        placement.foldRangeColumns(basis, columnMatch, rows);
        Basis applied = settings.formats.withoutDialectTitle(
                result.tables(columns, rows).build());
        if (asVertex && settings.repair == null) {
            BasisValidator.requireVertex(applied, placement.movedSuperbasic(), problems);
        }
        view.reportWarnings(applied, problems);
        return settings.repair == null || problems.errors() > 0
                ? applied
                : new RepairStep(basis, model, matching, problems).repaired(applied, settings.repair);
    }

    private void checkCount(Axis axis, int stated, SolverViewAxis view) {
        int size = model.size(axis);
        if (settings.repair == null
                && stated != size
                && stated != view.solverSize()
                && (view.unmapped == null || stated < view.solverSize())) {
            problems.warn("the basis was saved for a model of " + stated + " " + axis + "s, and this one has " + size
                    + "; check that it is the right model");
        }
    }

    /** Returns a basis that {@link #apply} made, in other row sides. */
    static Basis withRowSides(Basis resolved, Model model, RowSides sides) {
        if (sides == resolved.rowSides()) {
            return resolved;
        }
        StatusTable before = resolved.rows().table;
        StatusTable rows = new StatusTable(before.names);
        for (int row = 0; row < rows.size(); row++) {
            rows.assign(row, before, row);
            rows.setStatus(row, sides.fromActivity(before.status(row), model, row));
        }
        return resolved.toBuilder()
                .rowSides(sides)
                .tables(resolved.columns().table, rows)
                .build();
    }
}
