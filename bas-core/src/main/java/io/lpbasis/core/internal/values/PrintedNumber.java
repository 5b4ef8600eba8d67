package io.lpbasis.core.internal.values;

import io.lpbasis.core.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as a solution file prints it. The text may be a decimal number, or a fraction from an exact solver. */
public record PrintedNumber(double value, int digits, int decimals) {
    private static final Pattern FRACTION = Pattern.compile("([-+]?\\d{1,9999})/(0*[1-9]\\d{0,9999})");

    /** The value is NaN if the text is not a number. */
    public static PrintedNumber of(Text number) {
        double value = number.decimal();
        if (Double.isNaN(value)) {
            return ofFraction(number.toString());
        }
        int significant = 0;
        int afterPoint = -1;
        int at = 0;
        for (; at < number.length() && number.byteAt(at) <= '9'; at++) {
            byte c = number.byteAt(at);
            significant += c > '0' || (c == '0' && significant > 0) ? 1 : 0;
            afterPoint += c == '.' || afterPoint >= 0 ? 1 : 0;
        }
        double exponent =
                at < number.length() ? number.slice(at + 1, number.length()).decimal() : 0;
        return new PrintedNumber(value, significant, (int) (Math.max(afterPoint, 0) - exponent));
    }

    private static PrintedNumber ofFraction(String text) {
        Matcher parts = FRACTION.matcher(text);
        double value = parts.matches()
                ? new BigDecimal(parts.group(1))
                        .divide(new BigDecimal(parts.group(2)), MathContext.DECIMAL128)
                        .doubleValue()
                : Double.NaN;
        int exact = MathContext.DECIMAL64.getPrecision();
        return new PrintedNumber(value, exact, exact);
    }
}
