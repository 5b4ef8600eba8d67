package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.mps.card.Grid;
import io.lpbasis.mps.card.Numbers;
import org.jspecify.annotations.Nullable;

/** The fields of a data line that are not empty, in order. On the grid a name may be several words. */
final class Fields {
    private static final int LAST_FIELD = 6;

    final Line line;

    private final @Nullable Grid grid;

    /** On the grid, the numbers of the fields that are not empty. */
    private final int @Nullable [] numbers;

    private final int size;

    private Fields(Line line, @Nullable Grid grid, int @Nullable [] numbers, int size) {
        this.line = line;
        this.grid = grid;
        this.numbers = numbers;
        this.size = size;
    }

    /** Splits at blanks. A dollar sign after a name and a number, or after a row's name, starts a comment. */
    static Fields free(Line line, Section section) {
        int size = line.size();
        for (int word = section == Section.ROWS ? 2 : 3; word < size && section != Section.BOUNDS; word++) {
            boolean dollar = line.text().byteAt(line.start(word)) == '$';
            size = dollar && (word + 1 == size || !Numbers.isDecimal(line.word(word + 1))) ? word : size;
        }
        return new Fields(line, null, null, size);
    }

    /** Cuts at the grid's columns, or returns null if the line makes no sense there. */
    static @Nullable Fields fixed(Line line, Section section, int indent) {
        Grid grid = Grid.of(line, indent, LAST_FIELD);
        if (grid == null) {
            return null;
        }
        int[] numbers = new int[LAST_FIELD];
        int size = 0;
        int present = 0;
        for (int field = 1; field <= LAST_FIELD; field++) {
            if (grid.words(field) == 0) {
                continue;
            }
            boolean mayBeComment = field == 5 || (field == 3 && section == Section.ROWS);
            if (mayBeComment && line.text().byteAt(line.start(grid.firstWord(field))) == '$' && grid.words(6) != 1) {
                break;
            }
            if (!isName(field) && grid.words(field) > 1) {
                return null;
            }
            numbers[size++] = field;
            present = present * 10 + field;
        }
        return makesSense(section, present) ? new Fields(line, grid, numbers, size) : null;
    }

    /** Takes the numbers of the fields that are present as the digits of one number. */
    private static boolean makesSense(Section section, int present) {
        return switch (section) {
            case COLUMNS -> present == 234 || present == 23456;
            case RHS, RANGES -> present == 234 || present == 23456 || present == 34 || present == 3456;
            case BOUNDS -> present == 1234 || present == 123 || present == 134 || present == 13;
            default -> present == 12;
        };
    }

    private static boolean isName(int field) {
        return field == 2 || field == 3 || field == 5;
    }

    /** Returns whether a name starts with a blank or has one inside, so that the free layout would read otherwise. */
    boolean needsGrid() {
        for (int i = 0; grid != null && numbers != null && i < size; i++) {
            if (isName(numbers[i]) && (grid.leadingBlanks(numbers[i]) > 0 || grid.words(numbers[i]) > 1)) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return size;
    }

    Text get(int index) {
        return grid != null && numbers != null && isName(numbers[index])
                ? grid.name(numbers[index])
                : line.word(word(index));
    }

    /** Returns the index in the line of a field's first word. */
    int word(int index) {
        return grid == null || numbers == null || index >= size ? index : grid.firstWord(numbers[index]);
    }
}
