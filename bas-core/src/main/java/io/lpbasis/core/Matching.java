package io.lpbasis.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Decides through which solver's view the names of a basis are read, and reports what that leaves in doubt.
 *
 * @param changed whether the model may have changed, so that some names are expected to be missing
 */
record Matching(Formats formats, Basis basis, Model model, boolean changed, Problems problems) {
    NameMatcher match(Axis axis, SolverView own) {
        Table listed = basis.statuses(axis).table;
        NameMatcher exact = NameMatcher.exact(listed.names, model.names(axis));
        NameMatcher match = exact.through(own.on(axis), UnaryOperator.identity());
        if (match.unmatched() > 0
                && basis.dialect().isEmpty()
                && own.on(axis).renamed.isEmpty()) {
            match = throughAnySolver(axis, exact, match);
        }
        String prefix = own.on(axis).numberPrefix;
        if (prefix != null && match.unmatched() > (changed ? listed.size() / 2 : 0)) {
            Optional<NameMatcher> numbered = exact.numbered(prefix, model.size(axis));
            numbered.ifPresent(found -> problems.warn("the names are taken for the defaults of " + own.solver
                    + " and matched by position; check that the model is in the order that it had"));
            match = numbered.orElse(match);
        }
        if (changed && match.byPosition) {
            problems.warn("the solver numbered the " + axis + "s, so they are matched by position; if the model has "
                    + "changed, convert the basis with the old model first");
        }
        reportRivals(axis, match, own);
        return match;
    }

    /** A document does not say which solver made up its names, but they may fit only one's view. */
    private NameMatcher throughAnySolver(Axis axis, NameMatcher exact, NameMatcher own) {
        NameMatcher best = own;
        boolean disputed = false;
        for (Codec codec : formats.codecs()) {
            ViewedAxis view = formats.view(codec, model).on(axis);
            // A cut name could be anyone's slip.
            view.aliases.clear();
            view.renamed.keySet().removeIf(index -> index >= model.size(axis));
            NameMatcher match = exact.through(view, UnaryOperator.identity());
            if (match.unmatched() < best.unmatched() && (!match.byPosition || match.unmatched() == 0)) {
                best = match;
                disputed = false;
            } else if (match.unmatched() == best.unmatched()) {
                disputed |= !Arrays.equals(match.targets, best.targets);
            }
        }
        return disputed ? own : best;
    }

    private void reportRivals(Axis axis, NameMatcher match, SolverView view) {
        Table listed = basis.statuses(axis).table;
        match.rivals.forEach((entry, rivals) -> {
            String subject = axis + " " + listed.names.get(entry).quoted();
            if (match.isExact(entry)) {
                problems.warn(
                        listed,
                        entry,
                        subject + " is taken as it stands, but " + view.solver
                                + " also writes a longer name that way; shorten the model's names");
            } else {
                List<Text> names = rivals.stream()
                        .map(index -> index < model.size(axis)
                                ? model.nameAt(axis, index)
                                : view.on(axis).solversName(index))
                        .toList();
                problems.error(
                        listed,
                        entry,
                        subject + " could be " + UnknownNames.either(names)
                                + " in the model; write the full name of the right one");
            }
        });
    }
}
