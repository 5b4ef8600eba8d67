package io.lpbasis.mps.model;

import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cuts the data lines of one file into fields: on the grid if all make sense there with names that exist. */
final class MpsLayout {
    private final TextInput in;
    private final Predicate<Text> isRow;
    private final Predicate<Text> isColumn;
    private @Nullable Layout layout;

    MpsLayout(TextInput in, Predicate<Text> isRow, Predicate<Text> isColumn) {
        this.in = in;
        this.isRow = isRow;
        this.isColumn = isColumn;
        layout = in.layout().orElse(null);
    }

    Fields fields(Line line, Section section, int indent) {
        Fields free = Fields.free(line, section, section == Section.BOUNDS ? isColumn : isRow);
        if (layout == Layout.FREE || free.isPlain(section, indent)) {
            return free;
        }
        Fields fixed = Fields.fixed(free, section, indent);
        if (fixed == null) {
            // In a fixed file a long number may still push one line off the grid.
            layout = layout == null ? Layout.FREE : layout;
            return free;
        }
        if (layout == null && fixed.needsGrid()) {
            boolean sound = isSound(fixed, section, isRow);
            if (sound != isSound(free, section, isRow)) {
                layout = sound ? Layout.FIXED : Layout.FREE;
            } else if (sound) {
                layout = lookAhead(fixed, section, indent);
            } else if (section == Section.BOUNDS ? free.size() <= 4 : free.firstRow(section) >= 0) {
                return free;
            }
        }
        return layout == Layout.FREE ? free : fixed;
    }

    /** Returns whether a line is a comment. Further right than column 1, a star may start a name instead. */
    boolean isComment(Line line, Section section, int indent) {
        if (!line.startsWith('*') && !line.startsWith('$')) {
            return false;
        }
        if ((line.startsWith('*') && line.start(0) <= indent) || !section.hasRowValues()) {
            return true;
        }
        Fields free = Fields.free(line, section, isRow);
        Fields fixed = layout == Layout.FREE ? null : Fields.fixed(free, section, indent);
        if (marker(line) >= 0 || isSound(free, section, isRow) || (fixed != null && isSound(fixed, section, isRow))) {
            return false;
        }
        if (line.end(0) - line.start(0) > 1 && isSound(free, section, name -> true)) {
            in.warn(line, 0, "this line is taken for a comment, since its row is not in ROWS; put its * in column 1");
        }
        return true;
    }

    /** Returns whether a line has the fields that its section needs, and its names exist. */
    private boolean isSound(Fields fields, Section section, Predicate<Text> rows) {
        int size = fields.size();
        if (section == Section.BOUNDS) {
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

    /** Only leading blanks are in doubt: they may be a free file's way of lining up. */
    private Layout lookAhead(Fields first, Section current, int indent) {
        Set<Text> comingRows = new HashSet<>();
        if (current == Section.ROWS) {
            comingRows.add(first.get(1));
        }
        Predicate<Text> rows = isRow.or(comingRows::contains);
        Section section = current;
        for (Line line : in.peek()) {
            Section next = line.startsWith('*') || line.startsWith('$') ? section : section.next(line, indent);
            if (next == Section.END) {
                break;
            } else if (next != null) {
                section = next;
            } else if (section.hasFields() && marker(line) < 0) {
                Fields fixed = Fields.fixed(Fields.free(line, section, rows), section, indent);
                if (fixed == null || (section.hasRowValues() && !isSound(fixed, section, rows))) {
                    return Layout.FREE;
                } else if (section == Section.ROWS || section == Section.HELD_BACK) {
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
