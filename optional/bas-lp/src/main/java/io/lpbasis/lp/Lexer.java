package io.lpbasis.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.Locale;

/**
 * Splits a file into tokens, on lines of any length. The bytes of the current token stay unread in the input, so that a
 * parser can look at them again.
 */
public abstract class Lexer {
    public final TextInput in;

    /** The kind of the token that it stands at. */
    public TokenKind token = TokenKind.END_OF_FILE;

    /** The token's length in bytes. */
    public int length;

    public int line = 1;
    public int column = 1;
    public boolean firstOnLine = true;

    /** Whether no blank parts the token from the one before. */
    protected boolean touches;

    private final int longest;

    protected Lexer(TextInput in) {
        this.in = in;
        longest = in.limits().nameBytes();
    }

    /** Consumes the comment that starts with a byte, if one does. */
    protected abstract boolean skipComment(int first) throws IOException;

    /** Sets the kind and length of a token that is no sign, relation, colon or star. */
    protected abstract void scanOther(int first) throws IOException;

    /** Moves to the next token, and returns the text of this one. */
    public final Text next() throws IOException {
        Text text = consume(length);
        touches = true;
        firstOnLine = length == 0 && firstOnLine;
        int first = in.peekByte(0);
        for (; skipBlank(first) || skipComment(first); first = in.peekByte(0)) {
            touches = false;
        }
        scan(first);
        return text;
    }

    protected void scan(int first) throws IOException {
        switch (first) {
            case -1 -> set(TokenKind.END_OF_FILE, 0);
            case '+' -> set(TokenKind.PLUS, 1);
            case '-' -> set(TokenKind.MINUS, 1);
            case ':' -> set(TokenKind.COLON, 1);
            case '*' -> set(TokenKind.TIMES, 1);
            case '<', '>' -> set(TokenKind.RELATION, peek(1) == '=' ? 2 : 1);
            case '=' -> set(TokenKind.RELATION, peek(1) == '<' || peek(1) == '>' || peek(1) == '=' ? 2 : 1);
            default -> scanOther(first);
        }
    }

    protected final void set(TokenKind kind, int bytes) {
        token = kind;
        length = bytes;
    }

    private boolean skipBlank(int first) throws IOException {
        if (first == '\n') {
            in.take(1);
            line++;
            column = 1;
            firstOnLine = true;
            return true;
        }
        int blank = first > ' ' && first < 0x80 ? 0 : blankAt(0);
        if (blank > 0) {
            in.take(blank);
            column++;
        }
        return blank > 0;
    }

    /** Consumes one byte of a comment, which may end a line. */
    protected final void skipByte() throws IOException {
        int first = in.peekByte(0);
        if (!skipBlank(first)) {
            in.take(1);
            column += (first & 0xC0) == 0x80 ? 0 : 1;
        }
    }

    protected final void skipRestOfLine() throws IOException {
        while (in.peekByte(0) != '\n' && in.peekByte(0) >= 0) {
            skipByte();
        }
    }

    private Text consume(int bytes) {
        Text text = in.take(bytes);
        column += in.isAscii() ? bytes : text.width();
        return text;
    }

    /** Returns a byte, counted from the start of the token; or -1 past the end. */
    public final int peek(int offset) throws IOException {
        if (offset > longest + 2) {
            throw fail(
                    "this name is longer than the limit of " + longest + " bytes; check that this is the right file");
        }
        return in.peekByte(offset);
    }

    /** Returns the length of the blank, tab or no-break space at an offset, or 0. */
    public final int blankAt(int offset) throws IOException {
        int c = peek(offset);
        return c == ' ' || c == '\t' || c == '\f' ? 1 : c == 0xC2 && peek(offset + 1) == 0xA0 ? 2 : 0;
    }

    /** Returns the first offset from a given one that holds no blank, within reason. */
    public final int afterBlanks(int offset) throws IOException {
        int at = offset;
        while (at < longest && blankAt(at) > 0) {
            at += blankAt(at);
        }
        return at;
    }

    /** Returns whether the byte at an offset is part of a letter outside ASCII, which a name may have. */
    protected final boolean isWideLetter(int offset) throws IOException {
        int c = peek(offset);
        // U+2200 to U+22FF and the dashes are operators, as a word processor leaves them.
        if (c == 0xE2
                && (peek(offset + 1) >> 2 == 0x22 || (peek(offset + 1) == 0x80 && peek(offset + 2) >> 3 == 0x12))) {
            throw in.fail(line, column + offset, "this is a typeset symbol; write -, <= or >= in plain characters");
        }
        if (c >= 0xC2 && blankAt(offset) == 0) {
            checkInvisibleCharacter(offset);
        }
        return c >= 0x80 && blankAt(offset) == 0;
    }

