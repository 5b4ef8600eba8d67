package io.lpbasis.mps.card;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import org.jspecify.annotations.Nullable;

/** A line cut into the fixed fields of MPS, which are numbered from 1 as in its manuals. */
public final class FixedFields {
    /** How many characters a name field holds. */
    public static final int NAME_WIDTH = 8;

    private static final int[] FIRST_COLUMN = {0, 2, 5, 15, 25, 40, 50};
    private static final int[] LAST_COLUMN = {0, 3, 12, 22, 36, 47, 61};

    private final Line line;
    private final int words;

    /** For each field, the first word that is not in an earlier one. */
    private final int[] firstWord = new int[FIRST_COLUMN.length + 1];

    private final int[] leadingBlanks = new int[FIRST_COLUMN.length];

    private FixedFields(Line line, int words) {
        this.line = line;
        this.words = words;
    }

    /**
     * Assigns the first words of a line to the first fixed fields, which are shifted right by {@code indent}, or
     * returns null if a word lies outside them. Words past the last field are left alone.
     */
    public static @Nullable FixedFields of(Line line, int words, int indent, int fields) {
        if (line.text().slice(line.start(0), line.end(words - 1)).indexOf('\t') >= 0) {
            return null;
        }
        FixedFields fixedFields = new FixedFields(line, words);
        // An editor lines columns up by characters, and a solver by bytes.
        boolean ascii = line.text().isAscii();
        return fixedFields.cut(indent, fields, ascii) || (!ascii && fixedFields.cut(indent, fields, true))
                ? fixedFields
                : null;
    }

    private boolean cut(int indent, int fields, boolean byBytes) {
        int word = 0;
        for (int field = 1; field <= fields; field++) {
            firstWord[field] = word;
            leadingBlanks[field] = 0;
            for (; word < words; word++) {
                int from = (byBytes ? line.start(word) + 1 : line.column(word)) - indent;
                int width = byBytes
                        ? line.end(word) - line.start(word)
                        : line.word(word).width();
                if (from > LAST_COLUMN[field]) {
                    break;
                }
                // A code is no name, so it does not matter if it starts early.
                if ((field > 1 && from < FIRST_COLUMN[field]) || from + width - 1 > LAST_COLUMN[field]) {
                    return false;
                }
                if (word == firstWord[field]) {
                    leadingBlanks[field] = from - FIRST_COLUMN[field];
                }
            }
        }
        firstWord[fields + 1] = word;
        return word == words || line.column(word) - indent > LAST_COLUMN[fields] + 2;
    }

    /** Returns the index of a field's first word; or, for the field after the last, of the first word left alone. */
    public int firstWord(int field) {
        return firstWord[field];
    }

    /** Returns the number of words in a field. */
    public int words(int field) {
        return firstWord[field + 1] - firstWord[field];
    }

    /** Returns the number of blanks that a field starts with. */
    public int leadingBlanks(int field) {
        return leadingBlanks[field];
    }

    /** Returns a field that is not empty as a name, which keeps its leading and inner blanks. */
    public Text name(int field) {
        int start = line.start(firstWord[field]) - leadingBlanks[field];
        return line.text().slice(start, line.end(firstWord[field + 1] - 1));
    }
}
