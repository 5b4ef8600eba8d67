package io.lpbasis.core;

import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.NoBreakSpaces;
import java.util.Arrays;
import java.util.Objects;

/**
 * One line of an input, without its line end. Blanks, tabs and no-break spaces split it into words, which count from 0.
 */
public final class Line {
    private static final byte NO_BREAK_SPACE_LEAD = (byte) 0xC2;

    private final int number;
    private final Text verbatim;
    private final Text text;
    private final int size;
    private final boolean ascii;

    /** The start and end of each word, as offsets in the text. */
    private final int[] bounds;

    Line(int number, Text verbatim, boolean surelyAscii) {
        this(number, verbatim, surelyAscii ? verbatim : withPlainBlanks(verbatim), surelyAscii || verbatim.isAscii());
    }

    private Line(int number, Text verbatim, Text text, boolean ascii) {
        this.number = number;
        this.verbatim = verbatim;
        this.text = text;
        this.ascii = ascii;
        int[] found = new int[8];
        int count = 0;
        long inWord = 0;
        for (int offset = 0; offset <= text.length(); offset += Long.SIZE) {
            long solid = ByteScanner.nonBlanks(text.bytes, text.from + offset, text.to);
            // A word starts or ends wherever a bit differs from the one before.
            long edges = solid ^ ((solid << 1) | inWord);
            inWord = solid >>> (Long.SIZE - 1);
            if (count + Long.bitCount(edges) > found.length) {
                found = Arrays.copyOf(found, 2 * count + Long.bitCount(edges));
            }
            for (; edges != 0; edges &= edges - 1) {
                found[count++] = offset + Long.numberOfTrailingZeros(edges);
            }
        }
        bounds = found;
        size = count / 2;
    }

    /**
     * Returns a line with the number 1.
     *
     * @param text the line, without a line end
     */
    public static Line of(String text) {
        return new Line(1, Text.of(text), false);
    }

    private static Text withPlainBlanks(Text text) {
        return ByteScanner.indexOf(text.bytes, text.from, text.to, NO_BREAK_SPACE_LEAD) < 0
                ? text
                : Text.of(text.toString().replace(NoBreakSpaces.CHARACTER, ' '));
    }

    /**
     * Returns this line with its words split another way: a no-break space between two other characters is part of the
     * word. Solvers read it that way. {@link TextInput} does this itself if the model has such a name.
     */
    public Line withNoBreakSpacesInWords() {
        return hasNoBreakSpace()
                ? new Line(number, verbatim, Text.of(NoBreakSpaces.keepOnlyInWords(verbatim.toString())), false)
                : this;
    }

    boolean hasNoBreakSpace() {
        return !ascii && text.length() < verbatim.length();
    }

    /** Returns the line's number, from 1. */
    public int number() {
        return number;
    }

    /** Returns the line with each no-break space replaced by a blank. Offsets refer to this text. */
    public Text text() {
        return text;
    }

    /** Returns the line exactly as it is in the file. */
    public Text verbatim() {
        return verbatim;
    }

    /** Returns the number of words. */
    public int size() {
        return size;
    }

    /**
     * Returns a word.
     *
     * @throws IndexOutOfBoundsException if the line has no such word
     */
    public Text word(int index) {
        return new Text(text.bytes, text.from + start(index), text.from + end(index));
    }

    /**
     * Returns whether the word at an index is the given ASCII keyword, ignoring case. It is false if there is no such
     * word.
     */
    public boolean is(int index, String keyword) {
        return index < size && word(index).isKeyword(keyword);
    }

    /** Returns whether the first word starts with an ASCII character, such as {@code #}. */
    public boolean startsWith(char first) {
        return size > 0 && text.byteAt(bounds[0]) == first;
    }

    /** Returns the offset at which a word starts. */
    public int start(int index) {
        return bounds[2 * Objects.checkIndex(index, size)];
    }

    /** Returns the offset just past a word. */
    public int end(int index) {
        return bounds[2 * Objects.checkIndex(index, size) + 1];
    }

    /** Returns the text from the start of a word to the end of the last word. It is empty if there is no such word. */
    public Text from(int index) {
        return index < size ? text.slice(start(index), end(size - 1)) : text.slice(0, 0);
    }

    /**
     * Returns the column in which a word starts, from 1. If there is no such word, it returns the column after the
     * last.
     */
    public int column(int index) {
        int offset = index < size ? start(index) : size == 0 ? 0 : end(size - 1);
        return (ascii ? offset : text.slice(0, offset).width()) + 1;
    }

    /** Returns {@link #text}. */
    @Override
    public String toString() {
        return text.toString();
    }
}
