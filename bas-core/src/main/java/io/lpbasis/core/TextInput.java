package io.lpbasis.core;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.DecompressingReader;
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
 * The text that a {@link Codec} or {@link ModelReader} reads. It is already decompressed and decoded, its lines end in
 * LF, and it enforces the {@link Limits}.
 *
 * <p>The reader also reports problems here. After {@code error}, reading goes on so that one run finds every problem,
 * and the read fails at its end. If you cannot go on, throw the result of {@code fail}. A message says what is wrong
 * and, after a semicolon, what to do.
 */
@SuppressWarnings("exports") // JSpecify is optional, so it is not required transitively
public final class TextInput {
    static final long WHOLE_DOCUMENT = 16;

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
    private @Nullable Boolean namesHaveNoBreakSpaces;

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

    /** Returns the next line that is not blank, or null at the end. */
    public @Nullable Line nextNonBlankLine() throws IOException {
        Line line = nextLine();
        while (line != null && line.size() == 0) {
            line = nextLine();
        }
        return line;
    }

    /**
     * Reads a file that starts and ends with fixed lines, and returns the lines between them that are not blank. You
     * can iterate over them once.
     *
     * @param first the whole first line, in ASCII. Case and surrounding blanks are ignored
     * @param last the whole last line, compared in the same way
     * @throws BasisException if the first line differs or, during the iteration, if the last line is missing. Text
     *     after the last line is an error too
     */
    public Iterable<Line> linesBetween(String first, String last) throws IOException {
        LinesBetweenIterator lines = new LinesBetweenIterator(this, first, last);
        return () -> lines;
    }

    /**
     * Parses a word as a {@link Status}, an {@link Axis} or another enum, ignoring case.
     *
     * @param word the index of the word in the line
     * @throws BasisException if the word is missing or is not a constant. The error points at it and lists the choices
     */
    public <E extends Enum<E>> E parse(Class<E> type, Line line, int word) {
        return parse(type, word < line.size() ? line.word(word).toString() : "", line.number(), line.column(word));
    }

    /** Works as {@link #parse(Class, Line, int)}, for a word that the codec has extracted itself. */
    public <E extends Enum<E>> E parse(Class<E> type, String word, int line, int column) {
        return EnumParser.parse(type, word, line, column, problems);
    }

