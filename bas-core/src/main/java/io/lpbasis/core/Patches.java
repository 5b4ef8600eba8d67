package io.lpbasis.core;

import java.util.BitSet;
import java.util.function.Function;

/**
 * The patch semantics. Any basis is a patch: what it lists replaces the base's status, and the rest stays.
 *
 * <p>These laws hold, where "is" means that no status differs:
 *
 * <ul>
 * <li>{@code apply(a, between(a, b))} is {@code b}
 * <li>{@code apply(standard, p)} is {@code p}
 * <li>{@code apply(apply(a, p), p)} is {@code apply(a, p)}
 * <li>{@code between(a, a)} is empty
 * </ul>
 *
 * <p>Nothing here knows a model, so two bases must have the same row sides. Programs call {@link Bas}, which sees to that.
 */
final class Patches {
    private Patches() {}

    /** A basis, and the names by which its entries are matched with another's. They have the entries' indexes. */
    record Keyed(Basis basis, Function<Axis, NameIndex> keys) {}

    interface ChangeListener {
        /** Takes the entry's index in the second basis too, or -1 if that does not list it. */
        void changed(Text name, Status from, Status to, int index);
    }

    /** Returns whether a status is the one that goes without saying. A nonbasic column with no bounds is always free. */
    static boolean isStandard(Axis axis, Status status) {
        return status == axis.standardStatus() || (axis == Axis.COLUMN && status == Status.FREE);
    }

    static boolean differ(Axis axis, Status one, Status other) {
        return one != other && !(isStandard(axis, one) && isStandard(axis, other));
    }

    /** Reports each entry whose status differs, in the order of the first basis and then of the second. */
    static void forEachChange(Axis axis, Keyed first, Keyed second, ChangeListener listener) {
        Statuses before = first.basis.statuses(axis);
        Statuses after = second.basis.statuses(axis);
        NameIndex keysBefore = first.keys.apply(axis);
        NameIndex keysAfter = second.keys.apply(axis);
        BitSet paired = new BitSet();
        int other = -1;
        for (int i = 0; i < before.size(); i++) {
            // Two bases of one model mostly list the same names in the same order.
            other = keysAfter.indexOf(keysBefore.get(i), other + 1);
            Status to = other < 0 ? axis.standardStatus() : after.statusAt(other);
            if (differ(axis, before.statusAt(i), to)) {
                listener.changed(before.nameAt(i), before.statusAt(i), to, other);
            }
            if (other >= 0) {
                paired.set(other);
            }
        }
        for (int i = paired.nextClearBit(0); i < after.size(); i = paired.nextClearBit(i + 1)) {
            if (!isStandard(axis, after.statusAt(i))) {
                listener.changed(after.nameAt(i), axis.standardStatus(), after.statusAt(i), i);
            }
        }
    }

    /** Returns the patch that leads from one basis to another. It has the dialect if both have it. */
    static Basis between(Keyed first, Keyed second) {
        return Basis.builder()
                .dialect(second.basis
                        .dialect()
                        .filter(dialect -> first.basis.dialect().equals(second.basis.dialect()))
                        .orElse(null))
                .encoding(second.basis.encoding().orElse(null))
                .rowSides(second.basis.rowSides())
                .tables(changes(Axis.COLUMN, first, second), changes(Axis.ROW, first, second))
                .asDifference()
                .build();
    }

    private static AxisStorage changes(Axis axis, Keyed first, Keyed second) {
        AxisStorage changes = new AxisStorage();
        forEachChange(axis, first, second, (name, from, to, index) -> {
            int added = changes.add(name);
            changes.setStatus(added, to);
            // Only its value says where such an entry is.
            if (to == Status.SUPERBASIC) {
                changes.setValue(added, second.basis.statuses(axis).table.value(index));
            }
        });
        return changes;
    }

    /**
     * Returns the base with the patch's statuses and values. An entry whose status changes loses its old value. One that
     * gets the standard status is no longer listed, unless the base is complete or the patch gives it a value.
     *
     * @param mark from {@code DiagnosticCollector.markFor}, or 0 to give the patch's entries no place
     */
    static Basis apply(Basis base, Basis patch, int mark) {
        return base.toBuilder()
                .encoding(base.encoding()
                        .or(() -> patch.encoding().filter(any -> base.isAscii()))
                        .orElse(null))
                .complete(base.isComplete())
                .tables(apply(Axis.COLUMN, base, patch, mark), apply(Axis.ROW, base, patch, mark))
                .build();
    }

    private static AxisStorage apply(Axis axis, Basis base, Basis patch, int mark) {
        AxisStorage before = base.statuses(axis).table;
        AxisStorage entries = patch.statuses(axis).table;
        BitSet unlistedInBase = new BitSet();
        BitSet unlistedInPatch = new BitSet();
        for (int i = 0; i < entries.size() && !base.isComplete(); i++) {
            int index = before.indexOf(entries.names.get(i));
            boolean unchanged = index >= 0 && before.status(index) == entries.status(i);
            if (!unchanged && isStandard(axis, entries.status(i)) && Double.isNaN(entries.value(i))) {
                unlistedInPatch.set(i);
                if (index >= 0) {
                    unlistedInBase.set(index);
                }
            }
        }
        AxisStorage after = before.filter(index -> !unlistedInBase.get(index));
        for (int i = unlistedInPatch.nextClearBit(0); i < entries.size(); i = unlistedInPatch.nextClearBit(i + 1)) {
            int index = after.add(entries.names.get(i));
            if (!after.hasStatus(index)
                    || after.status(index) != entries.status(i)
                    || !Double.isNaN(entries.value(i))) {
                after.assign(index, entries, i);
                after.setPlace(index, mark == 0 ? 0 : mark - axis.ordinal(), mark == 0 ? 0 : i);
            }
        }
        return after;
    }

    /** Returns the smallest patch of the standard basis that has the same meaning. */
    static Basis smallest(Basis basis) {
        return basis.toBuilder()
                .complete(false)
                .tables(smallest(Axis.COLUMN, basis.columns().table), smallest(Axis.ROW, basis.rows().table))
                .build();
    }

    /** Returns the canonical form: the smallest patch, sorted by name, with nothing but the statuses and their meaning. */
    static Basis canonical(Basis basis) {
        return onlyStatuses(sorted(basis));
    }

    /** Drops the values, and all of the header that the meaning of the statuses does not need. */
    static Basis onlyStatuses(Basis basis) {
        return Basis.builder()
                .origin(basis.origin)
                .source(basis.source)
                .dialect(basis.dialect().orElse(null))
                .rowSides(basis.rowSides())
                .complete(basis.isComplete())
                .tables(withoutValues(basis.columns()), withoutValues(basis.rows()))
                .build();
    }

    private static AxisStorage withoutValues(Statuses entries) {
        return entries.hasValues() ? entries.table.withoutValues() : entries.table;
    }

    /** Returns the smallest patch, with its names in the order of their code points. */
    static Basis sorted(Basis basis) {
        return basis.toBuilder()
                .complete(false)
                .tables(sorted(Axis.COLUMN, basis.columns().table), sorted(Axis.ROW, basis.rows().table))
                .build();
    }

    private static AxisStorage sorted(Axis axis, AxisStorage table) {
        int[] listed = table.indexesOf(index -> !isStandard(axis, table.status(index)));
        return table.select(NameSorter.sort(table.names, listed));
    }

    static AxisStorage smallest(Axis axis, AxisStorage table) {
        return table.filter(index -> !isStandard(axis, table.status(index)));
    }
}
