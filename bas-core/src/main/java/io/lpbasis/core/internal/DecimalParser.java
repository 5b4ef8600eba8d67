package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Parses decimal numbers from bytes, for the most part without making a string. */
public final class DecimalParser {
    /** A double holds this many digits, and these powers of ten, exactly. One operation then rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private DecimalParser() {}

    /** Returns the number, or NaN. number = [sign] (digits ["." [digits]] | "." digits) [("e" | "E") [sign] digits] */
    public static double parse(byte[] bytes, int from, int to) {
        int at = afterSign(bytes, from, to);
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = mantissa * 10 + digit;
                digits++;
            } else if (bytes[at] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
            return Double.NaN;
        }
        if (at < to || digits > EXACT_DIGITS) {
            return Double.parseDouble(new String(bytes, from, to - from, ISO_8859_1));
        }
        double value = point < 0 ? (double) mantissa : mantissa / POWERS[digits - point];
        return bytes[from] == '-' ? -value : value;
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        int first = afterSign(bytes, from + 1, to);
        int at = first;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return (bytes[from] == 'e' || bytes[from] == 'E') && at > first && at == to;
    }

    private static int afterSign(byte[] bytes, int at, int to) {
        return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }
}