    /**
     * Returns the next word, on this line or a later one, or null at the end. The limit on a line's length does not
     * apply.
     */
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
     * Returns a byte of UTF-8 without consuming it. Together with {@link #take}, this lets a tokeniser read lines of
     * any length.
     *
     * @param ahead how many bytes to look past. They stay in memory, so keep it within {@link Limits#nameBytes}
     * @return the byte, from 0 to 255, or -1 past the end
     */
    public int peekByte(int ahead) throws IOException {
        while (ahead >= window.remaining()) {
            if (!fill()) {
                return -1;
            }
        }
        return window.bytes[window.position + ahead] & 0xFF;
    }

    /** Consumes and returns bytes that {@link #peekByte} has looked at. The caller must count lines itself. */
    public Text take(int length) {
        if (isIdle()) {
            requireProgress(lastPlace().line());
        }
        int from = window.position;
        window.position += Objects.checkIndex(length, window.remaining() + 1);
        return new Text(window.bytes, from, window.position);
    }

    /**
     * Returns the next lines that are not blank, without consuming them. They end after {@link Limits#idleBytes}, or
     * with the start of a line that is too long.
     */
    public Iterable<Line> peek() {
        return () -> new LookaheadIterator(this, lineNumber);
    }

    /**
     * Returns the rest of the input as a {@code Reader}, for a parser of your choice.
     *
     * <p>Many parsers read the whole file before they return anything. So until the next {@link #madeProgress}, the
     * limit {@link Limits#idleBytes} is 16 times as high.
     */
    public Reader reader() {
        allowance = WHOLE_DOCUMENT * limits.idleBytes();
        return new TextInputAsReader(this);
    }

    /**
     * Records that the text so far was useful, which restarts the count towards {@link Limits#idleBytes}. {@link Draft}
     * calls this for each entry.
     */
    public void madeProgress() {
        lastProgress = window.offset();
        allowance = limits.idleBytes();
    }

    /** Returns the limits, for a codec whose parser needs to know them. */
    public Limits limits() {
        return limits;
    }

    /**
     * Returns the model, for a file that has no names.
     *
     * @throws BasisException if the user gave none. The message asks for it
     */
    public Model requireModel() {
        return problems.requireModel(model);
    }

    /** Returns the model, if the user gave one. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns whether the user wants a model's coefficients. If not, a reader can skip them to save time and memory.
     */
    public boolean wantsCoefficients() {
        return coefficients;
    }

    /** Returns the layout, if the user set one. */
    public Optional<Layout> layout() {
        return Optional.ofNullable(input.layout);
    }

    /** Returns the encoding that a solver would see in the text so far. Pass it to the model's builder. */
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

    /** Reports an error at a line and column, which count from 1. Line 0 means the whole file. */
    public void error(int line, int column, String message) {
        problems.error(line, column, message);
    }

    /** Reports an error at the word with the given index. */
    public void error(Line line, int word, String message) {
        error(line.number(), line.column(word), message);
    }

    /** Reports a warning at a line and column. The same message is reported only once. */
    public void warn(int line, int column, String message) {
        problems.warn(line, column, message);
    }

    /** Reports a warning at the word with the given index. The same message is reported only once. */
    public void warn(Line line, int word, String message) {
        warn(line.number(), line.column(word), message);
    }

    /** Tells the user how the file was read. Unlike a warning, a hint is for a result that is right. */
    public void hint(String message) {
        problems.hint(problems.origin.name() + ": " + message);
    }

    /** Reports an error at a line and column, and returns an exception for you to throw. */
    public BasisException fail(int line, int column, String message) {
        return problems.fail(line, column, message);
    }

    /** Reports an error at the word with the given index, and returns an exception for you to throw. */
    public BasisException fail(Line line, int word, String message) {
        return fail(line.number(), line.column(word), message);
    }

    /** Reports an error at the end of the text read so far, and returns an exception for you to throw. */
    public BasisException failAtEnd(String message) {
        TextBuffer.Place place = lastPlace();
        return fail(place.line(), place.column(), message);
    }

    /** Reports an error at the end of the text read so far. */
    public void errorAtEnd(String message) {
        TextBuffer.Place place = lastPlace();
        error(place.line(), place.column(), message);
    }

    /**
     * Checks a new name against the {@link Limits}, and calls {@link #madeProgress}. A model reader calls this for each
     * column and row; a {@link Draft} does so itself.
     *
     * @param entries the number of columns and rows so far, including this one
     * @throws BasisException if the name is too long, or there are too many
     */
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

    /** Reads to the end of a compressed file, since only there does damage show. */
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
        window.consume(DecompressingReader.BLOCK);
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
        Line line = new Line(number, new Text(window.bytes, start, start + length), onlyAscii);
        if (model == null || !line.hasNoBreakSpace()) {
            return line;
        }
        if (namesHaveNoBreakSpaces == null) {
            namesHaveNoBreakSpaces = model.storage.hasNoBreakSpace();
        }
        return namesHaveNoBreakSpaces ? line.withNoBreakSpacesInWords() : line;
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
                problems.warnOfEncoding(atPlace ? place.line() : 0, atPlace ? place.column() : 0, assumption);
            }
            return true;
        } catch (NotTextException e) {
            TextBuffer.Place place = e.isAboutWholeFile() ? new TextBuffer.Place(0, 0) : window.placeOf(window.end);
            throw fail(place.line(), place.column(), e.getMessage());
        }
    }
}
