package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.internal.ByteScanner;
import io.lpbasis.core.internal.DecimalParser;
import io.lpbasis.core.internal.NoBreakSpaces;
import io.lpbasis.core.internal.access.CoreAccess;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable string in UTF-8. It shares its bytes with the line or the basis that it came from, so a codec can pass
 * millions of names without copying them.
 *
 * <p>Offsets and lengths count bytes. {@link #toString} returns an ordinary string.
 */
@SuppressWarnings("exports") // JSpecify is optional, so it is not required transitively
public final class Text {

    private static final int LONGEST_QUOTE = 80;

    static {
        CoreAccess.Registration.register(new HiddenMembers());
    }

    final byte[] bytes;
    final int from;
    final int to;

    /** Takes a range that nobody will write to again. */
    Text(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
    }

    /**
     * Converts a string.
     *
     * @throws IllegalArgumentException if it has an unpaired surrogate, which no encoding can hold
     */
    public static Text of(String string) {
        byte[] bytes = string.getBytes(UTF_8);
        // Encoding has made a question mark of any half pair.
        if (ByteScanner.indexOf(bytes, 0, bytes.length, (byte) '?') >= 0 && !isUnicode(string)) {
            throw new IllegalArgumentException("half a surrogate pair is not text");
        }
        return new Text(bytes, 0, bytes.length);
    }

    static boolean isUnicode(String string) {
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (Character.isSurrogate(c) && Character.isBmpCodePoint(string.codePointAt(i++))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a character ends a line, controls a terminal, or changes the direction of the text around it. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Escapes the control characters and no-break spaces in a string, so that it is safe to print on a terminal. */
    public static String printable(String string) {
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (isControl(c) || c == NoBreakSpaces.CHARACTER) {
                printable.append(c == '\n' ? "\\n" : "\\u" + HexFormat.of().toHexDigits(c));
            } else {
                printable.append(c);
            }
        }
        return printable.toString();
    }

    /** Puts a string in quotes for a message, and shortens it if it is long. */
    public static String quote(String string) {
        return "'" + (string.length() > LONGEST_QUOTE ? string.substring(0, LONGEST_QUOTE) + "..." : string) + "'";
    }

    /** Puts this text in quotes for a message, and shortens it if it is long. */
    public String quoted() {
        return quote(toString());
    }

    /** Returns the number of bytes. */
    public int length() {
        return to - from;
    }

    /** Returns the number of characters, which is the number of columns that the text takes in a fixed layout. */
    public int width() {
        return isAscii() ? length() : ByteScanner.characters(bytes, from, to);
    }

    /** Returns the byte at an offset. It is negative for a character outside ASCII. */
    public byte byteAt(int offset) {
        return bytes[from + Objects.checkIndex(offset, length())];
    }

    /**
     * Returns the text from {@code start} up to, but not including, {@code end}. Neither offset may be inside a
     * character.
     */
    public Text slice(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return new Text(bytes, from + start, from + end);
    }

    /** Returns the offset of the first occurrence of an ASCII character, or -1. */
    public int indexOf(char ascii) {
        int at = ByteScanner.indexOf(bytes, from, to, (byte) ascii);
        return at < 0 ? -1 : at - from;
    }

    /** Returns whether every character is ASCII. */
    public boolean isAscii() {
        return ByteScanner.isAscii(bytes, from, to);
    }

    /** Returns whether this is the given ASCII keyword, ignoring case. */
    public boolean isKeyword(String keyword) {
        if (length() != keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if (upperCase(bytes[from + i]) != upperCase(keyword.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Parses this as a decimal number, such as {@code -1.5} or {@code 2e-3}. It returns NaN if this is not one. */
    public double decimal() {
        return DecimalParser.parse(bytes, from, to);
    }

    private static int upperCase(int c) {
        return c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that && Arrays.equals(bytes, from, to, that.bytes, that.from, that.to);
    }

    @Override
    public int hashCode() {
        return ByteScanner.hash(bytes, from, to);
    }

    @Override
    public String toString() {
        return new String(bytes, from, length(), UTF_8);
    }
}
