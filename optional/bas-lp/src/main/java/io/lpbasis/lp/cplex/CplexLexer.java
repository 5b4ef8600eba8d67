package io.lpbasis.lp.cplex;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.lp.Lexer;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of the CPLEX LP format. A comment runs from a backslash to the end of its line. People also start one
 * with {@code #}, which otherwise may start a name.
 */
final class CplexLexer extends Lexer {
    private static final String GUROBI = "\\ lp format - for model browsing";
    private static final String XPRESS = "\\names escaped using: @";
    private static final String CPLEX = "\\encoding=";
    private static final String CBC = "\\problem name:";

    /** Brackets in a name go no deeper, so that a run of open ones is not searched again for each. */
    private static final int DEEPEST = 16;

    /** The characters that are part of a name wherever they stand in it. */
    private static final boolean[] PLAIN = new boolean[0x80];

    static {
        for (char c = '!'; c <= '~'; c++) {
            PLAIN[c] = "+-<>=:\\[]()*^/,;".indexOf(c) < 0;
        }
    }

    /** Whether a name has touched a number before it or an operator after it. */
    boolean sawUnspaced;

    /** Whether the name that it stands at has a character that may have been meant as an operator. */
    boolean hasOperator;

    /** Whether the file has the comment that Cbc writes, and not the one that CPLEX puts above that. */
    boolean mayBeCbc;

    boolean escapesNames;

    /** Gurobi puts a blank after every name, and so anything into one. */
    boolean isFromGurobi;

    private boolean quadratic;
    private boolean isFromCplex;

    /** Whether a name has ended in a semicolon in the middle of a line, so that one at its end is no stop either. */
    private boolean namesEndInSemicolons;

    CplexLexer(TextInput in) {
        super(in);
    }

    @Override
    protected boolean skipComment(int first) throws IOException {
        if (first == ';') {
            warn("a semicolon is read as the end of the statement, though solvers do not read this format with them; "
                    + "remove them");
            skipByte();
            firstOnLine = true;
            return true;
        }
        if (first == '#' && firstOnLine && (token == TokenKind.END_OF_FILE || blankAt(1) > 0)) {
            skipRestOfLine();
            return true;
        }
        if (first == '\\') {
            isFromCplex |= spells(0, CPLEX);
            mayBeCbc |= spells(0, CBC) && !isFromCplex;
            isFromGurobi |= spells(0, GUROBI);
            escapesNames |= spells(0, XPRESS);
            for (int left = blockLength(); left > 0; left--) {
                skipByte();
            }
            skipRestOfLine();
        }
        return first == '\\';
    }

    /** Returns how far it is to the backslash that closes a comment of the form {@code \* ... *\}, or else 0. */
    private int blockLength() throws IOException {
        int at = 2;
        while (peek(1) == '*' && at < maxLookahead() && peek(at) >= 0 && peek(at) != '\\') {
            at++;
        }
        return at > 2 && peek(at) == '\\' && peek(at - 1) == '*' ? at : 0;
    }

    @Override
    protected void scan(int first) throws IOException {
        TokenKind previous = token;
        if (first == '-' && peek(1) == '>') {
            set(TokenKind.ARROW, 2);
        } else if (first == '<' && spells(1, "->")) {
            set(TokenKind.ARROW, 3);
        } else if (first == '/' && previous == TokenKind.CLOSE) {
            set(TokenKind.SLASH, 1);
        } else {
            super.scan(first);
        }
        sawUnspaced |= touches
                && (previous == TokenKind.NAME
                        ? isSign() || token == TokenKind.RELATION
                        : previous == TokenKind.NUMBER && (token == TokenKind.NAME || token == TokenKind.TIMES));
    }

    @Override
    protected void scanOther(int first) throws IOException {
        switch (first) {
            case '[', ']' -> {
                quadratic = first == '[';
                set(quadratic ? TokenKind.OPEN : TokenKind.CLOSE, 1);
            }
            case '^' -> set(TokenKind.POWER, 1);
            case ',' -> set(TokenKind.COMMA, 1);
            case ')' -> set(TokenKind.OTHER, 1);
            case '(' -> set(TokenKind.NAME, bracketedName());
            default -> {
                int number = first <= '9' ? numberLength() : 0;
                int name = number == 0 || isFromGurobi ? nameLength(false) : 0;
                set(
                        name > number ? TokenKind.NAME : number > 0 ? TokenKind.NUMBER : TokenKind.OTHER,
                        Math.max(1, Math.max(name, number)));
            }
        }
    }

    /** A name may start with a parenthesis, but a sum in one is not multiplied out. */
    private int bracketedName() throws IOException {
        int end = closing(0, '(', ')');
        for (int at = 1; at < end && !isFromGurobi; at++) {
            end = "+-*".indexOf(peek(at)) < 0 ? end : 0;
        }
        if (end == 0 && !isFromGurobi) {
            throw fail("terms in parentheses are not multiplied out; write each with its own coefficient");
        }
        return nameLength(false);
    }

    // name = character {character | "[" anything but a blank "]" | "(" anything but a blank ")"}
    private int nameLength(boolean label) throws IOException {
        hasOperator = false;
        for (int at = 0; ; at++) {
            if (label && at >= maxLookahead()) {
                // Terms with no blanks between them, which make no label.
                return length;
            }
            int c = peek(at);
            if (c >= 0 && c < 0x80 && PLAIN[c]) {
                continue;
            }
            if (c == '[' || c == '(') {
                at = closing(at, c, c == '[' ? ']' : ')');
            } else if (continuesName(at, label)) {
                hasOperator |= c < 0x80 && !isFromGurobi;
            } else {
                return at;
            }
        }
    }

    private boolean continuesName(int offset, boolean label) throws IOException {
        return switch (peek(offset)) {
            case '/', ',', ')' -> true;
            case ';' -> isFromGurobi || !endsStatement(offset);
            case '*', '^' -> isFromGurobi || !quadratic;
            case ']' -> !quadratic;
            case '+', '-' -> isFromGurobi || label;
            case ':' -> isFromGurobi && peek(offset + 1) > ' ';
            default -> isWideLetter(offset) || (isFromGurobi && isInnerNoBreakSpace(offset));
        };
    }

    private boolean isInnerNoBreakSpace(int offset) throws IOException {
        return blankAt(offset) == 2
                && offset > numberLength()
                && blankAt(offset + 2) == 0
                && peek(offset + 2) > ' '
                && "+-<>=:".indexOf(peek(offset + 2)) < 0;
    }

    /** Returns whether a semicolon after a name closes its statement. */
    private boolean endsStatement(int offset) throws IOException {
        int after = peek(afterBlanks(offset + 1));
        boolean endsLine = after == '\n' || after == '\\' || after < 0;
        namesEndInSemicolons |= !endsLine && peek(offset + 1) == ' ' && "+-<>=".indexOf(after) >= 0;
        return endsLine && !namesEndInSemicolons;
    }

    /** Returns the offset of the bracket that closes one, or that of the open one if a blank comes first. */
    private int closing(int start, int open, int close) throws IOException {
        int depth = 0;
        for (int at = start; at <= maxLookahead() && peek(at) > ' ' && depth <= DEEPEST; at++) {
            depth += peek(at) == open ? 1 : peek(at) == close ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return start;
    }

    /** Returns whether a label starts here. Unlike a column's name, it may start with a digit and have signs in it. */
    boolean isLabel() throws IOException {
        return (token == TokenKind.NAME || token == TokenKind.NUMBER) && peek(afterBlanks(labelLength())) == ':';
    }

    private int labelLength() throws IOException {
        int after = peek(length);
        boolean before = hasOperator;
        int label = after <= ' ' || after == ':' ? length : nameLength(true);
        hasOperator = before;
        return label;
    }

    // label = name ":"
    @Nullable
    Text label() throws IOException {
        if (!isLabel()) {
            return null;
        }
        length = labelLength();
        Text label = next();
        next();
        return label;
    }

    void skipLine() throws IOException {
        skipRestOfLine();
        length = 0;
        next();
    }
}
