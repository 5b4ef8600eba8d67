package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;

/** A line of a table, or what stands for one in JSON: a member of an object, or an item of a list. */
record TableLine(Text text, int number, int column) {
    private static final String DRAWING = " \t-=+|:,;\"";

    static TableLine of(Line line) {
        return new TableLine(line.text(), line.number(), 1);
    }

    /** Returns the first character that is no blank or quote, or 0. */
    int first() {
        int at = skip(" \t\"'");
        return at < text.length() ? text.byteAt(at) : 0;
    }

    /** Returns whether it is only a rule, or a row of empty cells. */
    boolean isEmpty() {
        return skip(DRAWING) == text.length();
    }

    private int skip(String characters) {
        int at = 0;
        while (at < text.length() && characters.indexOf(text.byteAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
