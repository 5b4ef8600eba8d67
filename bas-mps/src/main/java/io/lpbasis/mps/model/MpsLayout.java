package io.lpbasis.mps.model;

import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.Cards;
import org.jspecify.annotations.Nullable;

/** Cuts the data lines of one file into fields: on the grid if they all make sense there, and else at blanks. */
final class MpsLayout {
    private final TextInput in;
    private @Nullable Layout layout;

    MpsLayout(TextInput in) {
        this.in = in;
        layout = in.layout().orElse(null);
    }

    Fields fields(Line line, Section section, int indent) {
        Fields fixed = layout == Layout.FREE ? null : Fields.fixed(line, section, indent);
        if (layout == null && fixed == null) {
            layout = Layout.FREE;
        } else if (layout == null && fixed != null && fixed.needsGrid()) {
            layout = lookAhead(fixed, section, indent);
        }
        // In a fixed file a long number may still push one line off the grid.
        return fixed == null || layout == Layout.FREE ? Fields.free(line, section) : fixed;
    }

    /** Only leading blanks are in doubt: they may be a free file's way of lining up. */
    private Layout lookAhead(Fields first, Section current, int indent) {
        if (first.size() < Fields.free(first.line, current).size()) {
            return Layout.FIXED;
        }
        Section section = current;
        for (Line line : in.peek()) {
            Section next = Cards.isComment(line) ? section : section.next(line, indent);
            if (next == Section.END) {
                break;
            } else if (next != null) {
                section = next;
            } else if (section.hasFields() && marker(line) < 0 && Fields.fixed(line, section, indent) == null) {
                return Layout.FREE;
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
