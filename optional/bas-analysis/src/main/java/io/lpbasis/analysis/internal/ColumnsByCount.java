package io.lpbasis.analysis.internal;

import java.util.Arrays;

/** Keeps columns in a linked list for each number of entries, so that the shortest are found at once. */
final class ColumnsByCount {
    static final int NONE = -1;

    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] counts;
    private int least;
    private int size;

    ColumnsByCount(int columns, int largestCount) {
        heads = new int[largestCount + 1];
        next = new int[columns];
        previous = new int[columns];
        counts = new int[columns];
        Arrays.fill(heads, NONE);
        Arrays.fill(counts, NONE);
    }

    boolean contains(int column) {
        return counts[column] != NONE;
    }

    void put(int column, int count) {
        remove(column);
        counts[column] = count;
        previous[column] = NONE;
        next[column] = heads[count];
        if (heads[count] != NONE) {
            previous[heads[count]] = column;
        }
        heads[count] = column;
        least = Math.min(least, count);
        size++;
    }

    void remove(int column) {
        if (!contains(column)) {
            return;
        }
        if (previous[column] == NONE) {
            heads[counts[column]] = next[column];
        } else {
            next[previous[column]] = next[column];
        }
        if (next[column] != NONE) {
            previous[next[column]] = previous[column];
        }
        counts[column] = NONE;
        size--;
    }

    /** Returns a column with the least count, or {@link #NONE}. */
    int shortest() {
        while (size > 0 && heads[least] == NONE) {
            least++;
        }
        return size == 0 ? NONE : heads[least];
    }

    /** Returns the next column with the same count as one, or {@link #NONE}. */
    int after(int column) {
        return next[column];
    }
}
