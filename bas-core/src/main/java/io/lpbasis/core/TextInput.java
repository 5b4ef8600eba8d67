package io.lpbasis.core;

import static io.lpbasis.core.internal.diagnostics.DiagnosticCollector.limitMessage;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.TextBuffer;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.DecodedText;
import java.io.IOException;
import java.io.Reader;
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
    final DecodedText decoded;
    private final @Nullable Layout layout;
    private final @Nullable Model model;
    private final boolean coefficients;
    private final Limits limits;
    private final DiagnosticCollector problems;
    private final TextBuffer window;
    private int lineNumber;
    private int wordColumn = 1;
    private @Nullable Boolean namesHaveNoBreakSpaces;

    TextInput(DecodedText decoded, @Nullable Layout layout, @Nullable Model model, boolean coefficients) {
        this.decoded = decoded;
        this.layout = layout;
        this.model = model;
        this.coefficients = coefficients;
        window = decoded.window;
        problems = decoded.problems;
        limits = problems.reporting.limits();
    }

    /** Returns the next line, or null at the end. */
    public @Nullable Line nextLine() throws IOException {
        decoded.requireProgress(lineNumber + 1);
        int length = decoded.lengthOfLine(0);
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
        while (length <= limits.nameBytes() && (length < window.remaining() || decoded.fill())) {
            byte next = window.bytes[window.position + length];
            if (next != ' ' && next != '\t' && next != '\n') {
                length++;
            } else if (length > 0) {
                break;
            } else {
                window.position++;
                lineNumber += next == '\n' ? 1 : 0;
                wordColumn = next == '\n' ? 1 : wordColumn + 1;
                decoded.requireProgress(lineNumber + 1);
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
            if (!decoded.fill()) {
                return -1;
            }
        }
        return window.bytes[window.position + ahead] & 0xFF;
    }

    /** Consumes and returns bytes that {@link #peekByte} has looked at. The caller must count lines itself. */
    public Text take(int length) {
        decoded.requireProgress();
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
        return decoded.reader();
    }

    /**
     * Records that the text so far was useful, which restarts the count towards {@link Limits#idleBytes}. {@link Draft}
     * calls this for each entry.
     */
    public void madeProgress() {
        decoded.madeProgress();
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
        return Optional.ofNullable(layout);
    }

    /** Returns the encoding that a solver would see in the text so far. Pass it to the model's builder. */
    public Charset charset() {
        return decoded.charset();
    }

    /** Returns whether all the text so far is ASCII. */
    public boolean isAscii() {
        return decoded.isAscii();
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
        TextBuffer.Place place = decoded.lastPlace();
        return fail(place.line(), place.column(), message);
    }

    /** Reports an error at the end of the text read so far. */
    public void errorAtEnd(String message) {
        TextBuffer.Place place = decoded.lastPlace();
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

    Line lineAt(int ahead, int length, int number) {
        int start = window.position + ahead;
        Line line = new Line(number, new Text(window.bytes, start, start + length), decoded.isAscii());
        if (model == null || !line.hasNoBreakSpace()) {
            return line;
        }
        if (namesHaveNoBreakSpaces == null) {
            namesHaveNoBreakSpaces = model.storage.hasNoBreakSpace();
        }
        return namesHaveNoBreakSpaces ? line.withNoBreakSpacesInWords() : line;
    }
}
