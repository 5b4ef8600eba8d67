package io.lpbasis.core;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.LineExcerpt;
import io.lpbasis.core.internal.NotTextException;
import io.lpbasis.core.internal.TextBuffer;
import io.lpbasis.core.internal.TextDecoder;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file as a codec sees it: unpacked, decoded, with LF line ends, and within the {@link Limits}. It is also where the
 * codec reports what is wrong.
 *
 * <p>An {@code error} lets reading go on, so that one run finds every problem, and fails the read at its end. The
 * result of {@code fail} is for throwing, when there is no going on.
 */
@SuppressWarnings("exports") // JSpecify is optional, so it is not required transitively
public final class TextInput {
    private static final long WHOLE_DOCUMENT = 16;

    private final TextDecoder decoder;
    private final Input input;
    private final @Nullable Model model;
    private final boolean coefficients;
    private final Limits limits;
    private final DiagnosticCollector problems;
    private final TextBuffer window;

    private int lineNumber;
    private int wordColumn = 1;
    private long lastProgress;
    private long allowance;
    private boolean onlyAscii = true;

    TextInput(
            TextDecoder decoder,
            Input input,
            TextBuffer window,
            DiagnosticCollector problems,
            @Nullable Model model,
            boolean coefficients) {
        this.decoder = decoder;
        this.input = input;
        this.window = window;
        this.problems = problems;
        this.model = model;
        this.coefficients = coefficients;
        limits = problems.reporting.limits();
        allowance = limits.idleBytes();
    }

    /** Returns the next line, or null at the end. */
    public @Nullable Line nextLine() throws IOException {
        requireProgress(lineNumber + 1);
        int length = lengthOfLine(0);
        if (length < 0) {
            return null;
        }
        if (length > limits.lineBytes()) {
            throw fail(lineNumber + 1, 1, limitMessage("this line is longer than", limits.lineBytes(), "bytes"));
        }
        Line line = lineAt(0, length, ++lineNumber);
        window.position += Math.min(length + 1, window.remaining());
        wordColumn = 1;
        return line;
    }

    /** Returns the next line that has a word, or null at the end. */
    public @Nullable Line nextNonBlankLine() throws IOException {
        Line line = nextLine();
        while (line != null && line.size() == 0) {
            line = nextLine();
        }
        return line;
    }

    /**
     * Reads a file that starts with one fixed line and ends with another, and returns the lines between them that have
     * a word. They can be iterated once. The read fails if the first line is another, if the file is cut short, or if
     * text follows the last line.
     *
     * @param first the whole first line, in ASCII; its case and the blanks around it do not count
     * @param last the whole last line, likewise
     */
    public Iterable<Line> linesBetween(String first, String last) throws IOException {
        LinesBetweenIterator lines = new LinesBetweenIterator(this, first, last);
        return () -> lines;
    }

    /**
     * Returns the {@link Status}, {@link Axis} or other enum constant that a word of a line names, in any case.
     *
     * @throws BasisException if the word is missing or names none; the error points at it and lists the choices
     */
    public <E extends Enum<E>> E parse(Class<E> type, Line line, int word) {
        return parse(type, word < line.size() ? line.word(word).toString() : "", line.number(), line.column(word));
    }

    /** Does as {@link #parse(Class, Line, int)}, for a word that the codec has cut out itself. */
    public <E extends Enum<E>> E parse(Class<E> type, String word, int line, int column) {
        return EnumParser.parse(type, word, line, column, problems);
    }

    /** Returns the next word on this line or a later one, or null at the end. The line may be of any length. */
    public @Nullable Word nextWord() throws IOException {
        int length = 0;
        while (length <= limits.nameBytes() && (length < window.remaining() || fill())) {
            byte next = window.bytes[window.position + length];
            if (next != ' ' && next != '\t' && next != '\n') {
                length++;
            } else if (length > 0) {
                break;
            } else {
                window.position++;
                lineNumber += next == '\n' ? 1 : 0;
                wordColumn = next == '\n' ? 1 : wordColumn + 1;
                requireProgress(lineNumber + 1);
            }
        }
        Word word =
                new Word(new Text(window.bytes, window.position, window.position + length), lineNumber + 1, wordColumn);
        problems.admit(word.text(), 0, word.line(), word.column());
        window.position += length;
        wordColumn += word.text().width();
        return length == 0 ? null : word;
    }

