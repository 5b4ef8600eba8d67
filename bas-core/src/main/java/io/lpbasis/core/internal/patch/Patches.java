package io.lpbasis.core.internal.patch;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.storage.StandardBasis.differ;
import static io.lpbasis.core.internal.storage.StandardBasis.isStandard;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import io.lpbasis.core.internal.storage.NameIndex;
import io.lpbasis.core.internal.storage.NameSorter;
import io.lpbasis.core.internal.storage.Provenance;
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
public final class Patches {
    private Patches() {}

    /** A basis, and the names by which its entries are matched with another's. They have the entries' indexes. */
    record Keyed(Basis basis, Function<Axis, NameIndex> keys) {}

    interface ChangeListener {
        /** Takes the entry's index in the second basis too, or -1 if that does not list it. */
        void changed(Text name, Status from, Status to, int index);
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
    static Basis between(Keyed first, Keyed second, BasisOrigin origin) {
        Basis.Builder header = CORE.setProvenance(Basis.builder(), new Provenance(origin, null, true))
                .dialect(second.basis
                        .dialect()
                        .filter(dialect -> first.basis.dialect().equals(second.basis.dialect()))
                        .orElse(null))
                .encoding(second.basis.encoding().orElse(null))
                .rowSides(second.basis.rowSides());
        return CORE.build(header, changes(Axis.COLUMN, first, second), changes(Axis.ROW, first, second));
    }

    private static AxisStorage changes(Axis axis, Keyed first, Keyed second) {
        AxisStorage changes = new AxisStorage();
        forEachChange(axis, first, second, (name, from, to, index) -> {
            int added = changes.add(name);
            changes.setStatus(added, to);
            // Only its value says where such an entry is.
            if (to == Status.SUPERBASIC) {
                changes.setValue(added, CORE.table(second.basis.statuses(axis)).value(index));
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
        Basis.Builder header = base.toBuilder()
                .encoding(base.encoding()
                        .or(() -> patch.encoding().filter(any -> base.isAscii()))
                        .orElse(null))
                .complete(base.isComplete());
        return CORE.build(header, apply(Axis.COLUMN, base, patch, mark), apply(Axis.ROW, base, patch, mark));
    }

    private static AxisStorage apply(Axis axis, Basis base, Basis patch, int mark) {
        AxisStorage before = CORE.table(base.statuses(axis));
        AxisStorage entries = CORE.table(patch.statuses(axis));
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

    /** Returns the canonical form: the smallest patch, sorted by name, with nothing but the statuses and their meaning. */
    public static Basis canonical(Basis basis) {
        return onlyStatuses(sorted(basis));
    }

    /** Drops the values, and all of the header that the meaning of the statuses does not need. */
    public static Basis onlyStatuses(Basis basis) {
        Basis.Builder header = CORE.setProvenance(Basis.builder(), CORE.provenance(basis))
                .dialect(basis.dialect().orElse(null))
                .rowSides(basis.rowSides())
                .complete(basis.isComplete());
        return CORE.build(header, withoutValues(basis.columns()), withoutValues(basis.rows()));
    }

    private static AxisStorage withoutValues(Statuses entries) {
        return entries.hasValues() ? CORE.table(entries).withoutValues() : CORE.table(entries);
    }

    /** Returns the smallest patch, with its names in the order of their code points. */
    public static Basis sorted(Basis basis) {
        return CORE.build(basis.toBuilder().complete(false), sorted(Axis.COLUMN, basis), sorted(Axis.ROW, basis));
    }

    private static AxisStorage sorted(Axis axis, Basis basis) {
        AxisStorage table = CORE.table(basis.statuses(axis));
        int[] listed = table.indexesOf(index -> !isStandard(axis, table.status(index)));
        return table.select(NameSorter.sort(table.names, listed));
    }
}
