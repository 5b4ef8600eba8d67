package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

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
        Basis basis = settings.formats.adopted(given);
        Optional<Codec> dialect = basis.dialect().flatMap(settings.formats::find);
        dialect.flatMap(solver -> PlugIns.call(solver, () -> solver.doubt(basis, model)))
                .ifPresent(problems::warn);
        Optional<Codec> solver =
                dialect.or(() -> Optional.ofNullable(basis.source).flatMap(settings.formats::find));
        SolverView view = new SolverView(solver.map(Codec::name).orElse(""), model);
        solver.ifPresent(codec -> Formats.view(codec, view));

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
            new UnknownNames(basis, model, problems).report(matches);
        }
        Table columns = resolve(basis, Axis.COLUMN, requireNonNull(matches.get(Axis.COLUMN)), view.on(Axis.COLUMN));
        Table rows = resolve(basis, Axis.ROW, requireNonNull(matches.get(Axis.ROW)), view.on(Axis.ROW));
        Basis applied = result.tables(columns, rows).build();
        view.warnOf(applied, problems);
        return settings.repair == null ? applied : repaired(basis, applied, matches, settings.repair);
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
            dropped.put(axis, match.unmatchedNames());
            if (basis.isComplete()) {
                added.put(axis, match.unclaimedNames(model.names(axis)));
            }
        });
        Overlap overlap = new Overlap(applied, model, dropped, added);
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

    private void checkCount(Axis axis, int stated, SolverView.Changes view) {
        int size = model.size(axis);
        if (settings.repair == null && stated != size && stated != size - view.omitted.cardinality()) {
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

    private Table resolve(Basis basis, Axis axis, NameMatcher match, SolverView.Changes view) {
        Table listed = basis.statuses(axis).table;
        Table result = new Table(model.names(axis));
        for (int i = 0; i < listed.size(); i++) {
            int target = match.targets[i];
            if (target >= 0 && result.hasStatus(target)) {
                problems.error(
                        listed,
                        i,
                        axis + " " + model.nameAt(axis, target).quoted()
                                + " is given twice, under two spellings; keep one");
            } else if (target >= 0) {
                result.assign(target, listed, i);
                Status said = view.swap(target, listed.status(i));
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
                lacking += view.omitted.get(i) ? 0 : 1;
                settle(result, axis, i, view.swap(i, axis.standardStatus()));
            }
        }
        // An unknown name has been reported, and is why another is lacking.
        if (lacking > 0 && basis.isComplete() && match.unmatched() == 0 && settings.repair == null) {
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
