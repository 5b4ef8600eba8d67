package io.lpbasis.mps.model;

import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Detects whether an MPS file is fixed or free, and splits its lines into fields. It is fixed if every line fits the
 * fixed columns and has names that exist.
 */
final class MpsLayoutDetector {
    private final TextInput in;
    private final Predicate<Text> isRow;
    private final Predicate<Text> isColumn;
    private @Nullable Layout layout;

    MpsLayoutDetector(TextInput in, Predicate<Text> isRow, Predicate<Text> isColumn) {
        this.in = in;
        this.isRow = isRow;
        this.isColumn = isColumn;
        layout = in.layout().orElse(null);
    }

    MpsFields fields(Line line, MpsSection section, int indent) {
        MpsFields free = MpsFields.free(line, section, section == MpsSection.BOUNDS ? isColumn : isRow);
        if (layout == Layout.FREE || free.isPlain(section, indent)) {
            return free;
        }
        MpsFields fixed = MpsFields.fixed(free, section, indent);
        if (fixed == null) {
            // In a fixed file a long number may still push one line out of its columns.
            layout = layout == null ? Layout.FREE : layout;
            return free;
        }
        if (layout == null && fixed.needsFixedLayout()) {
            boolean valid = isValid(fixed, section, isRow);
            if (valid != isValid(free, section, isRow)) {
                layout = valid ? Layout.FIXED : Layout.FREE;
            } else if (valid) {
                layout = lookAhead(fixed, section, indent);
            } else if (section == MpsSection.BOUNDS ? free.size() <= 4 : free.firstRow(section) >= 0) {
                return free;
            }
        }
        return layout == Layout.FREE ? free : fixed;
    }

    /** Returns whether a line is a comment. Further right than column 1, a star may start a name instead. */
    boolean isComment(Line line, MpsSection section, int indent) {
        if (!line.startsWith('*') && !line.startsWith('$')) {
            return false;
        }
        if ((line.startsWith('*') && line.start(0) <= indent) || !section.hasRowValues()) {
            return true;
        }
        MpsFields free = MpsFields.free(line, section, isRow);
        MpsFields fixed = layout == Layout.FREE ? null : MpsFields.fixed(free, section, indent);
        if (marker(line) >= 0 || isValid(free, section, isRow) || (fixed != null && isValid(fixed, section, isRow))) {
            return false;
        }
        if (line.end(0) - line.start(0) > 1 && isValid(free, section, name -> true)) {
            in.warn(line, 0, "this line is read as a comment, since its row is not in ROWS; put its * in column 1");
        }
        return true;
    }

    /** Returns whether a line has the fields that its section needs, and its names exist. */
    private boolean isValid(MpsFields fields, MpsSection section, Predicate<Text> rows) {
        int size = fields.size();
        if (section == MpsSection.BOUNDS) {
            return size <= 4
                    && ((size > 2 && isColumn.test(fields.get(2))) || (size > 1 && isColumn.test(fields.get(1))));
        } else if (!section.hasRowValues()) {
            return size == 2;
        }
        int first = fields.firstRow(section);
        for (int i = first; first >= 0 && i < size; i += 2) {
            if (!rows.test(fields.get(i)) || !NumberReader.couldBeNumber(fields.get(i + 1))) {
                return false;
            }
        }
        return first >= 0;
    }

    /** Only leading blanks are ambiguous, since a free file may use them to align its names. */
    private Layout lookAhead(MpsFields first, MpsSection current, int indent) {
        Set<Text> comingRows = new HashSet<>();
        if (current == MpsSection.ROWS) {
            comingRows.add(first.get(1));
        }
        Predicate<Text> rows = isRow.or(comingRows::contains);
        MpsSection section = current;
        for (Line line : in.peek()) {
            MpsSection next = line.startsWith('*') || line.startsWith('$') ? section : section.next(line, indent);
            if (next == MpsSection.END) {
                break;
            } else if (next != null) {
                section = next;
            } else if (section.hasFields() && marker(line) < 0) {
                MpsFields fixed = MpsFields.fixed(MpsFields.free(line, section, rows), section, indent);
                if (fixed == null || (section.hasRowValues() && !isValid(fixed, section, rows))) {
                    return Layout.FREE;
                } else if (section == MpsSection.ROWS || section == MpsSection.LAZY_ROWS) {
                    comingRows.add(fixed.get(1));
                }
            }
        }
        return Layout.FIXED;
    }

    /** Returns the index of the word that makes a line a marker, or -1. */
    static int marker(Line line) {
        for (int word = 1; word < line.size(); word++) {
            if (line.text().byteAt(line.start(word)) == '\'' && line.is(word, "'MARKER'")) {
                return word;
            }
        }
        return -1;
    }
}
