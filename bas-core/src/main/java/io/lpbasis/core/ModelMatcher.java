package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the names of a basis in a model, through its solver's view, and reports what that leaves in doubt. */
final class ModelMatcher {
    final SolverView view;

    private final FormatRegistry formats;
    private final Basis basis;
    private final Model model;
    private final DiagnosticCollector problems;
    private final NameFilter keys;
    private final Map<Axis, AxisMatcher> matches = new EnumMap<>(Axis.class);

    /** Whether the model may have changed, so that some names are expected to be missing. */
    private final boolean changed;

    ModelMatcher(Settings settings, Basis basis, Model model, DiagnosticCollector problems) {
        this.basis = basis;
        this.model = model;
        this.problems = problems;
        formats = settings.formats;
        changed = settings.repair != null;
        keys = new NameFilter(settings.ignored, problems);
        Optional<Codec> solver = basis.dialect()
                .flatMap(formats::find)
                .or(() -> Optional.ofNullable(basis.source).flatMap(formats::find));
        view = formats.view(solver.orElse(null), model);
        for (Axis axis : Axis.values()) {
            matches.put(axis, match(axis, view));
        }
        if (changed) {
            checkSizeOfChange();
        } else if (unmatched() > 0) {
            new UnknownNameReporter(basis, model, view, problems, advice()).report(matches);
        }
    }

    AxisMatcher on(Axis axis) {
        return requireNonNull(matches.get(axis));
    }

    int unmatched() {
        return on(Axis.COLUMN).unmatched() + on(Axis.ROW).unmatched();
    }

    private Optional<String> advice() {
        return keys.ignored() == null ? NameAdvice.advice(basis, model, matches) : Optional.empty();
    }

    /** Reports a model that has changed too much for its names to be trusted. */
    private void checkSizeOfChange() {
        int all = basis.columns().size() + basis.rows().size();
        int known = all - unmatched();
        Optional<String> advice = advice();
        if (known * 2L < all) {
            throw problems.fail("the model has only " + known + " of the basis's " + all + " names, so it is probably "
                    + "the wrong one; " + advice.orElse("pass a model that has changed less"));
        }
        boolean poor = false;
        for (Axis axis : Axis.values()) {
            int listed = basis.statuses(axis).size();
            int found = listed - on(axis).unmatched();
            if (found * 2L < listed) {
                poor = true;
                problems.warn(
                        "the model has only " + found + " of the basis's " + listed + " " + axis + "s, so the start "
                                + "may be a poor one; " + advice.orElse("check that both models name them alike"));
            }
        }
        if (!poor) {
            advice.ifPresent(problems::hint);
        }
        boolean numberedRows =
                model.unnamedRows().findAny().isEmpty() && NameAdvice.areOnlyNumbered(model.names(Axis.ROW));
        if (numberedRows || NameAdvice.areOnlyNumbered(model.names(Axis.COLUMN))) {
            problems.hint(NameAdvice.FOR_NUMBERED_NAMES);
        }
    }

    private AxisMatcher match(Axis axis, SolverView own) {
        StatusTable listed = basis.statuses(axis).table;
        AxisMatcher exact =
                AxisMatcher.exact(keys.of(listed.names, axis, "basis's"), keys.of(model.names(axis), axis, "model's"));
        AxisMatcher match = exact.matchWith(own.on(axis), keys);
        if (match.unmatched() > 0
                && basis.dialect().isEmpty()
                && own.on(axis).renamed.isEmpty()) {
            match = matchWithAnyView(axis, exact, match);
        }
        String prefix = own.on(axis).numberPrefix;
        if (prefix != null && match.unmatched() > (changed ? listed.size() / 2 : 0)) {
            Optional<AxisMatcher> numbered = exact.numbered(prefix, model.size(axis));
            numbered.ifPresent(found -> problems.warn("the names are taken for the defaults of " + own.solver
                    + " and matched by position; check that the model is in the order that it had"));
            match = numbered.orElse(match);
        }
        if (changed && match.byPosition) {
            problems.warn("the solver numbered the " + axis + "s, so they are matched by position; if the model has "
                    + "changed, convert the basis with the old model first");
        }
        reportAmbiguousNames(axis, match, own);
        return match;
    }

    /** A document does not say which solver made up its names, but they may fit only one's view. */
    private AxisMatcher matchWithAnyView(Axis axis, AxisMatcher exact, AxisMatcher own) {
        AxisMatcher best = own;
        boolean disputed = false;
        for (Codec codec : formats.codecs()) {
            SolverViewAxis seen = formats.view(codec, model).on(axis);
            // A cut name could be anyone's slip.
            seen.aliases.clear();
            seen.renamed.keySet().removeIf(index -> index >= model.size(axis));
            AxisMatcher match = exact.matchWith(seen, keys);
            if (match.unmatched() < best.unmatched() && (!match.byPosition || match.unmatched() == 0)) {
                best = match;
                disputed = false;
            } else if (match.unmatched() == best.unmatched()) {
                disputed |= !Arrays.equals(match.targets, best.targets);
            }
        }
        return disputed ? own : best;
    }

    private void reportAmbiguousNames(Axis axis, AxisMatcher match, SolverView view) {
        StatusTable listed = basis.statuses(axis).table;
        match.ambiguous.forEach((entry, ambiguous) -> {
            String subject = axis + " " + listed.names.get(entry).quoted();
            if (match.isExact(entry)) {
                problems.warn(
                        listed,
                        entry,
                        subject + " is taken as it stands, but " + view.solver
                                + " also writes a longer name that way; shorten the model's names");
            } else {
                List<Text> names = ambiguous.stream()
                        .map(index -> index < model.size(axis)
                                ? model.nameAt(axis, index)
                                : view.on(axis).solverName(index))
                        .toList();
                problems.error(
                        listed,
                        entry,
                        subject + " could be " + UnknownNameReporter.either(names)
                                + " in the model; write the full name of the right one");
            }
        });
    }
}
