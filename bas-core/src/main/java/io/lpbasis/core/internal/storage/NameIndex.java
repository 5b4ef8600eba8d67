package io.lpbasis.core.internal.storage;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Text;
import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.PagedLongArray;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An ordered set of names with a hash index. Names are stored as bytes, end to end in pages, and not as strings. */
public final class NameIndex {
    private static final int FIRST_PAGE = 256;
    private static final int LARGEST_PAGE = 1 << 20;

    /** Longer than a run of {@link #hash} codes, so that two runs part in one step; and odd, to reach every slot. */
    private static final int STEP = 101;

    /** Touching new memory is slow, and every index but the last is thrown away, so the index grows in large steps. */
    private static final int GROWTH = 4;

    private final int growth;

    private byte[][] pages = {new byte[FIRST_PAGE]};

    /** Where the first name of each page starts. A {@link #select}ion uses parts of another index's pages. */
    private int[] starts = {0};

    private int pageCount = 1;
    private int pageUsed;

    /** For each name, its page in the high half and where it ends in the low half. */
    private final PagedLongArray ends = new PagedLongArray();

    private int[] hashes = new int[16];

    /** A name's index plus one, under those high bits of its hash code that choose no slot; or 0 for an empty slot. */
    private int[] slots = new int[32];

    private int size;
    private boolean allPlainAscii = true;

    public NameIndex() {
        this(GROWTH);
    }

    private NameIndex(int growth) {
        this.growth = growth;
    }

    /** Returns an empty index that grows in small steps, for work that is short of memory rather than of time. */
    public static NameIndex compact() {
        return new NameIndex(2);
    }

    public int size() {
        return size;
    }

    /** Returns whether every name is one or more ASCII letters, digits and punctuation marks. */
    public boolean allPlainAscii() {
        return allPlainAscii;
    }

    public Text get(int index) {
        long end = ends.get(Objects.checkIndex(index, size));
        long previous = index == 0 ? 0 : ends.get(index - 1);
        return CORE.text(pages[high(end)], high(previous) == high(end) ? (int) previous : starts[high(end)], (int) end);
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Text name) {
        return indexAt(slotOf(name, hash(name)));
    }

    /** Returns the index of a name, or -1, and is quicker about it if a guess is right. */
    public int indexOf(Text name, int guess) {
        return guess < size && get(guess).equals(name) ? guess : indexOf(name);
    }

    /** Returns the index of a name, after adding it at the end if it is new. */
    public int add(Text name) {
        int hash = hash(name);
        int slot = slotOf(name, hash);
        if (slots[slot] != 0) {
            return indexAt(slot);
        }
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, size * growth);
        }
        hashes[size] = hash;
        append(name);
        slots[slot] = (hash & -slots.length) | size;
        if (size > slots.length / 2) {
            buildIndex(Math.multiplyExact(slots.length, growth));
        }
        return size - 1;
    }

    /** Returns the names at some indexes, which must differ, in that order. It neither copies nor hashes their bytes. */
    NameIndex select(int[] indexes) {
        NameIndex selected = new NameIndex();
        // With room for the few names that an edit adds.
        selected.hashes = new int[indexes.length + indexes.length / 16 + selected.hashes.length];
        for (int index : indexes) {
            Text name = get(index);
            byte[] page = CORE.bytes(name);
            int from = CORE.offset(name);
            if (page != selected.pages[selected.pageCount - 1] || from != selected.pageUsed) {
                selected.addPage(page, from);
            }
            selected.hashes[selected.size] = hashes[index];
            selected.pageUsed = from + name.length();
            selected.ends.set(selected.size++, pack(selected.pageCount - 1, selected.pageUsed));
            selected.allPlainAscii &= allPlainAscii || isPlainAscii(name);
        }
        selected.addPage(new byte[FIRST_PAGE], 0);
        // At most half of the slots may be in use.
        selected.buildIndex(Math.max(selected.slots.length, 4 * Integer.highestOneBit(indexes.length)));
        return selected;
    }

    /** Returns a name without the parts that match a pattern. */
    public static Text without(Pattern ignored, Text name) {
        Matcher parts = ignored.matcher(name.toString());
        return parts.find() ? Text.of(parts.replaceAll("")) : name;
    }

    /** Returns these names without the parts that match a pattern, up to the first that becomes like an earlier one. */
    public NameIndex without(Pattern ignored) {
        NameIndex rest = new NameIndex();
        for (int i = 0; i < size && rest.size == i; i++) {
            rest.add(without(ignored, get(i)));
        }
        return rest;
    }

    /** Keeps a name at its index, but spoils its hash code, so that it is found no more and can be added anew. */
    void forget(int index) {
        Text name = get(index);
        slots[slotOf(name, hash(name))] ^= Integer.MIN_VALUE;
        hashes[index] ^= Integer.MIN_VALUE;
    }

    /**
     * Gives names that differ only in their last two digits a run of neighbouring codes. Models number their names, so
     * the next one's slot is then already in the cache, and waiting for memory is most of the cost of a name.
     */
    private static int hash(Text name) {
        byte[] bytes = CORE.bytes(name);
        int from = CORE.offset(name);
        int stem = from + name.length();
        int number = 0;
        for (int weight = 1; weight <= 10 && stem > from && isDigit(bytes[stem - 1]); weight *= 10) {
            number += weight * (bytes[--stem] - '0');
        }
        return ByteScanner.hash(bytes, from, stem) + number;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private int indexAt(int slot) {
        return (slots[slot] & (slots.length - 1)) - 1;
    }

    private int slotOf(Text name, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && !(((slots[slot] ^ hash) & -slots.length) == 0
                        && get(indexAt(slot)).equals(name))) {
            slot = (slot + STEP) & (slots.length - 1);
        }
        return slot;
    }

    private void append(Text name) {
        int length = name.length();
        if (length > pages[pageCount - 1].length - pageUsed) {
            int doubled = (int) Math.min(pages[pageCount - 1].length * 2L, LARGEST_PAGE);
            addPage(new byte[Math.max(doubled, length)], 0);
        }
        System.arraycopy(CORE.bytes(name), CORE.offset(name), pages[pageCount - 1], pageUsed, length);
        pageUsed += length;
        ends.set(size++, pack(pageCount - 1, pageUsed));
        allPlainAscii &= isPlainAscii(name);
    }

    private static boolean isPlainAscii(Text name) {
        int from = CORE.offset(name);
        return name.length() > 0 && ByteScanner.isPlainAscii(CORE.bytes(name), from, from + name.length());
    }

    private void addPage(byte[] page, int start) {
        if (pageCount == pages.length) {
            pages = Arrays.copyOf(pages, pageCount * 2);
            starts = Arrays.copyOf(starts, pageCount * 2);
        }
        pages[pageCount] = page;
        starts[pageCount++] = start;
        pageUsed = start;
    }

    private void buildIndex(int slotCount) {
        int[] grown = new int[slotCount];
        for (int index = 0; index < size; index++) {
            int slot = hashes[index] & (grown.length - 1);
            while (grown[slot] != 0) {
                slot = (slot + STEP) & (grown.length - 1);
            }
            grown[slot] = (hashes[index] & -grown.length) | (index + 1);
        }
        slots = grown;
    }

    private static long pack(int high, int low) {
        return (long) high << Integer.SIZE | low;
    }

    private static int high(long packed) {
        return (int) (packed >>> Integer.SIZE);
    }
}
