package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Advice about names that modelling tools change from one export to the next. */
final class NameMatchAdvice {
    /** The counter that linopy appends, and the prefix and suffix with which Pyomo shows the kind of a row. */
    private static final List<String> CHANGING_PARTS = List.of("#\\d+$", "^c_[elu]_|_$");

    private static final int LONGEST_PREFIX = 2;
    private static final int MIN_NUMBERED = 3;

    private static final String FOR_NUMBERED_NAMES =
            "the model's names are only numbers, so they match by position, which after a change "
                    + "can cost more than a cold start; export real names: linopy with explicit_coordinate_names=True, Pyomo "
                    + "with symbolic_solver_labels=True, PuLP by naming each constraint";

    private NameMatchAdvice() {}

    /** Returns the advice to ignore a part of the names, if more of them would then match. */
    static Optional<String> forIgnoring(NameMatcher names, DiagnosticCollector problems) {
        for (String part : CHANGING_PARTS) {
            for (Axis axis : Axis.values()) {
                if (improvesMatch(
                        part,
                        CORE.table(names.basis.statuses(axis)).names,
                        CORE.storage(names.model).names(axis),
                        names.on(axis))) {
                    return Optional.of("more names match with " + problems.nameOf(Setting.IGNORE, part));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean improvesMatch(String part, NameIndex listed, NameIndex model, AxisNameMatcher match) {
        int first = match.firstUnmatched();
        // Going through every name is worth it only if one shows the part.
        if (first < 0 || model.size() == 0 || !(mayHavePart(listed.get(first)) || mayHavePart(model.get(0)))) {
            return false;
        }
        Pattern ignored = Pattern.compile(part);
        NameIndex keys = listed.without(ignored);
        NameIndex modelsKeys = model.without(ignored);
        return keys.size() == listed.size()
                && modelsKeys.size() == model.size()
                && AxisNameMatcher.exact(keys, modelsKeys).unmatched() < match.unmatched();
    }

    private static boolean mayHavePart(Text name) {
        return name.indexOf('#') >= 0 || name.toString().endsWith("_");
    }

    /** Returns the advice to export real names, if the model's are only numbers. */
    static Optional<String> forNumberedNames(Model model) {
        boolean rows = model.unnamedRows().findAny().isEmpty()
                && areOnlyNumbered(CORE.storage(model).names(Axis.ROW));
        return rows || areOnlyNumbered(CORE.storage(model).names(Axis.COLUMN))
                ? Optional.of(FOR_NUMBERED_NAMES)
                : Optional.empty();
    }

    /** Returns whether the names on an axis are all one short prefix and a number. */
    private static boolean areOnlyNumbered(NameIndex names) {
        Text prefix = names.size() < MIN_NUMBERED ? null : prefix(names.get(0));
        return prefix != null && IntStream.range(1, names.size()).allMatch(i -> prefix.equals(prefix(names.get(i))));
    }

    private static @Nullable Text prefix(Text name) {
        int end = name.length();
        while (end > 0 && name.byteAt(end - 1) >= '0' && name.byteAt(end - 1) <= '9') {
            end--;
        }
        return end < name.length() && end <= LONGEST_PREFIX ? name.slice(0, end) : null;
    }
}
