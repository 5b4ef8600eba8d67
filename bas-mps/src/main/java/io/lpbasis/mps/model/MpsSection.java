package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The parts of an MPS file. */
enum MpsSection {
    /** The NAME card, and anything before the first section. */
    NAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    /** Rows that the solver holds back, and that are therefore in no basis. */
    LAZY_ROWS,
    OBJSENSE,
    OBJNAME,
    REFROW,
    QUADRATIC,
    INDICATORS,
    PIECEWISE,
    /** A section that has no bearing on a basis. */
    SKIPPED,
    UNKNOWN,
    END;

    /** Returns the section that a line opens, or null if it is a data line of this one. */
    @Nullable
    MpsSection next(Line line, int indent) {
        boolean outdented = line.start(0) <= indent;
        // Free files may start data lines in column 1, but none has a single word.
        int words = outdented ? wordsBeforeComment(line) : line.size();
        if (words > (outdented ? 4 : 1) && !(this == NAME && line.is(0, "NAME"))) {
            return null;
        }
        String word = line.word(0).toString().toUpperCase(Locale.ROOT);
        MpsSection bare = words <= 2 ? bare(word) : null;
        if (bare != null) {
            return bare;
        }
        return switch (word) {
            case "NAME" -> this == NAME || isSetting() ? NAME : null;
            case "QSECTION", "QCMATRIX", "CSECTION" -> QUADRATIC;
            default -> outdented && line.size() == 1 && !isSetting() && this != NAME ? UNKNOWN : null;
        };
    }

    /** Counts the words of what may be a heading. A line of data may have a name that starts with a dollar sign. */
    static int wordsBeforeComment(Line line) {
        for (int word = 1; word < Math.min(line.size(), 3); word++) {
            boolean dollar = line.text().byteAt(line.start(word)) == '$';
            if (dollar
                    && (word == 1 || line.is(0, "OBJSENSE"))
                    && bare(line.word(0).toString().toUpperCase(Locale.ROOT)) != null) {
                return word;
            }
        }
        return line.size();
    }

    private static @Nullable MpsSection bare(String word) {
        return switch (word) {
            case "ROWS" -> ROWS;
            case "COLUMNS" -> COLUMNS;
            case "RHS" -> RHS;
            case "RANGES" -> RANGES;
            case "BOUNDS" -> BOUNDS;
            case "LAZYCONS", "USERCUTS" -> LAZY_ROWS;
            case "OBJSENSE", "OBJSENS" -> OBJSENSE;
            case "OBJNAME" -> OBJNAME;
            case "REFROW" -> REFROW;
            case "QUADOBJ", "QMATRIX" -> QUADRATIC;
            case "INDICATORS" -> INDICATORS;
            case "SOS", "SETS", "GENCONS", "PWLNAM", "PWLCON", "SCENARIOS" -> SKIPPED;
            case "PWLOBJ" -> PIECEWISE;
            case "ENDATA", "ENDDATA" -> END;
            default -> null;
        };
    }

    /** Returns whether this section's lines are cut into fields. */
    boolean hasFields() {
        return this == ROWS || this == LAZY_ROWS || this == COLUMNS || this == RHS || this == RANGES || this == BOUNDS;
    }

    /** Returns whether this section's lines name rows, each with a number. */
    boolean hasRowValues() {
        return this == COLUMNS || this == RHS || this == RANGES;
    }

    /** Returns whether this is a section of one value, which may stand in column 1. */
    boolean isSetting() {
        return this == OBJSENSE || this == OBJNAME || this == REFROW;
    }
}
