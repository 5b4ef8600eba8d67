package io.lpbasis.analysis.internal;

/**
 * A column during elimination: a hash table from row to value, so that a step costs no more in a long column than in a
 * short one. Each value comes with the largest term that went into it, by which rounding noise is known.
 */
final class EliminationColumn {
    /**
     * A value may inherit noise from its terms. So one that is within this factor of the noise itself in the scaled
     * matrix is noise too, if it has cancelled at all.
     */
    private static final double TINY = 10;

    private static final double CANCELLED = 1e-4;

    private static final int EMPTY = 0;
    private static final int REMOVED = -1;

    /** Each slot's row plus one. */
    private int[] keys;

    /** For each slot its value, and then its largest term. */
    private double[] cells;

    private final double noise;
    private int size;
    private int filled;

    EliminationColumn(int expected, double noise) {
        this.noise = noise;
        keys = new int[slotsFor(expected)];
        cells = new double[2 * keys.length];
    }

    private static int slotsFor(int entries) {
        return Integer.highestOneBit(entries + entries / 3 + 1) * 2;
    }

    int size() {
        return size;
    }

    /** Returns the number of slots, for a walk over the column. */
    int slots() {
        if (keys.length > 4 * slotsFor(size)) {
            rehash();
        }
        return keys.length;
    }

    /** Returns a slot's row, or a negative number if it is vacant. */
    int rowAt(int slot) {
        return keys[slot] - 1;
    }

    /** Returns a slot's value, which is 0 if it is vacant or noise. */
    double valueAt(int slot) {
        double size = Math.abs(cells[2 * slot]);
        return size <= cells[2 * slot + 1] * (size < TINY * noise ? CANCELLED : noise) ? 0 : cells[2 * slot];
    }

    double valueIn(int row) {
        return valueAt(slotOf(row));
    }

    /** Adds a term to a row's value, and returns whether that made a new entry. */
    boolean add(int row, double term) {
        int slot = slotOf(row);
        cells[2 * slot] += term;
        if (Math.abs(term) > cells[2 * slot + 1]) {
            cells[2 * slot + 1] = Math.abs(term);
        }
        if (keys[slot] != EMPTY) {
            return false;
        }
        keys[slot] = row + 1;
        size++;
        if (++filled > keys.length - keys.length / 4 - 1) {
            rehash();
        }
        return true;
    }

    /** Removes a row's entry, which must be there, and returns its value. */
    double remove(int row) {
        int slot = slotOf(row);
        double value = valueAt(slot);
        keys[slot] = REMOVED;
        cells[2 * slot] = 0;
        size--;
        return value;
    }

    private int slotOf(int row) {
        int mask = keys.length - 1;
        int slot = (row * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (keys[slot] != EMPTY && keys[slot] != row + 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rehash() {
        int[] oldKeys = keys;
        double[] oldCells = cells;
        keys = new int[slotsFor(size + size / 4 + 1)];
        cells = new double[2 * keys.length];
        filled = size;
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] > EMPTY) {
                int slot = slotOf(oldKeys[old] - 1);
                keys[slot] = oldKeys[old];
                cells[2 * slot] = oldCells[2 * old];
                cells[2 * slot + 1] = oldCells[2 * old + 1];
            }
        }
    }
}