    /**
     * Returns a coming byte of UTF-8, from 0 to 255, or -1 past the end. With {@link #take} it serves a tokeniser, on
     * lines of any length. What is looked at stays in memory, so look no further than {@link Limits#nameBytes}.
     */
    public int peekByte(int ahead) throws IOException {
        while (ahead >= window.remaining()) {
            if (!fill()) {
                return -1;
            }
        }
        return window.bytes[window.position + ahead] & 0xFF;
    }

    /** Consumes bytes that have been looked at with {@link #peekByte}, and returns them. It counts no lines. */
    public Text take(int length) {
        if (isIdle()) {
            requireProgress(lastPlace().line());
        }
        int from = window.position;
        window.position += Objects.checkIndex(length, window.remaining() + 1);
        return new Text(window.bytes, from, window.position);
    }

    /**
     * Returns the coming lines that have a word, without consuming them. They stop after {@link Limits#idleBytes}, or
     * with the start of a line that is too long.
     */
    public Iterable<Line> peek() {
        return () -> new LookaheadIterator(this, lineNumber);
    }

    /**
     * Returns the rest of the input as characters, for a format that is not read by lines. Many parsers yield nothing
     * until they have read it all, so up to the next {@link #madeProgress} {@link Limits#idleBytes} counts 16 times.
     */
    public Reader reader() {
        allowance = WHOLE_DOCUMENT * limits.idleBytes();
        return new TextInputAsReader(this);
    }

    /** Says that the text so far has added something; see {@link Limits#idleBytes}. {@link Draft} does so itself. */
    public void madeProgress() {
        lastProgress = window.offset();
        allowance = limits.idleBytes();
    }

    /** Returns the limits, for a codec whose parser needs to know them. */
    public Limits limits() {
        return limits;
    }

    /** Returns the model, for a file that has no names; or fails with a message that asks for it. */
    public Model requireModel() {
        return model().orElseThrow(() ->
                fail(0, 0, "this file has no names and follows the model's order; " + problems.askForModel()));
    }

    /** Returns the model, if the user gave one. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** Returns whether a model's coefficients are wanted. If not, its reader spares the time and the memory. */
    public boolean wantsCoefficients() {
        return coefficients;
    }

    /** Returns the layout, if the user stated one. */
    public Optional<Layout> layout() {
        return Optional.ofNullable(input.layout);
    }

    /** Returns the encoding in which a program that reads bytes would know the text so far. */
    public Charset charset() {
        return decoder.byteEncoding();
    }

    /** Returns whether all the text so far is ASCII. */
    public boolean isAscii() {
        return onlyAscii;
    }

    /** Returns the name that a message should use for a setting, such as a flag on the command line. */
    public String nameOf(Setting setting) {
        return problems.nameOf(setting);
    }

    /** Reports an error at a line and column, both from 1; line 0 stands for the whole file. */
    public void error(int line, int column, String message) {
        problems.error(line, column, message);
    }

    /** Reports an error at a word. */
    public void error(Line line, int word, String message) {
        error(line.number(), line.column(word), message);
    }

    /** Reports an assumption. The same message is given only once. */
    public void warn(int line, int column, String message) {
        problems.warn(line, column, message);
    }

    /** Reports an assumption at a word. The same message is given only once. */
    public void warn(Line line, int word, String message) {
        warn(line.number(), line.column(word), message);
    }

    /** Reports an error, and returns the exception that ends the read. */
    public BasisException fail(int line, int column, String message) {
        return problems.fail(line, column, message);
    }

    /** Reports an error at a word, and returns the exception that ends the read. */
    public BasisException fail(Line line, int word, String message) {
        return fail(line.number(), line.column(word), message);
    }

