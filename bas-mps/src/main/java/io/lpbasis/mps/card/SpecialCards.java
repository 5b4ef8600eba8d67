package io.lpbasis.mps.card;

import io.lpbasis.core.Line;

/** Recognises comments and the ENDATA card. */
public final class SpecialCards {
    /** The comment under which Xpress escapes names. */
    public static final String ESCAPES = " Names escaped using: @";

    private SpecialCards() {}

    public static boolean declaresEscapes(String comment) {
        return comment.strip().equalsIgnoreCase(ESCAPES.strip());
    }

    /** Returns whether a line is a comment. No card starts with a star, so an indented one counts too. */
    public static boolean isComment(Line line) {
        return line.startsWith('*');
    }

    /** Returns whether a line is the last card. Older manuals of Gurobi spell it with two Ds. */
    public static boolean isEnd(Line line) {
        return line.is(0, "ENDATA") || line.is(0, "ENDDATA");
    }
}
