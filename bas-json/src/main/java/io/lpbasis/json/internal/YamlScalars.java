package io.lpbasis.json.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lpbasis.core.Text;
import java.util.HexFormat;
import java.util.List;

/** Formats text and numbers so that readers of YAML 1.1 and of YAML 1.2 both read them back unchanged. */
final class YamlScalars {
    private static final List<String> RESERVED = List.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");
    private static final int LONGEST_RESERVED = 5;

    /** The characters that mean nothing inside a plain scalar in a block. */
    private static final boolean[] HARMLESS = new boolean[256];

    static {
        for (char c = '!'; c <= '~'; c++) {
            HARMLESS[c] = c != ':' && c != '#';
        }
    }

    private YamlScalars() {}

    static String format(String text) {
        return US_ASCII.newEncoder().canEncode(text) && isPlain(Text.of(text)) ? text : quoted(text);
    }

    static Text format(Text text) {
        return isPlain(text) ? text : Text.of(quoted(text.toString()));
    }

    /** YAML 1.1 wants a point, and a sign in the exponent. */
    static String format(double value) {
        return DocumentWriter.isWhole(value)
                ? Long.toString((long) value)
                : Double.toString(value).replace("E", "e+").replace("+-", "-");
    }

    /** Every number, date and indicator starts with something other than a letter. */
    private static boolean isPlain(Text text) {
        int first = text.length() == 0 ? 0 : text.byteAt(0) | ' ';
        if (first < 'a' || first > 'z') {
            return false;
        }
        for (int i = 1; i < text.length(); i++) {
            if (!HARMLESS[text.byteAt(i) & 0xFF]) {
                return false;
            }
        }
        return !(first == 'e' && isBareExponent(text)) && !(text.length() <= LONGEST_RESERVED && isReserved(text));
    }

    /** Some readers take e5 for a number. */
    private static boolean isBareExponent(Text text) {
        for (int i = 1; i < text.length(); i++) {
            if ("+-0123456789".indexOf(text.byteAt(i)) < 0) {
                return false;
            }
        }
        return text.length() > 1;
    }

    private static boolean isReserved(Text text) {
        for (String word : RESERVED) {
            if (text.isKeyword(word)) {
                return true;
            }
        }
        return false;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (needsEscape(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean needsEscape(int c) {
        return Text.isControl(c)
                || c == 0xFEFF
                || c == 0xFFFE
                || c == 0xFFFF
                || Character.getType(c) == Character.SURROGATE;
    }
}
