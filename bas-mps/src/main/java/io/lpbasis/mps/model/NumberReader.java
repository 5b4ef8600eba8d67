package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.CardNumbers;

/** Reads the numbers of one model, which are decimal unless Clp wrote them in its exact form. */
final class NumberReader {
    private final TextInput in;
    private boolean mayBeIeee;
    private boolean ieee;

    NumberReader(TextInput in) {
        this.in = in;
    }

    static boolean couldBeNumber(Text text) {
        return !Double.isNaN(CardNumbers.bound(text)) || !Double.isNaN(CardNumbers.ieee(text));
    }

    /** Clp ends the NAME card in a keyword, but so may a title. The first number settles it. */
    void readNameCard(Line card) {
        int last = card.size() - 1;
        mayBeIeee = last > 1 && (card.is(last, "IEEE") || card.is(last, "FREEIEEE"));
    }

    /** Returns a field's number, or NaN after reporting that it is none. */
    double read(MpsFields fields, int index) {
        Text text = fields.get(index);
        if (mayBeIeee) {
            mayBeIeee = false;
            ieee = !Double.isNaN(CardNumbers.ieee(text));
        }
        double value = ieee ? CardNumbers.ieee(text) : text.decimal();
        return Double.isNaN(value) ? readUnusual(fields, index) : value;
    }

    private double readUnusual(MpsFields fields, int index) {
        Text text = fields.get(index);
        double value = ieee ? Double.NaN : CardNumbers.bound(text);
        if (Double.isNaN(value)) {
            fields.error(
                    in, index, text.quoted() + " is not a number; correct it, and use fixed MPS for names with blanks");
        } else if (text.indexOf(',') >= 0) {
            in.warn(fields.line, fields.word(index), CardNumbers.COMMA);
        }
        return value;
    }
}
