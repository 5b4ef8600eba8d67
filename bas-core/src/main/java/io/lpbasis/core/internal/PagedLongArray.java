package io.lpbasis.core.internal;

import java.util.Arrays;

/**
 * An array of longs that grows as needed and is 0 where it was never set. It grows by pages, since doubling would touch
 * twice the memory.
 */
public final class PagedLongArray {
    private static final int PAGE_BITS = 17;
    private static final int PAGE = 1 << PAGE_BITS;

    private long[][] pages = {new long[16]};
    private int capacity = 16;

    /** Returns an element. */
    public long get(int index) {
        return index < capacity ? pages[index >>> PAGE_BITS][index & (PAGE - 1)] : 0;
    }

    /** Sets an element. */
    public void set(int index, long value) {
        while (index >= capacity) {
            grow();
        }
        pages[index >>> PAGE_BITS][index & (PAGE - 1)] = value;
    }

    /** The first page starts small, for the sake of small bases. */
    private void grow() {
        if (capacity < PAGE) {
            capacity *= 2;
            pages[0] = Arrays.copyOf(pages[0], capacity);
        } else {
            capacity += PAGE;
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new long[PAGE];
        }
    }
}
