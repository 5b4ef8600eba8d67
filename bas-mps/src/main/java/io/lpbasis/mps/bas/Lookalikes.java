package io.lpbasis.mps.bas;

import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;

/** Files that are called .bas and start with NAME, but whose cards mean something else. */
final class Lookalikes {
    private static final int NAME_COLUMN = 15;

    private Lookalikes() {}

    /** In column 15 a colon is merely the start of a free-text name. */
    static boolean hasColon(Line nameCard) {
        return nameCard.is(1, ":") && nameCard.column(1) != NAME_COLUMN;
    }

    static void refuse(Opening opening, TextInput in) {
        Line nameCard = opening.nameCard();
        if (nameCard == null || !nameCard.is(1, ":")) {
            return;
        }
        for (Line line : in.peek()) {
            if (line.number() > nameCard.number()) {
                if (line.is(0, "PROBLEM") && line.is(1, "STATUS")) {
                    throw in.fail(
                            nameCard,
                            0,
                            "this is a solution report of MOSEK, not a BAS file, and cannot be "
                                    + "read; save a basis with another solver");
                }
                break;
            }
        }
        if (hasColon(nameCard)) {
            throw in.fail(
                    nameCard,
                    1,
                    "this looks like a basis of MindOpt, whose codes mean other things than in BAS, "
                            + "and cannot be read; if it is plain BAS, remove the colon");
        }
    }
}
