package io.lpbasis.mps.card;

import io.lpbasis.core.Text;

/** Numbers as solvers, Fortran programs and people write them on cards. */
public final class CardNumbers {
    /** The warning for a number with a comma in it. */
    public static final String COMMA = "a comma in a number is read as the decimal point; write a point to be sure";

    private static final String IEEE_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ*+";

    private CardNumbers() {}

    /** Returns a decimal number, with a point or a comma and an exponent after E or D; or NaN if the text is none. */
    public static double decimal(Text text) {
        double plain = text.decimal();
        return Double.isNaN(plain) && text.length() > 0 && text.byteAt(0) <= '9'
                ? Text.of(text.toString().replace(',', '.').replace('d', 'e').replace('D', 'e'))
                        .decimal()
                : plain;
    }

    /** Returns a decimal number or an infinity that is spelled out, or NaN if the text is neither. */
    public static double bound(Text text) {
        Text unsigned = text.byteAt(0) == '-' || text.byteAt(0) == '+' ? text.slice(1, text.length()) : text;
        if (unsigned.isKeyword("inf") || unsigned.isKeyword("infinity")) {
            return text.byteAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return decimal(text);
    }

    /**
     * Returns a number in Clp's exact form, or NaN if the text is none. It is four groups of three digits, one for each
     * 16 bits from the top; in a group the low 6 bits come first.
     */
    public static double ieee(Text text) {
        if (text.length() != 12) {
            return Double.NaN;
        }
        long bits = 0;
        for (int group = 0; group < 12; group += 3) {
            int part = 0;
            for (int i = group + 2; i >= group; i--) {
                part = part << 6 | IEEE_DIGITS.indexOf(text.byteAt(i));
            }
            if (part < 0 || part > 0xFFFF) {
                return Double.NaN;
            }
            bits = bits << 16 | part;
        }
        return Double.longBitsToDouble(bits);
    }

    /** Returns text that reads back as exactly the same number. */
    public static String format(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
