package io.lpbasis.core.internal.patch;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Disagreement;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.internal.storage.NameIndex;
import io.lpbasis.core.internal.storage.StandardBasis;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The statuses of many bases side by side. It stores each name once, and one byte for each status. */
final class StatusMatrix {
    private static final Status[] STATUSES = Status.values();

    private final OneAxis columns;
    private final OneAxis rows;

    /** Takes whether the keys by which entries are matched differ from their names. */
    StatusMatrix(boolean hasKeys) {
        columns = new OneAxis(Axis.COLUMN, hasKeys);
        rows = new OneAxis(Axis.ROW, hasKeys);
    }

    void add(Patches.Keyed basis) {
        columns.add(basis);
        rows.add(basis);
    }

    /** Returns a list that makes each element when it is asked for, since there may be millions. */
    List<Disagreement> disagreements() {
        int[] ofColumns = columns.differing();
        int[] ofRows = rows.differing();
        return new AbstractList<>() {
            @Override
            public Disagreement get(int index) {
                return index < ofColumns.length
                        ? columns.entry(ofColumns[index])
                        : rows.entry(ofRows[index - ofColumns.length]);
            }

            @Override
            public int size() {
                return ofColumns.length + ofRows.length;
            }
        };
    }

    private static final class OneAxis {
        private final Axis axis;
        private final NameIndex keys = NameIndex.compact();

        /** The first spelling of each key. */
        private final NameIndex names;

        /** For each basis, the ordinal of each key's status. A key that came later has the standard status. */
        private final List<byte[]> bases = new ArrayList<>();

        OneAxis(Axis axis, boolean hasKeys) {
            this.axis = axis;
            names = hasKeys ? NameIndex.compact() : keys;
        }

        void add(Patches.Keyed basis) {
            Statuses entries = basis.basis().statuses(axis);
            NameIndex entryKeys = basis.keys().apply(axis);
            byte[] statuses = new byte[keys.size() + entries.size()];
            Arrays.fill(statuses, (byte) axis.standardStatus().ordinal());
            for (int i = 0; i < entries.size(); i++) {
                int index = keys.add(entryKeys.get(i));
                if (index == names.size()) {
                    names.add(entries.nameAt(i));
                }
                statuses[index] = (byte) entries.statusAt(i).ordinal();
            }
            bases.add(Arrays.copyOf(statuses, keys.size()));
        }

        int[] differing() {
            return IntStream.range(0, keys.size()).filter(this::differs).toArray();
        }

        private boolean differs(int index) {
            for (byte[] basis : bases) {
                if (StandardBasis.differ(axis, status(bases.get(0), index), status(basis, index))) {
                    return true;
                }
            }
            return false;
        }

        Disagreement entry(int index) {
            List<Status> statuses =
                    bases.stream().map(basis -> status(basis, index)).toList();
            return new Disagreement(axis, names.get(index).toString(), statuses);
        }

        private Status status(byte[] basis, int index) {
            return index < basis.length ? STATUSES[basis[index]] : axis.standardStatus();
        }
    }
}
