package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Applies a basis to a model, and so its solver's view backwards. */
record Resolver(Settings settings, Model model, Problems problems) {
    /** Applies the model of the settings, if they have one. */
    static Basis applyAnyModel(Settings settings, Basis basis, Problems problems) {
        Model model = settings.model;
        return model == null ? basis : new Resolver(settings, model, problems).apply(basis);
    }

    /** Returns the complete basis: the model's names in its order, with activity sides and no dialect. */
    Basis apply(Basis given) {
        return apply(given, false);
    }

    /** With {@code asVertex}, refuses a basis that stands for none. */
    Basis apply(Basis given, boolean asVertex) {
        Basis basis = settings.formats.adopted(given);
        Optional<Codec> dialect = basis.dialect().flatMap(settings.formats::find);
        dialect.flatMap(solver -> PlugIns.call(solver, () -> solver.doubt(basis, model)))
                .ifPresent(problems::warn);
        Optional<Codec> solver =
                dialect.or(() -> Optional.ofNullable(basis.source).flatMap(settings.formats::find));
        SolverView view = settings.formats.view(solver.orElse(null), model);

        Matching matching = new Matching(settings.formats, basis, model, settings.repair != null, problems);
        Map<Axis, NameMatcher> matches = new EnumMap<>(Axis.class);
        Basis.Builder result = basis.toBuilder()
                .source(null)
                .dialect(null)
                .rowSides(RowSides.ACTIVITY)
                .complete(true);
        for (Axis axis : Axis.values()) {
            matches.put(axis, matching.match(axis, view));
            basis.statedCount(axis).ifPresent(stated -> {
                checkCount(axis, stated, view.on(axis));
                result.statedCount(axis, model.size(axis));
            });
        }
        if (settings.repair == null) {
            new UnknownNames(basis, model, view, problems).report(matches);
        }
        Placement placement = new Placement(model, view, problems);
        NameMatcher columnMatch = requireNonNull(matches.get(Axis.COLUMN));
        Table columns = placement.place(basis, Axis.COLUMN, columnMatch, settings.repair == null);
        Table rows = placement.place(basis, Axis.ROW, requireNonNull(matches.get(Axis.ROW)), settings.repair == null);
        placement.foldRangeColumns(basis, columnMatch, rows);
        Basis applied = withoutMark(result.tables(columns, rows).build());
        if (asVertex && settings.repair == null) {
            Validation.requireVertex(applied, placement.movedSuperbasic(), problems);
        }
        view.warnOf(applied, problems);
        return settings.repair == null ? applied : repaired(basis, applied, matches, settings.repair);
    }

    /** A model may have a title that is some dialect's mark, for which the result would later be taken. */
    private Basis withoutMark(Basis applied) {
        return settings.formats.adopted(applied).dialect().isEmpty()
                ? applied
                : applied.toBuilder().name(null).build();
    }

    private Basis repaired(Basis basis, Basis applied, Map<Axis, NameMatcher> matches, Consumer<Overlap> repair) {
        int all = basis.columns().size() + basis.rows().size();
        int known =
                all - matches.values().stream().mapToInt(NameMatcher::unmatched).sum();
        if (known * 2L < all) {
            throw problems.fail("the model has only " + known + " of the basis's " + all + " names, so it is probably "
                    + "the wrong one; pass a model that has changed less");
        }
        if (problems.errors() > 0) {
            return applied;
        }
        doubtUnnamedRows(basis);
        Map<Axis, List<String>> dropped = new EnumMap<>(Axis.class);
        Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
        matches.forEach((axis, match) -> {
            dropped.put(axis, match.unmatchedNames(basis.statuses(axis).table.names));
            if (basis.isComplete()) {
                added.put(
                        axis,
                        match.unclaimed(model.size(axis)).stream()
                                .mapToObj(index -> model.nameAt(axis, index).toString())
                                .toList());
            }
        });
        Overlap overlap = new Overlap(
                applied,
                model,
                dropped,
                added,
                basis.isComplete() || known < all
                        ? requireNonNull(matches.get(Axis.COLUMN)).unclaimed(model.size(Axis.COLUMN))
                        : new BitSet());
        repair.accept(overlap);
        return overlap.basis();
    }

    /** A made-up name goes to another row as soon as one above it is added or removed. */
    private void doubtUnnamedRows(Basis basis) {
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

    private void checkCount(Axis axis, int stated, ViewedAxis view) {
        int size = model.size(axis);
        if (settings.repair == null
                && stated != size
                && stated != view.solversSize()
                && (view.unmapped == null || stated < view.solversSize())) {
            problems.warn("the basis was saved for a model of " + stated + " " + axis + "s, and this one has " + size
                    + "; check that it is the right model");
        }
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
}
