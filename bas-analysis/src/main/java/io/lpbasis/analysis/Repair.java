package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Difference;
import io.lpbasis.core.Overlap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A nonsingular basis of a changed model, and what it took. Immutable. */
public final class Repair {
    private final Basis basis;
    private final Map<Axis, List<String>> dropped = new EnumMap<>(Axis.class);
    private final Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
    private final List<Difference> changes;

    Repair(Overlap overlap, List<Difference> changes) {
        basis = overlap.basis();
        this.changes = List.copyOf(changes);
        for (Axis axis : Axis.values()) {
            dropped.put(axis, overlap.dropped(axis));
            overlap.added(axis).ifPresent(names -> added.put(axis, names));
        }
    }

    /** Returns the basis: complete, and in the model's order. */
    public Basis basis() {
        return basis;
    }

    /** Returns the names that the model lacks. */
    public List<String> dropped(Axis axis) {
        return dropped.getOrDefault(axis, List.of());
    }

    /** Returns the names that are new in the model. A patch does not show them. */
    public Optional<List<String>> added(Axis axis) {
        return Optional.ofNullable(added.get(axis));
    }

    /** Returns the columns that went to a bound, and the rows that became basic or went to one. */
    public List<Difference> changes() {
        return changes;
    }

    /** Returns one line that sums it up. */
    @Override
    public String toString() {
        long columns =
                changes.stream().filter(change -> change.axis() == Axis.COLUMN).count();
        return "dropped " + count(dropped)
                + "; added " + (added.isEmpty() ? "whatever is new" : count(added))
                + "; changed " + count(columns, changes.size() - columns);
    }

    private static String count(Map<Axis, List<String>> names) {
        return count(
                names.getOrDefault(Axis.COLUMN, List.of()).size(),
                names.getOrDefault(Axis.ROW, List.of()).size());
    }

    private static String count(long columns, long rows) {
        return columns + (columns == 1 ? " column and " : " columns and ") + rows + (rows == 1 ? " row" : " rows");
    }
}
