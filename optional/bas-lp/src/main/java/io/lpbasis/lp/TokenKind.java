package io.lpbasis.lp;

/** The kinds of token in both formats. */
public enum TokenKind {
    NAME,
    NUMBER,
    PLUS,
    MINUS,
    RELATION,
    COLON,
    TIMES,
    POWER,
    SLASH,
    OPEN,
    CLOSE,
    ARROW,
    COMMA,
    SEMICOLON,
    /** A character that means nothing in the format. */
    OTHER,
    END_OF_FILE
}
