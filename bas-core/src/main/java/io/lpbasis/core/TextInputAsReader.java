package io.lpbasis.core;

import java.io.IOException;
import java.io.Reader;

/** Adapts the rest of a {@link TextInput} to a {@link Reader}. */
final class TextInputAsReader extends Reader {
    private final TextInput in;
    private String block = "";
    private int taken;

    TextInputAsReader(TextInput in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (taken == block.length()) {
            Text next = in.nextBlock();
            if (next == null) {
                return -1;
            }
            block = next.toString();
            taken = 0;
        }
        int count = Math.min(length, block.length() - taken);
        // Some parsers fail on a buffer that ends in half a surrogate pair.
        count -= count > 1 && Character.isHighSurrogate(block.charAt(taken + count - 1)) ? 1 : 0;
        block.getChars(taken, taken + count, into, offset);
        taken += count;
        return count;
    }

    @Override
    public void close() {}
}
