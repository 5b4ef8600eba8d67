package io.lpbasis.lp.lpsolve;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.lp.Lexer;
import io.lpbasis.lp.Position;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The tokens of lp_solve's LP format, which has the two kinds of comment of C++. */
final class LpSolveLexer extends Lexer {
    LpSolveLexer(TextInput in) {
        super(in);
    }

    @Override
    protected boolean skipComment(int first) throws IOException {
        if (first != '/' || !startsComment(0)) {
            return false;
        }
        if (peek(1) == '/') {
            skipRestOfLine();
            return true;
        }
        Position start = place();
        skipByte();
        skipByte();
        while (!spells(0, "*/")) {
            if (peek(0) < 0) {
                throw start.fail("this comment never ends; close it, or copy the file again");
            }
            skipByte();
        }
        skipByte();
        skipByte();
        return true;
    }

    private boolean startsComment(int offset) throws IOException {
        return peek(offset) == '/' && (peek(offset + 1) == '*' || peek(offset + 1) == '/');
    }

    // name = (letter | "_") {letter | digit | one of _[]{}/.&#$%~'@^}
    @Override
    protected void scanOther(int first) throws IOException {
        int number = first <= '9' ? numberLength() : 0;
        if (number > 0) {
            set(TokenKind.NUMBER, number);
        } else if (isLetter(0)) {
            int end = 1;
            while (isLetter(end) || ("0123456789[]{}/.&#$%~'@^".indexOf(peek(end)) >= 0 && !startsComment(end))) {
                end++;
            }
            set(TokenKind.NAME, end);
        } else {
            set(first == ';' ? TokenKind.SEMICOLON : first == ',' ? TokenKind.COMMA : TokenKind.OTHER, 1);
        }
    }

    private boolean isLetter(int offset) throws IOException {
        int c = peek(offset);
        return ((c | ' ') >= 'a' && (c | ' ') <= 'z') || c == '_' || (c >= 0x80 && isWideLetter(offset));
    }

    /** Returns the first byte after the token and any blanks on its line. */
    int following() throws IOException {
        return peek(afterBlanks(length));
    }

    // label = name ":"
    @Nullable
    Text label() throws IOException {
        if (token != TokenKind.NAME || following() != ':') {
            return null;
        }
        Text label = next();
        next();
        return label;
    }
}
