package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Difference;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Statuses;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The result of {@link Analysis#repair}: a nonsingular basis, and how it differs from the saved one. It is immutable.
 */
public final class Repair {
    private final Basis basis;
    private final Map<Axis, List<String>> dropped = new EnumMap<>(Axis.class);
    private final Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
    private final List<Difference> changes;
    private final int savedBasics;
    private final int keptBasics;
    private final OptionalInt savedValues;

    /** Takes the overlap after the repair, and its basis from before. */
    Repair(Overlap overlap, Basis given) {
        basis = overlap.basis();
        changes = changes(given, basis);
        savedBasics = overlap.savedBasics();
        keptBasics = overlap.keptBasics();
        savedValues = overlap.savedValues();
        for (Axis axis : Axis.values()) {
            dropped.put(axis, overlap.dropped(axis));
            overlap.added(axis).ifPresent(names -> added.put(axis, names));
        }
    }

    private static List<Difference> changes(Basis before, Basis after) {
        List<Difference> changes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Statuses from = before.statuses(axis);
            Statuses to = after.statuses(axis);
            for (int i = 0; i < from.size(); i++) {
                if (from.statusAt(i) != to.statusAt(i)) {
                    changes.add(new Difference(axis, from.nameAt(i).toString(), from.statusAt(i), to.statusAt(i)));
                }
            }
        }
        return List.copyOf(changes);
    }

    /** Returns the basis: complete, and in the model's order. */
    public Basis basis() {
        return basis;
    }

    /** Returns the names that the file has and the model lacks. */
    public List<String> dropped(Axis axis) {
        return dropped.getOrDefault(axis, List.of());
    }

    /**
     * Returns the names that the model has and the file lacks. There is no list if the file does not name everything,
     * as in a patch.
     */
    public Optional<List<String>> added(Axis axis) {
        return Optional.ofNullable(added.get(axis));
    }

    /**
     * Returns the columns and rows whose status the repair changed. A new one starts with its standard status. For a
     * solution file with only values, the list is empty.
     */
    public List<Difference> changes() {
        return changes;
    }

    /** Returns one line with the counts of what was kept, dropped, added and changed. */
    @Override
    public String toString() {
        if (savedValues.isPresent()) {
            int saved = savedValues.getAsInt();
            int kept = saved - dropped(Axis.COLUMN).size();
            return "kept the values of " + kept + " of " + saved + " columns; dropped " + count(dropped)
                    + (added.isEmpty()
                            ? ""
                            : "; added "
                                    + count(
                                            added.getOrDefault(Axis.COLUMN, List.of())
                                                    .size(),
                                            "column"));
        }
        long columns =
                changes.stream().filter(change -> change.axis() == Axis.COLUMN).count();
        return "kept " + keptBasics + " of " + savedBasics + " basic columns; dropped " + count(dropped)
                + (added.isEmpty() ? "" : "; added " + count(added))
                + "; changed " + count(columns, changes.size() - columns);
    }

    private static String count(Map<Axis, List<String>> names) {
        return count(
                names.getOrDefault(Axis.COLUMN, List.of()).size(),
                names.getOrDefault(Axis.ROW, List.of()).size());
    }

    private static String count(long columns, long rows) {
        return count(columns, "column") + " and " + count(rows, "row");
    }

    private static String count(long count, String what) {
        return count + " " + what + (count == 1 ? "" : "s");
    }
}
