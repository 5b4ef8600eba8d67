package io.lpbasis.mps.bas;

import io.lpbasis.mps.card.FixedFields;

/**
 * How a dialect spaces the fields of a data card. A longer name pushes the rest of its card to the right.
 *
 * @param width the least width of a name's field
 * @param gap the blanks between two fields
 * @param padded whether a name at the end of a card is padded to the width too
 * @param noRow what stands in place of the row on a card that has none
 */
public record CardSpacing(int width, int gap, boolean padded, String noRow) {
    static final CardSpacing FIXED = new CardSpacing(FixedFields.NAME_WIDTH, 2, false, "");
}
