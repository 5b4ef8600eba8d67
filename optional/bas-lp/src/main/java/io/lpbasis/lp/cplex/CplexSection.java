package io.lpbasis.lp.cplex;

import io.lpbasis.lp.Lexer;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections of a file in the CPLEX LP format, with their spellings. One that starts another comes after it. */
enum CplexSection {
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    ROWS("subject to", "such that", "subject", "s.t.", "s.t", "st.", "st"),
    /** Rows that the solver holds back, and that are therefore in no basis. */
    LAZY_ROWS("lazy constraints", "user cuts", "delayed rows", "model cuts"),
    /** A section that has no bearing on a basis. */
    SKIPPED("general constraints", "general constraint", "gencons", "sos", "sos1", "sos2", "pwl"),
    /** More terms of the objective, which are skipped too. */
    PIECEWISE("pwlobj"),
    BOUNDS("bounds", "bound"),
    INTEGERS("generals", "general", "gens", "gen", "integers", "integer", "ints", "int"),
    BINARIES("binaries", "binary", "bins", "bin"),
    SEMI(
            "semi-continuous",
            "semi continuous",
            "semicontinuous",
            "semi-integers",
            "semi-integer",
            "semis",
            "semi",
            "s.c."),
    END("end");

    private static final List<CplexSection> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> spellings;

    CplexSection(String... spellings) {
        this.spellings = List.of(spellings);
    }

    /** A heading as it stands in the file, so many bytes long. */
    record Found(CplexSection heading, int length, boolean phrase) {}

    /** Returns the heading that a lexer's token spells, perhaps with the next word; or null. */
    static @Nullable Found at(Lexer lexer) throws IOException {
        if (lexer.token != TokenKind.NAME || !couldBeKeyword(lexer)) {
            return null;
        }
        for (CplexSection heading : ALL) {
            for (String spelling : heading.spellings) {
                int length = match(lexer, spelling);
                if (length > 0) {
                    return new Found(heading, length, length > lexer.length);
                }
            }
        }
        return null;
    }

    /** Spares most names the search. */
    private static boolean couldBeKeyword(Lexer lexer) throws IOException {
        for (int i = 0; i < lexer.length; i++) {
            int c = lexer.peek(i) | ' ';
            if ((c < 'a' || c > 'z') && c != '.' && c != '-' && !(i == 3 && lexer.spells(0, "sos"))) {
                return false;
            }
        }
        return true;
    }

    private static int match(Lexer lexer, String spelling) throws IOException {
        int blank = spelling.indexOf(' ');
        int end = blank < 0 ? spelling.length() : blank;
        if (!lexer.spells(0, spelling.substring(0, end))) {
            return 0;
        }
        if (blank > 0) {
            int second = lexer.afterBlanks(blank);
            if (second == blank || !lexer.spells(second, spelling.substring(blank + 1))) {
                return 0;
            }
            end = second + spelling.length() - blank - 1;
        }
        int after = lexer.peek(end);
        return after <= ' ' || after == ':' || after == '\\' || lexer.blankAt(end) > 0 ? end : 0;
    }
}
