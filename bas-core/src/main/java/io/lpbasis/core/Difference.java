package io.lpbasis.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * A column or row whose status differs between two bases.
 *
 * @param axis whether it is a column or a row
 * @param name its name
 * @param from its status in the first basis
 * @param to its status in the second basis
 */
public record Difference(Axis axis, String name, Status from, Status to) {
    /** The kind of change. */
    public enum Kind {
        /** It became basic. */
        ENTERED,
        /** It became nonbasic. */
        LEFT,
        /** It is nonbasic in both bases, but has another status, such as the other bound. */
        CHANGED_BOUND
    }

    /** Returns the kind of change. */
    public Kind kind() {
        return to == Status.BASIC ? Kind.ENTERED : from == Status.BASIC ? Kind.LEFT : Kind.CHANGED_BOUND;
    }

    /** Compares two bases that have the same row sides, given the names by which their entries are matched. */
    static List<Difference> between(
            Basis first, Function<Axis, NameIndex> firstKeys, Basis second, Function<Axis, NameIndex> secondKeys) {
        List<Difference> differences = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Statuses before = first.statuses(axis);
            Statuses after = second.statuses(axis);
            NameIndex keysBefore = firstKeys.apply(axis);
            NameIndex keysAfter = secondKeys.apply(axis);
            BitSet paired = new BitSet();
            int other = -1;
            for (int i = 0; i < before.size(); i++) {
                // Two bases of one model mostly list the same names in the same order.
                other = keysAfter.indexOf(keysBefore.get(i), other + 1);
                Status to = other < 0 ? axis.standardStatus() : after.statusAt(other);
                addIfDifferent(differences, axis, before.nameAt(i), before.statusAt(i), to);
                if (other >= 0) {
                    paired.set(other);
                }
            }
            for (int i = paired.nextClearBit(0); i < after.size(); i = paired.nextClearBit(i + 1)) {
                addIfDifferent(differences, axis, after.nameAt(i), axis.standardStatus(), after.statusAt(i));
            }
        }
        return List.copyOf(differences);
    }

    private static void addIfDifferent(List<Difference> differences, Axis axis, Text name, Status from, Status to) {
        if (from != to && !(Basis.isStandard(axis, from) && Basis.isStandard(axis, to))) {
            differences.add(new Difference(axis, name.toString(), from, to));
        }
    }
}
