package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.EncodingOutput;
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
    private final EncodingOutput bytes;
    private final DiagnosticCollector problems;
    private final Basis basis;
    private final @Nullable Model model;
    private final Predicate<Line> keepsDialect;

    TextOutput(EncodingOutput bytes, Basis basis, @Nullable Model model, Predicate<Line> keepsDialect) {
        this.bytes = bytes;
        this.basis = basis;
        this.model = model;
        this.keepsDialect = keepsDialect;
        problems = bytes.problems;
    }

    /** Writes text. */
    public TextOutput write(Text text) throws IOException {
        bytes.write(text.bytes, text.from, text.length());
        return this;
    }

    /** Writes a string. */
    public TextOutput write(String string) throws IOException {
        bytes.write(string.getBytes(UTF_8));
        return this;
    }

    /** Writes a character. */
    public TextOutput write(char c) throws IOException {
        if (c >= 0x80) {
            return write(String.valueOf(c));
        }
        bytes.write(c);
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
        return bytes;
    }

    /** Returns the encoding of the file: the model's for a solver's format, and otherwise UTF-8. */
    public Charset charset() {
        return bytes.charset;
    }

    /**
     * Returns the model, if the user gave one. The basis then has the model's order, and the names of {@link
     * Codec#view}.
     */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns whether bas would detect the dialect that is being written, in a file that starts with the given line.
     */
    public boolean keepsDialect(Line firstLine) {
        return keepsDialect.test(firstLine);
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
}
