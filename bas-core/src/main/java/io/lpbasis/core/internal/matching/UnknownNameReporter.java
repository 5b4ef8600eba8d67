package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.EditDistance;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.AxisStorage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports the names of a basis that a model lacks, and suggests the nearest ones. */
public final class UnknownNameReporter {
    /** How many names are compared in all, in search of the nearest. */
    private static final int SEARCH_BUDGET = 3_000_000;

    private static final int MAX_SHOWN = 3;
    private static final int CHARACTERS_PER_TYPO = 4;
    private static final int MAX_TYPOS = 3;

    /** With this many unknown names, and five for each known one, the cause is the wrong model and not typos. */
    private static final int MIN_UNKNOWN_FOR_WRONG_MODEL = 3;

    private static final int UNKNOWN_TO_KNOWN = 5;

    private static final String MAY_BE_HEADER = ". If this line is a header or a title, write it with no number";

    private final NameMatcher names;
    private final Model model;
    private final DiagnosticCollector problems;
    private final boolean ofValues;
    private long searched;

    /** A file of values may be typed, or have rows for other things, so there the model is not the first suspect. */
    public UnknownNameReporter(NameMatcher names, boolean ofValues, DiagnosticCollector problems) {
        this.ofValues = ofValues;
        this.names = names;
        this.problems = problems;
        model = names.model;
    }

    public void report() {
        int all = names.basis.columns().size() + names.basis.rows().size();
        int unknown = names.unmatched();
        if (unknown == 0) {
            return;
        }
        Optional<String> ofAll = names.advice();
        boolean wrongModel = unknown >= MIN_UNKNOWN_FOR_WRONG_MODEL && unknown >= UNKNOWN_TO_KNOWN * (all - unknown);
        for (Axis axis : Axis.values()) {
            AxisStorage listed = CORE.table(names.basis.statuses(axis));
            String unmapped = names.view.on(axis).unmapped;
            for (int i = 0; i < listed.size(); i++) {
                if (names.on(axis).targets[i] >= 0) {
                    continue;
                }
                Text name = listed.names.get(i);
                Optional<String> advice = ofAll.or(() -> adviceOnLayout(axis, name));
                if (unmapped != null) {
                    String message = "the model has no " + axis + " " + name.quoted() + ", but " + unmapped
                            + "; make them ordinary " + axis + "s in the model, or drop them with "
                            + problems.nameOf(Setting.REPAIR);
                    problems.error(listed, i, message);
                    return;
                } else if (wrongModel) {
                    String message = "almost no name matches: the model has " + (all - unknown) + " of the "
                            + (ofValues ? "file's " : "basis's ") + all + ", and no " + axis + " " + name.quoted()
                            + "; ";
                    String otherwise = ofValues
                            ? "check that the file spells the names as the model does"
                            : "pass the model that the basis was saved for";
                    problems.error(listed, i, message + advice.orElse(otherwise));
                    return;
                }
                String mayBeHeader = ofValues && i == 0 && axis == Axis.COLUMN ? MAY_BE_HEADER : "";
                problems.error(listed, i, problems.isFull() ? "" : explain(axis, name, advice) + mayBeHeader);
            }
        }
    }

    private String explain(Axis axis, Text name, Optional<String> advice) {
        String missing = "the model has no " + axis + " " + name.quoted();
        Axis other = axis == Axis.ROW ? Axis.COLUMN : Axis.ROW;
        if (model.indexOf(other, name) >= 0) {
            missing += ", but a " + other + " of that name";
        }
        if (advice.isPresent()) {
            return missing + "; " + advice.get();
        }
        List<Text> nearest = searched < SEARCH_BUDGET ? nearest(axis, name) : List.of();
        searched += model.size(axis);
        String check = ofValues ? "remove the entry" : "check that the basis was saved for this model";
        return nearest.isEmpty()
                ? missing + "; " + check + ", or convert it with " + problems.nameOf(Setting.REPAIR)
                : missing + "; check the spelling (nearest: " + either(nearest) + ") and that this is the right model";
    }

    /** In fixed columns, blanks and a number may have been read as part of a name. */
    private Optional<String> adviceOnLayout(Axis axis, Text name) {
        Line words = Line.of(name.toString());
        boolean fits = !ofValues && words.size() > 0 && model.indexOf(axis, words.word(0)) >= 0;
        String advice = ", so remove the rest, or read the solver's file with " + problems.nameOf(Setting.FREE_LAYOUT);
        return fits ? Optional.of("it has " + words.word(0).quoted() + advice) : Optional.empty();
    }

    /** Returns the first few names at the least edit distance, if a typo could explain that distance. */
    private List<Text> nearest(Axis axis, Text wanted) {
        EditDistance distances = new EditDistance(wanted.toString());
        List<Text> nearest = new ArrayList<>();
        int least = Math.min((wanted.width() + 1) / CHARACTERS_PER_TYPO, MAX_TYPOS);
        for (int i = 0; i < model.size(axis); i++) {
            int distance = distances.to(model.nameAt(axis, i).toString(), least);
            if (distance < least) {
                least = distance;
                nearest.clear();
            }
            if (distance == least && nearest.size() < MAX_SHOWN) {
                nearest.add(model.nameAt(axis, i));
            }
        }
        return nearest;
    }

    static String either(List<Text> names) {
        String shown = names.stream().limit(MAX_SHOWN).map(Text::quoted).collect(joining(" or "));
        return names.size() > MAX_SHOWN ? shown + " or " + (names.size() - MAX_SHOWN) + " more" : shown;
    }
}
