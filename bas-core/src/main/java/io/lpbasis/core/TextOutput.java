package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.ByteScanner;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The text that a {@link Codec} writes. It is buffered, and converts to the right encoding. End each line with LF.
 *
 * <p>The codec also reports here what it cannot write. After an {@code error}, nothing more is written and the write
 * fails.
 */
public final class TextOutput {
    private static final int BLOCK = 1 << 16;

    private final OutputStream sink;
    private final Target target;
    private final Basis basis;
    private final DiagnosticCollector problems;
    private final Charset charset;
    private final byte[] buffer = new byte[BLOCK];
    private int used;
    private @Nullable IOException failure;

    /** What a codec may ask about the file that it writes. */
    record Target(Charset charset, @Nullable Model model, Predicate<Line> keepsDialect) {}

    TextOutput(OutputStream sink, Target target, Basis basis, DiagnosticCollector problems) {
        this.sink = sink;
        this.target = target;
        this.basis = basis;
        this.problems = problems;
        charset = target.charset;
    }

    /** Writes text. */
    public TextOutput write(Text text) throws IOException {
        put(text.bytes, text.from, text.length());
        return this;
    }

    /** Writes a string. */
    public TextOutput write(String string) throws IOException {
        byte[] bytes = string.getBytes(UTF_8);
        put(bytes, 0, bytes.length);
        return this;
    }

    /** Writes a character. */
    public TextOutput write(char c) throws IOException {
        if (c >= 0x80) {
            return write(String.valueOf(c));
        }
        put((byte) c);
        return this;
    }

    /** Writes a number of blanks, or none if the number is negative. */
    public TextOutput blanks(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            write(' ');
        }
        return this;
    }

    /** Returns this output as a stream of UTF-8, for a library that writes to one. You need not close it. */
    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                put((byte) b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                put(bytes, offset, length);
            }
        };
    }

    /** Returns the encoding of the file: the model's for a solver's format, and otherwise UTF-8. */
    public Charset charset() {
        return charset;
    }

    /**
     * Returns the model, if the user gave one. The basis then has the model's order, and the names of {@link
     * Codec#view}.
     */
    public Optional<Model> model() {
        return Optional.ofNullable(target.model);
    }

    /**
     * Returns whether bas would detect the dialect that is being written, in a file that starts with the given line.
     */
    public boolean keepsDialect(Line firstLine) {
        return target.keepsDialect.test(firstLine);
    }

    /** Returns the name that a message should use for a setting, such as a flag on the command line. */
    public String nameOf(Setting setting) {
        return problems.nameOf(setting);
    }

    /**
     * Reports that an entry cannot be written. The error points at the line from which it was read.
     *
     * @param index the entry's index in the basis that the codec was given
     */
    public void error(Axis axis, int index, String message) {
        problems.error(basis.statuses(axis).table, index, message);
    }

    /** Reports that the basis cannot be written. */
    public void error(String message) {
        problems.error(message);
    }

    /** Reports a warning about an entry. The same message is reported only once. */
    public void warn(Axis axis, int index, String message) {
        problems.warn(basis.statuses(axis).table, index, message);
    }

    /** Reports a warning. The same message is reported only once. */
    public void warn(String message) {
        problems.warn(message);
    }

    /**
     * Records that the file lacks something which the basis has. bas then refuses to overwrite the input with it.
     *
     * @param what a noun for the message, such as "values"
     */
    public void skip(String what) {
        problems.drop(what);
    }

    /** Gives advice about a file that is correct. Unlike a warning, it never makes a strict run fail. */
    public void hint(String advice) {
        problems.hint(advice);
    }

    private void put(byte b) throws IOException {
        if (used == BLOCK) {
            drain();
        }
        buffer[used++] = b;
    }

    private void put(byte[] bytes, int offset, int length) throws IOException {
        while (length > BLOCK - used) {
            int part = BLOCK - used;
            System.arraycopy(bytes, offset, buffer, used, part);
            used = BLOCK;
            offset += part;
            length -= part;
            drain();
        }
        System.arraycopy(bytes, offset, buffer, used, length);
        used += length;
    }

    /** Empties the buffer but for its last character, which may be incomplete. */
    private void drain() throws IOException {
        int last = used - 1;
        while (last > used - 4 && !ByteScanner.startsCharacter(buffer[last])) {
            last--;
        }
        send(last);
        System.arraycopy(buffer, last, buffer, 0, used - last);
        used -= last;
    }

    void finish() throws IOException {
        send(used);
        used = 0;
        sink.flush();
    }

    /** Throws what the stream itself failed with, since a codec may have wrapped that or swallowed it. */
    void throwIfFailed() throws IOException {
        if (failure != null) {
            throw failure;
        }
        problems.throwIfFailed();
    }

    private void send(int length) throws IOException {
        throwIfFailed();
        try {
            if (charset.equals(UTF_8)) {
                sink.write(buffer, 0, length);
            } else {
                sink.write(new String(buffer, 0, length, UTF_8).getBytes(charset));
            }
        } catch (IOException e) {
            failure = e;
            throw e;
        }
        problems.reporting.progress().accept(length);
    }
}
