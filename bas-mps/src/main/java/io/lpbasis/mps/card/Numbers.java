package io.lpbasis.mps.card;

import io.lpbasis.core.Text;

/** Numbers as solvers, Fortran programs and people write them on cards. */
public final class Numbers {
    /** The warning for a number with a comma in it. */
    public static final String COMMA = "a comma in a number is read as the decimal point; write a point to be sure";

    private static final String IEEE_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ*+";

    private Numbers() {}

    /** Returns whether the text is a decimal number, with a point or a comma, and an exponent after E or D. */
    public static boolean isDecimal(Text text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && (text.byteAt(at) == '.' || text.byteAt(at) == ',')) {
            int point = at;
            at = afterDigits(text, point + 1);
            digits += at - point - 1;
        }
        if (digits == 0 || at == text.length()) {
            return digits > 0;
        }
        int exponent = afterSign(text, at + 1);
        return "eEdD".indexOf(text.byteAt(at)) >= 0
                && exponent < text.length()
                && afterDigits(text, exponent) == text.length();
    }

    /** Returns a decimal number, or NaN if the text is none. */
    public static double decimal(Text text) {
        return isDecimal(text)
                ? Double.parseDouble(
                        text.toString().replace(',', '.').replace('d', 'e').replace('D', 'e'))
                : Double.NaN;
    }

    /** Returns a decimal number or an infinity that is spelled out, or NaN if the text is neither. */
    public static double bound(Text text) {
        Text unsigned = text.slice(afterSign(text, 0), text.length());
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

    private static int afterSign(Text text, int at) {
        return at < text.length() && (text.byteAt(at) == '-' || text.byteAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(Text text, int from) {
        int at = from;
        while (at < text.length() && text.byteAt(at) >= '0' && text.byteAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
