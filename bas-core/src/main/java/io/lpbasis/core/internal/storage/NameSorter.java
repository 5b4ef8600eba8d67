package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts names by their code points, which in UTF-8 is the order of their bytes. It sorts by four bytes at a time, as
 * numbers. A comparator would wait for memory at each comparison, and take several times as long.
 */
public final class NameSorter {
    /** For fewer keys, comparing them is faster than counting. */
    private static final int MIN_FOR_RADIX_SORT = 64;

    /** A range of names that are alike in their first {@code offset} bytes. */
    private record Tie(int from, int to, int offset) {}

    private NameSorter() {}

    /** Returns the given indexes in the order of their names. */
    public static int[] sort(NameIndex names, int[] indexes) {
        // Each has some bytes of a name in the high half, and its index in the low half.
        long[] keys = new long[indexes.length];
        Arrays.setAll(keys, i -> indexes[i]);
        Deque<Tie> ties = new ArrayDeque<>();
        ties.push(new Tie(0, keys.length, 0));
        while (!ties.isEmpty()) {
            Tie tie = ties.pop();
            for (int i = tie.from; i < tie.to; i++) {
                int index = (int) keys[i];
                keys[i] = (long) fourBytes(names.get(index), tie.offset) << Integer.SIZE | index;
            }
            sortByHighHalf(keys, tie.from, tie.to);
            for (int from = tie.from, to = from + 1; from < tie.to; from = to++) {
                while (to < tie.to && keys[to] >> Integer.SIZE == keys[from] >> Integer.SIZE) {
                    to++;
                }
                if (to - from > 1) {
                    ties.push(new Tie(from, to, tie.offset + Integer.BYTES));
                }
            }
        }
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private static void sortByHighHalf(long[] keys, int from, int to) {
        if (to - from < MIN_FOR_RADIX_SORT) {
            Arrays.sort(keys, from, to);
            return;
        }
        long[] unsorted = new long[to - from];
        for (int shift = Integer.SIZE; shift < Long.SIZE; shift += Byte.SIZE) {
            System.arraycopy(keys, from, unsorted, 0, unsorted.length);
            int[] starts = new int[257];
            for (long key : unsorted) {
                starts[digit(key, shift) + 1]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (long key : unsorted) {
                keys[from + starts[digit(key, shift)]++] = key;
            }
        }
    }

    /** Keys are signed, as {@link Arrays#sort(long[])} takes them. */
    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 0xFF;
    }

    /** UTF-8 has no byte 0xFF, so adding 1 to each byte leaves 0 for the end of the name. */
    private static int fourBytes(Text name, int offset) {
        int bytes = 0;
        for (int at = offset; at < offset + Integer.BYTES; at++) {
            bytes = bytes << Byte.SIZE | (at < name.length() ? (name.byteAt(at) & 0xFF) + 1 : 0);
        }
        return bytes ^ Integer.MIN_VALUE;
    }
}
