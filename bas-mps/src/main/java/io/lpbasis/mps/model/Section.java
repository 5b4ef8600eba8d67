package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The parts of an MPS file. */
enum Section {
    /** The NAME card, and anything before the first section. */
    NAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    /** Rows that the solver holds back, and that are therefore in no basis. */
    HELD_BACK,
    /** A section of one value, which may stand in column 1. */
    SETTING,
    /** A section that has no bearing on a basis. */
    SKIPPED,
    UNKNOWN,
    END;

    /** Returns the section that a line opens, or null if it is a data line of this one. */
    @Nullable
    Section next(Line line, int indent) {
        boolean outdented = line.start(0) <= indent;
        // Free files may start data lines in column 1, but none has a single word.
        if (line.size() > (outdented ? 4 : 1) && !(this == NAME && line.is(0, "NAME"))) {
            return null;
        }
        String word = line.word(0).toString().toUpperCase(Locale.ROOT);
        Section bare = line.size() <= 2 ? bare(word) : null;
        if (bare != null) {
            return bare;
        }
        return switch (word) {
            case "NAME" -> this == NAME || this == SETTING ? NAME : null;
            case "QSECTION", "QCMATRIX", "CSECTION" -> SKIPPED;
            default -> outdented && line.size() == 1 && this != SETTING && this != NAME ? UNKNOWN : null;
        };
    }

    private static @Nullable Section bare(String word) {
        return switch (word) {
            case "ROWS" -> ROWS;
            case "COLUMNS" -> COLUMNS;
            case "RHS" -> RHS;
            case "RANGES" -> RANGES;
            case "BOUNDS" -> BOUNDS;
            case "LAZYCONS", "USERCUTS" -> HELD_BACK;
            case "OBJSENSE", "OBJSENS", "OBJNAME", "REFROW" -> SETTING;
            case "QUADOBJ",
                    "QMATRIX",
                    "SOS",
                    "SETS",
                    "INDICATORS",
                    "GENCONS",
                    "PWLOBJ",
                    "PWLNAM",
                    "PWLCON",
                    "SCENARIOS" -> SKIPPED;
            case "ENDATA", "ENDDATA" -> END;
            default -> null;
        };
    }

    /** Returns whether this section's lines are cut into fields. */
    boolean hasFields() {
        return this == ROWS || this == HELD_BACK || this == COLUMNS || this == RHS || this == RANGES || this == BOUNDS;
    }
}
