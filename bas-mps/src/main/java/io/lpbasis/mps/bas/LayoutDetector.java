package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.SpecialCards;
import org.jspecify.annotations.Nullable;

/**
 * Detects whether a BAS file is in the fixed or the free layout, and parses its cards. It is fixed if every card fits
 * the fixed columns.
 *
 * <p>Most cards read the same in both layouts. The choice waits for the first that does not. Then the model decides,
 * if it has the names of only one reading, or else a look ahead.
 */
final class LayoutDetector {
    /** Clp and SoPlex start a row's name in column 20, which is five blanks into its field. */
    private static final int PADDING = 5;

    private final TextInput in;
    private final CardParser parser;
    private final boolean collapsed;
    private @Nullable Layout layout;
    private boolean sawUnpaddedRow;

    /** {@code collapsed} says that the NAME card has lost its spacing, so the other cards may have too. */
    LayoutDetector(TextInput in, CardParser parser, @Nullable Layout known, boolean collapsed) {
        this.collapsed = collapsed;
        this.in = in;
        this.parser = parser;
        layout = known;
    }

    CardResult parse(Line line, CardCode code) {
        if (layout != null) {
            return layout == Layout.FREE ? parser.free(line, code) : parser.fixed(line, code);
        }
        CardResult free = parser.free(line, code);
        if (!(parser.fixed(line, code) instanceof Card fixed)) {
            // A card that is wrong either way says nothing about the layout.
            layout = free instanceof Card ? Layout.FREE : null;
            return free;
        }
        if (fixed.hasSameContentAs(free)) {
            sawUnpaddedRow |= fixed.row() != null;
            return fixed;
        }
        boolean modelDecides = isInModel(fixed) != isInModel(free);
        layout = !modelDecides ? lookAhead(fixed) : isInModel(fixed) ? Layout.FIXED : Layout.FREE;
        if (layout == Layout.FIXED
                && collapsed
                && !modelDecides
                && free instanceof Card valued
                && !Double.isNaN(valued.columnValue())) {
            in.warn(
                    line,
                    1,
                    fixed.column().quoted() + " is read as one name, since every card fits the fixed columns; "
                            + "if the number is a value, use " + parser.freeLayoutSetting());
        }
        return layout == Layout.FREE ? free : fixed;
    }

    private boolean isInModel(CardResult parsed) {
        Model model = in.model().orElse(null);
        return model != null
                && parsed instanceof Card card
                && model.indexOf(Axis.COLUMN, card.column()) >= 0
                && (card.row() == null || model.indexOf(Axis.ROW, card.row()) >= 0);
    }

    private Layout lookAhead(Card first) {
        boolean padded = isPadded(first.row());
        boolean unpadded = sawUnpaddedRow || (first.row() != null && !padded);
        for (Line line : in.peek()) {
            CardCode code = CardCode.of(line);
            if (code == null) {
                if (SpecialCards.isEnd(line)) {
                    break;
                }
            } else if (parser.fixed(line, code) instanceof Card card) {
                padded |= isPadded(card.row());
                unpadded |= card.row() != null && !isPadded(card.row());
            } else if (parser.free(line, code) instanceof Card) {
                return Layout.FREE;
            }
        }
        return padded && !unpadded ? Layout.FREE : Layout.FIXED;
    }

    /** Returns whether a row's name, if every row's were like it, would be taken for a shorter one after padding. */
    static boolean isPadded(@Nullable Text row) {
        return row != null
                && row.length() > PADDING
                && row.byteAt(PADDING) != ' '
                && row.toString().startsWith(" ".repeat(PADDING));
    }
}
