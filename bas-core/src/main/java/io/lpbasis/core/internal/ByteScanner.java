package io.lpbasis.core.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.ThreadLocalRandom;

/** Scans ranges of bytes eight at a time. */
public final class ByteScanner {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Multiplying by this brings the high bits of the eight bytes together in the top one. */
    private static final long GATHER = 0x0002040810204081L;

    // Unknown to whoever wrote the input, so that nobody can build names that collide.
    private static final long SEED = ThreadLocalRandom.current().nextLong();
    private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

    private ByteScanner() {}

    /** Returns the index of the first byte equal to {@code wanted}, or -1. */
    public static int indexOf(byte[] bytes, int from, int to, byte wanted) {
        for (int i = from; i < to; i += Long.BYTES) {
            long found = equalTo(word(bytes, i), wanted & 0xFF);
            if (found != 0) {
                int index = i + first(found);
                return index < to ? index : -1;
            }
        }
        return -1;
    }

    /** Returns a bit for each of a range's first 64 bytes, lowest first, which is clear for a blank or a tab. */
    public static long nonBlanks(byte[] bytes, int from, int to) {
        int length = Math.min(to - from, Long.SIZE);
        long blanks = length == Long.SIZE ? 0 : -1L << length;
        for (int i = 0; i < length; i += Long.BYTES) {
            long word = word(bytes, from + i);
            long gathered = (equalTo(word, ' ') | equalTo(word, '\t')) * GATHER;
            blanks |= (gathered >>> (Long.SIZE - Byte.SIZE)) << i;
        }
        return ~blanks;
    }

    /** Returns how many bytes equal {@code wanted}. */
    public static int count(byte[] bytes, int from, int to, byte wanted) {
        int count = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            count += Long.bitCount(equalTo(word(bytes, i), wanted & 0xFF) & mask(to - i));
        }
        return count;
    }

    /** Returns the number of characters in a range of UTF-8. */
    public static int characters(byte[] bytes, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += startsCharacter(bytes[i]) ? 1 : 0;
        }
        return count;
    }

    /** Returns whether a byte of UTF-8 is the first of its character. */
    public static boolean startsCharacter(byte b) {
        return (b & 0xC0) != 0x80;
    }

    /** Returns whether every byte is ASCII. */
    public static boolean isAscii(byte[] bytes, int from, int to) {
        long seen = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            seen |= word(bytes, i) & mask(to - i);
        }
        return (seen & HIGH_BITS) == 0;
    }

    /** Returns whether every byte is an ASCII letter, digit or punctuation mark. */
    public static boolean isPlainAscii(byte[] bytes, int from, int to) {
        long odd = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = word(bytes, i);
            odd |= (word | below(word, '!') | equalTo(word, 0x7F)) & mask(to - i);
        }
        return (odd & HIGH_BITS) == 0;
    }

    /** Returns whether the range is ASCII with no control character but tab and LF. */
    public static boolean isPlainText(byte[] bytes, int from, int to) {
        long odd = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = word(bytes, i);
            odd |= (word | (below(word, ' ') & ~equalTo(word, '\n') & ~equalTo(word, '\t'))) & mask(to - i);
        }
        return (odd & HIGH_BITS) == 0;
    }

    /** Returns a hash code that differs from one process to the next. */
    public static int hash(byte[] bytes, int from, int to) {
        long hash = SEED + (to - from);
        for (int i = from; i < to; i += Long.BYTES) {
            long mixed = hash ^ (word(bytes, i) & mask(to - i));
            hash = (mixed * MULTIPLIER) ^ Math.multiplyHigh(mixed, MULTIPLIER);
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }

    /** Returns the eight bytes from an index, with zeros past the end of the array. */
    private static long word(byte[] bytes, int index) {
        return index <= bytes.length - Long.BYTES ? (long) WORDS.get(bytes, index) : lastWord(bytes, index);
    }

    private static long lastWord(byte[] bytes, int index) {
        long word = 0;
        for (int i = bytes.length - 1; i >= index; i--) {
            word = word << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return word;
    }

    /** Sets the high bit of each byte that equals {@code unsigned}. */
    private static long equalTo(long word, int unsigned) {
        return below(word ^ (unsigned * ONES), 1);
    }

    /** Sets the high bit of each byte that is less than {@code ascii}. */
    private static long below(long word, int ascii) {
        return ~(((word | HIGH_BITS) - ascii * ONES) | word) & HIGH_BITS;
    }

    /** Returns the index of the first byte that has a bit set. */
    private static int first(long flags) {
        return Long.numberOfTrailingZeros(flags) >>> 3;
    }

    /** Returns a mask of the first {@code count} bytes. */
    private static long mask(int count) {
        return count >= Long.BYTES ? -1L : (1L << (count * Byte.SIZE)) - 1;
    }
}
