package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.FixedFields;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields of a data line that are not empty, in order. In the fixed layout a name may be several words. */
final class MpsFields {
    private static final int LAST_FIELD = 6;

    /** The offsets at which the fields for names start. */
    private static final int SECOND_FIELD = 4;

    private static final int THIRD_FIELD = 14;
    private static final int FIFTH_FIELD = 39;

    final Line line;

    private final @Nullable FixedFields fixedFields;

    /** In the fixed layout, the numbers of the fields that are not empty. */
    private final int @Nullable [] numbers;

    private final int size;

    private MpsFields(Line line, @Nullable FixedFields fixedFields, int @Nullable [] numbers, int size) {
        this.line = line;
        this.fixedFields = fixedFields;
        this.numbers = numbers;
        this.size = size;
    }

    /** Splits at blanks. A dollar sign after the fields that a line needs starts a comment, unless it starts a name. */
    static MpsFields free(Line line, MpsSection section, Predicate<Text> isName) {
        int size = line.size();
        for (int word = section == MpsSection.COLUMNS && !continuesColumn(line) ? 3 : 2; word < size; word++) {
            size = line.text().byteAt(line.start(word)) == '$' && !isName.test(line.word(word)) ? word : size;
        }
        return new MpsFields(line, null, null, size);
    }

    /** Returns whether a line of COLUMNS leaves the field of the column's name blank, in the fixed layout. */
    static boolean continuesColumn(Line line) {
        return line.start(0) >= THIRD_FIELD;
    }

    /** Splits the same line at the fixed columns instead, or returns null if it does not fit them. */
    static @Nullable MpsFields fixed(MpsFields free, MpsSection section, int indent) {
        MpsFields whole = free.size < free.line.size() ? fixed(free.line, free.line.size(), section, indent) : null;
        // Inside a name with blanks, a dollar sign starts nothing.
        return whole != null && whole.isInsideName(free.size) ? whole : fixed(free.line, free.size, section, indent);
    }

    private boolean isInsideName(int word) {
        for (int i = 0; fixedFields != null && numbers != null && i < size; i++) {
            if (word > word(i) && word < word(i) + fixedFields.words(numbers[i])) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable MpsFields fixed(Line line, int words, MpsSection section, int indent) {
        FixedFields fixedFields = FixedFields.of(line, words, indent, LAST_FIELD);
        if (fixedFields == null) {
            return null;
        }
        int[] numbers = new int[LAST_FIELD];
        int size = 0;
        int present = 0;
        for (int field = 1; field <= LAST_FIELD; field++) {
            if (!isName(field) && fixedFields.words(field) > 1) {
                return null;
            } else if (fixedFields.words(field) > 0) {
                numbers[size++] = field;
                present = present * 10 + field;
            }
        }
        return makesSense(section, present) ? new MpsFields(line, fixedFields, numbers, size) : null;
    }

    /** Returns whether each word starts a field of its own, so that the fixed layout cannot read it differently. */
    boolean isPlain(MpsSection section, int indent) {
        int name = section == MpsSection.ROWS || section == MpsSection.BOUNDS ? 1 : 0;
        int rest = size - name;
        return size == line.size()
                && rest > 0
                && line.start(name) - indent == SECOND_FIELD
                && (rest < 2 || line.start(name + 1) - indent == THIRD_FIELD)
                && (rest < 3 || line.start(name + 2) - indent >= THIRD_FIELD + FixedFields.NAME_WIDTH)
                && (rest < 4
                        || (rest == 5
                                && line.start(name + 3) - indent == FIFTH_FIELD
                                && line.start(name + 4) - indent >= FIFTH_FIELD + FixedFields.NAME_WIDTH));
    }

    /** Returns the index of the first row on a line of COLUMNS, RHS or RANGES; or -1 if its fields are not so many. */
    int firstRow(MpsSection section) {
        boolean unnamed = size % 2 == 0;
        boolean allowed = !unnamed || section != MpsSection.COLUMNS || continuesColumn(line);
        return size < 2 || size > 5 || !allowed ? -1 : size % 2;
    }

    /** Takes the numbers of the fields that are present as the digits of one number. */
    private static boolean makesSense(MpsSection section, int present) {
        return switch (section) {
            case COLUMNS, RHS, RANGES -> present == 234 || present == 23456 || present == 34 || present == 3456;
            case BOUNDS -> present == 1234 || present == 123 || present == 134 || present == 13;
            default -> present == 12;
        };
    }

    private static boolean isName(int field) {
        return field == 2 || field == 3 || field == 5;
    }

    /** Returns whether a name starts with a blank or has one inside, so that the free layout would read otherwise. */
    boolean needsFixedLayout() {
        for (int i = 0; fixedFields != null && numbers != null && i < size; i++) {
            if (isName(numbers[i])
                    && (fixedFields.leadingBlanks(numbers[i]) > 0 || fixedFields.words(numbers[i]) > 1)) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return size;
    }

    Text get(int index) {
        return fixedFields != null && numbers != null && isName(numbers[index])
                ? fixedFields.name(numbers[index])
                : line.word(word(index));
    }

    /** Returns the index in the line of a field's first word. */
    int word(int index) {
        return fixedFields == null || numbers == null || index >= size ? index : fixedFields.firstWord(numbers[index]);
    }

    void error(TextInput in, int index, String message) {
        in.error(line, word(index), message);
    }

    void reportMalformed(TextInput in, MpsSection section, int most, String expected) {
        error(
                in,
                Math.min(size, most),
                "this line has " + size + " fields; a line of " + section + " needs " + expected
                        + ", and names with blanks need fixed MPS");
    }

    /** Holds a new name, and the number of names so far, to their limits. */
    void admit(TextInput in, int index, int names) {
        in.admit(get(index), names, line.number(), line.column(word(index)));
    }
}
