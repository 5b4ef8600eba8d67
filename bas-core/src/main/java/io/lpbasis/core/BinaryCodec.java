package io.lpbasis.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * A format whose files are bytes, and not text. Implement the three methods that take bytes.
 *
 * <pre>{@code
 * class Uppers implements BinaryCodec {
 *     public Match recognise(byte[] start) {
 *         return start[0] == (byte) 0x89 ? Match.YES : Match.NO;
 *     }
 *
 *     public void read(InputStream in, Draft basis) throws IOException {
 *         DataInputStream data = new DataInputStream(in);
 *         if (data.read() != 0x89) throw new IOException("the first byte is wrong");
 *         while (data.readBoolean()) {
 *             basis.add(Axis.COLUMN, Text.of(data.readUTF()), Status.UPPER, 0, 0);
 *         }
 *     }
 *
 *     public void write(Basis basis, OutputStream out) throws IOException {
 *         DataOutputStream data = new DataOutputStream(out);
 *         data.write(0x89);
 *         for (var entry : basis.columns().entrySet()) {
 *             if (entry.getValue() != Status.UPPER) throw new IOException("it holds only columns at an upper bound");
 *             data.writeBoolean(true);
 *             data.writeUTF(entry.getKey());
 *         }
 *         data.writeBoolean(false);
 *     }
 * }
 *
 * Bas bas = Bas.load().withCodec(new Uppers());
 * bas.write(Basis.builder().column("x", Status.UPPER).build(), Path.of("plan.uppers"));
 * System.out.println(bas.read(Path.of("plan.uppers")).columns()); // {x=upper}
 * }</pre>
 *
 * <p>The streams are buffered, and you may close them. bas takes care of compression, the {@link Limits} and replacing
 * the file. If a stream itself fails, the user hears of that, whatever the codec makes of it.
 */
public interface BinaryCodec extends SimpleCodec {
    /**
     * Returns how sure this codec is that a file is in its format. It is asked about every input, text too.
     *
     * @param start up to 65,536 bytes from the start of the file, after decompression. There may be only one
     */
    Match recognise(byte[] start);

    /**
     * Reads a file, and adds its entries to the draft. Pass 0 for their lines and columns.
     *
     * @throws IOException if the file is invalid, and an {@link java.io.EOFException} if it is cut short. The user gets
     *     an error about the file, with the exception's message
     */
    void read(InputStream in, Draft basis) throws IOException;

    /**
     * Writes a basis.
     *
     * @param basis as for {@link Codec#write}
     * @throws IOException if the format cannot hold the basis. The user gets an error with the exception's message
     */
    void write(Basis basis, OutputStream out) throws IOException;

    /**
     * Returns whether the format is binary, which is the default. A codec that wraps a library for both kinds of format
     * returns false for a text one, and bas then calls the three methods that take text. bas asks only when it is about
     * to use the format, so finding the answer may take time.
     */
    default boolean isBinary() {
        return true;
    }

    @Override
    default Match recognise(Iterable<Line> lines) {
        return Match.NO;
    }

    @Override
    default void read(TextInput in, Draft basis) throws IOException {
        throw in.fail(0, 0, "this is text, and the " + name() + " format is binary; check that it is the right file");
    }

    @Override
    default void write(Basis basis, TextOutput out) throws IOException {
        write(basis, out.stream());
    }
}
