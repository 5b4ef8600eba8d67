package io.lpbasis.core.internal.io;

import io.lpbasis.core.Text;
import java.io.IOException;
import java.io.Reader;

/** Adapts the rest of a {@link DecodedText} to a {@link Reader}. */
final class DecodedTextReader extends Reader {
    private final DecodedText in;
    private String block = "";
    private int taken;

    DecodedTextReader(DecodedText in) {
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
