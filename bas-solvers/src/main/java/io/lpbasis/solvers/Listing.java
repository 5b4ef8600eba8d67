package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import java.io.IOException;

/** What the formats that list every row and column have in common. */
final class Listing {
    static final String CUT_SHORT = "the file is cut short; copy it again";

    private Listing() {}

    /** Returns the next line that has a word, which must be there. */
    static Line next(TextInput in) throws IOException {
        Line line = in.nextNonBlankLine();
        if (line == null) {
            throw in.failAtEnd(CUT_SHORT);
        }
        return line;
    }

    static void requireEnd(TextInput in) throws IOException {
        Line line = in.nextNonBlankLine();
        if (line != null) {
            throw in.fail(line, 0, "text follows the end of the basis, perhaps a second one; keep one basis in a file");
        }
    }

    /** Returns a word that counts something. */
    static int count(TextInput in, Line line, int word) {
        String digits = word < line.size() ? line.word(word).toString() : "";
        if (digits.isEmpty() || digits.length() > 9 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw in.fail(
                    line, word, "a whole number belongs here; the file is damaged or cut short, so copy it again");
        }
        return Integer.parseInt(digits);
    }

    /** Returns the stated number of rows or columns, in a file whose entries go by the model's order. */
    static int modelsCount(TextInput in, Line line, int word, Axis axis) {
        int count = count(in, line, word);
        if (count != in.requireModel().size(axis)) {
            throw wrongCount(in, line, word, axis);
        }
        return count;
    }

    static BasisException wrongCount(TextInput in, Line line, int word, Axis axis) {
        return in.fail(
                line,
                word,
                "the basis has " + line.word(word) + " " + axis + "s and the model has "
                        + in.requireModel().size(axis) + "; pass the model that the basis was saved for");
    }
}
