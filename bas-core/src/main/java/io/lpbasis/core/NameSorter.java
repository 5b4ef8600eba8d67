package io.lpbasis.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts names by their code points, which in UTF-8 is the order of their bytes. It sorts by four bytes at a time, as
 * numbers. A comparator would wait for memory at each comparison, and take several times as long.
 */
final class NameSorter {
    /** A range of names that are alike in their first {@code offset} bytes. */
    private record Tie(int from, int to, int offset) {}

    private NameSorter() {}

    /** Returns the given indexes in the order of their names. */
    static int[] sort(NameIndex names, int[] indexes) {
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
            Arrays.sort(keys, tie.from, tie.to);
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

    /** UTF-8 has no byte 0xFF, so adding 1 to each byte leaves 0 for the end of the name. */
    private static int fourBytes(Text name, int offset) {
        int bytes = 0;
        for (int at = offset; at < offset + Integer.BYTES; at++) {
            bytes = bytes << Byte.SIZE | (at < name.length() ? (name.byteAt(at) & 0xFF) + 1 : 0);
        }
        return bytes ^ Integer.MIN_VALUE;
    }
}