    /** Reports an error where the text read so far ends, and returns the exception that ends the read. */
    public BasisException failAtEnd(String message) {
        TextBuffer.Place place = lastPlace();
        return fail(place.line(), place.column(), message);
    }

    /** Reports an error where the text read so far ends. */
    public void errorAtEnd(String message) {
        TextBuffer.Place place = lastPlace();
        error(place.line(), place.column(), message);
    }

    /** Fails if a name, or the number of columns and rows so far, is past its limit. {@link Draft} does so itself. */
    public void admit(Text name, int entries, int line, int column) {
        problems.admit(name, entries, line, column);
        madeProgress();
    }

    static String limitMessage(String what, long limit, String unit) {
        return what + " the limit of " + limit + " " + unit + "; check that this is the right file";
    }

    /** Reads on to a place, to quote it. */
    LineExcerpt seekExcerpt(int line, int column) throws IOException {
        while (window.placeOf(window.end).isBefore(line, column + 200) && fill()) {
            window.position = Math.max(0, window.end - 1);
        }
        return window.excerpt(line, column);
    }

    /** Reads to the end of a packed file, since only there does damage show. */
    void verifyChecksum() throws IOException {
        while (decoder.isCompressed() && !isIdle() && fill()) {
            window.position = window.end;
        }
    }

    void requireContent() throws IOException {
        if (!peek().iterator().hasNext()) {
            // Reading the blank lines makes the limits speak, if that is why the look ahead stopped.
            nextNonBlankLine();
            throw fail(0, 0, "the file is empty; check that the program which wrote it has finished");
        }
    }

    /** Consumes whole characters up to the size of a block, or returns null at the end. */
    @Nullable
    Text nextBlock() throws IOException {
        if (isIdle()) {
            requireProgress(lastPlace().line());
        }
        while (window.remaining() == 0) {
            if (!fill()) {
                return null;
            }
        }
        int from = window.position;
        window.consume(TextDecoder.BLOCK);
        return new Text(window.bytes, from, window.position);
    }

    private boolean isIdle() {
        return window.offset() - lastProgress > allowance;
    }

    private TextBuffer.Place lastPlace() {
        int index = window.position;
        return window.placeOf(index > 0 && window.bytes[index - 1] == '\n' ? index - 1 : index);
    }

    private void requireProgress(int line) {
        if (isIdle()) {
            throw fail(line, 1, limitMessage("blank, repeated or invalid text goes on past", allowance, "bytes"));
        }
    }

    /** Returns the length of the line that starts {@code ahead} bytes on, or -1 at the end. Gives up past the limit. */
    int lengthOfLine(int ahead) throws IOException {
        int scanned = 0;
        do {
            int start = window.position + ahead;
            int end = ByteScanner.indexOf(window.bytes, start + scanned, window.end, (byte) '\n');
            if (end >= 0) {
                return end - start;
            }
            scanned = Math.max(0, window.end - start);
        } while (scanned <= limits.lineBytes() && fill());
        return scanned == 0 ? -1 : scanned;
    }

    Line lineAt(int ahead, int length, int number) {
        int start = window.position + ahead;
        return new Line(number, new Text(window.bytes, start, start + length), onlyAscii);
    }

    private boolean fill() throws IOException {
        try {
            ByteBuffer block = decoder.next();
            if (block == null) {
                return false;
            }
            int length = block.remaining();
            window.append(block);
            onlyAscii = onlyAscii && ByteScanner.isAscii(window.bytes, window.end - length, window.end);
            problems.reporting.progress().accept(length);
            String assumption = decoder.takeWarning();
            if (assumption != null) {
                // The text that it is about comes with the next block.
                TextBuffer.Place place = window.placeOf(window.end);
                boolean atPlace = fill();
                warn(atPlace ? place.line() : 0, atPlace ? place.column() : 0, assumption);
            }
            return true;
        } catch (NotTextException e) {
            TextBuffer.Place place = e.isAboutWholeFile() ? new TextBuffer.Place(0, 0) : window.placeOf(window.end);
            throw fail(place.line(), place.column(), e.getMessage());
        }
    }
}
