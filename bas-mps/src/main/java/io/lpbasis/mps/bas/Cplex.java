package io.lpbasis.mps.bas;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.RowSides;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** CPLEX: the standard counts, but two blanks apart. */
public final class Cplex extends Dialect {
    private static final String COUNTS = "(?<=^|\\s\\s)Iterations\\s+" + ITERATIONS + "\\s\\s+Rows\\s+" + ROWS
            + "\\s\\s+Cols\\s+" + COLUMNS + "(?!\\S)";

    /** Makes the codec. */
    public Cplex() {
        super(
                "cplex",
                "BAS as CPLEX reads it",
                RowSides.SLACK,
                Feature.ITERATIONS,
                Feature.COUNTS,
                Feature.UNPAIRED_BASICS);
    }

    @Override
    @Nullable
    Matcher additions(String text) {
        return find(text, "Iterations", COUNTS);
    }

    @Override
    String nameCard(String title, Basis basis, Counts counts) {
        return NAME + title + "  Iterations " + counts.iterations() + "  Rows " + counts.rows() + "  Cols "
                + counts.columns();
    }

    @Override
    Layout layout() {
        return Layout.FREE;
    }

    @Override
    public boolean isMark(String comment) {
        return EncodingComment.isIn(List.of(comment));
    }

    @Override
    int longestName() {
        return 255;
    }
}
