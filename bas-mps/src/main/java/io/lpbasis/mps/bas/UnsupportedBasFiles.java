package io.lpbasis.mps.bas;

import io.lpbasis.core.Line;
import java.util.Optional;

/**
 * Recognises the {@code .bas} files of MOSEK and MindOpt. They start with NAME, but their cards mean something else.
 */
final class UnsupportedBasFiles {
    private static final int NAME_COLUMN = 15;

    private UnsupportedBasFiles() {}

    /** In column 15 a colon is merely the start of a free-text name. */
    static boolean hasColon(Line nameCard) {
        return nameCard.is(1, ":") && nameCard.column(1) != NAME_COLUMN;
    }

    static Optional<String> refusal(Iterable<Line> lines) {
        Line nameCard = LeadingCards.of(lines).nameCard();
        if (nameCard == null || !nameCard.is(1, ":")) {
            return Optional.empty();
        }
        for (Line line : lines) {
            if (line.number() > nameCard.number()) {
                if (line.is(0, "PROBLEM") && line.is(1, "STATUS")) {
                    return Optional.of("this is a solution report of MOSEK, not a BAS file, and cannot be read; "
                            + "save a basis with another solver");
                }
                break;
            }
        }
        // In lower case it is a key of YAML.
        return hasColon(nameCard) && !nameCard.word(0).toString().equals("name")
                ? Optional.of("this looks like a basis of MindOpt, whose codes mean other things than in BAS, and "
                        + "cannot be read; if it is plain BAS, remove the colon")
                : Optional.empty();
    }
}