    /** Text that is pasted brings thin and zero-width spaces along, which every solver takes for part of a name. */
    private void checkInvisibleCharacter(int offset) throws IOException {
        int bytes = Integer.numberOfLeadingZeros(~(peek(offset) << 24));
        int c = peek(offset) & (0xFF >> (bytes + 1));
        for (int i = 1; i < bytes; i++) {
            c = c << 6 | (peek(offset + i) & 0x3F);
        }
        if (!Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT) {
            return;
        }
        String what = String.format(Locale.ROOT, "an invisible character or odd space, U+%04X, ", c);
        int after = peek(offset + bytes);
        if (offset == 0 || (after < 0x80 && after != '_' && !Character.isLetterOrDigit(after))) {
            throw in.fail(line, column + offset, what + "is here; remove it, or write a plain blank");
        }
        in.warn(line, column + offset, what + "is read as part of a name; if it is not, write a plain blank");
    }

    // number = (digits ["." [digits]] | "." digits) [("e" | "E") [sign] digits]
    /** Returns the length of the number that starts the token, or 0. */
    protected final int numberLength() throws IOException {
        int end = afterDigits(0);
        if (peek(end) == '.' && (end > 0 || afterDigits(1) > 1)) {
            end = afterDigits(end + 1);
        }
        if (end > 0 && (peek(end) | ' ') == 'e') {
            int digits = end + (peek(end + 1) == '+' || peek(end + 1) == '-' ? 2 : 1);
            end = afterDigits(digits) > digits ? afterDigits(digits) : end;
        }
        return end;
    }

    private int afterDigits(int offset) throws IOException {
        int at = offset;
        for (int c = peek(at); c >= '0' && c <= '9'; c = peek(at)) {
            at++;
        }
        return at;
    }

    /** Returns whether the bytes at an offset spell a word in lower case, in any case. */
    public final boolean spells(int offset, String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            int c = peek(offset + i);
            if ((c >= 'A' && c <= 'Z' ? c | ' ' : c) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public final boolean is(String word) throws IOException {
        return token == TokenKind.NAME && length == word.length() && spells(0, word);
    }

    public final boolean isInfinity() throws IOException {
        return is("inf") || is("infinity");
    }

    /** Returns how far a look ahead may go. */
    public final int maxLookahead() {
        return longest;
    }

    public final boolean isSign() {
        return token == TokenKind.PLUS || token == TokenKind.MINUS;
    }

    /** Moves past the token if it is of a kind. */
    public final boolean accept(TokenKind kind) throws IOException {
        boolean found = token == kind;
        if (found) {
            next();
        }
        return found;
    }

    // signs = {"+" | "-"}
    public final double signs() throws IOException {
        double sign = 1;
        for (; isSign(); next()) {
            sign = token == TokenKind.MINUS ? -sign : sign;
        }
        return sign;
    }

    // constant = signs (number | "inf" | "infinity")
    public final double constant() throws IOException {
        double sign = signs();
        if (token != TokenKind.NUMBER && !isInfinity()) {
            throw expected("a number");
        }
        return sign * (token == TokenKind.NUMBER ? next().decimal() : infinity());
    }

    private double infinity() throws IOException {
        next();
        return Double.POSITIVE_INFINITY;
    }

    // relation = "<" | "<=" | "=<" | ">" | ">=" | "=>" | "=" | "=="
    public final RowKind relation() throws IOException {
        if (token != TokenKind.RELATION) {
            throw expected("+, -, <=, >= or =");
        }
        Text text = next();
        return text.indexOf('<') >= 0 ? RowKind.LESS : text.indexOf('>') >= 0 ? RowKind.GREATER : RowKind.EQUAL;
    }

    public final Position place() {
        return new Position(in, line, column);
    }

    /** Returns the token's text, without moving on. */
    public final String text() throws IOException {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) peek(i);
        }
        return new String(bytes, UTF_8);
    }

    public final BasisException expected(String what) throws IOException {
        if (is("nan")) {
            return fail("found nan where " + what + " was expected; correct the data that it came from");
        } else if (token == TokenKind.END_OF_FILE) {
            return in.failAtEnd("the model ends where " + what + " was expected, so it is cut short; copy it again");
        }
        return fail(Text.quote(text()) + " was found where " + what + " was expected; "
                + (token == TokenKind.COMMA && touches
                        ? "write numbers with a point and no commas"
                        : "correct this line, or the end of the one before"));
    }

    public final void warn(String message) {
        in.warn(line, column, message);
    }

    public final BasisException fail(String message) {
        return in.fail(line, column, message);
    }
}
