package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Values;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Who writes a list, by how one of the lines above the entries starts. */
enum ListWriter {
    GUROBI("# solution for model", "a solution file of Gurobi", "gurobi"),
    LIKE_GUROBI("# objective value =", "a solution file of Gurobi, or in its style", "gurobi"),
    GUROBI_START("# mip start", "a MIP start of Gurobi", "gurobi"),
    COPT("# objective value", "a solution file of COPT", "copt"),
    SCIP("solution status:", "a solution file of SCIP", null),
    SCIP_WITHOUT_STATUS("objective value:", "a solution file of SCIP", null),
    MIPLIB("=obj=", "a solution file in the style of MIPLIB", null),
    ANYONE("", "a list of names and values", null);

    /** The solvers print this many, or more. */
    private static final int DIGITS = 15;

    private final String prefix;
    private final String file;

    /** The dialect whose view the names follow. */
    private final @Nullable String dialect;

    ListWriter(String prefix, String file, @Nullable String dialect) {
        this.prefix = prefix;
        this.file = file;
        this.dialect = dialect;
    }

    /** Looks at the comments with which a text starts, and at the line below them. */
    static ListWriter of(String text) {
        for (String line : text.toLowerCase(Locale.ROOT).split("\n", -1)) {
            for (ListWriter writer : values()) {
                if (line.startsWith(writer.prefix) && (writer != ANYONE || !line.startsWith("#"))) {
                    return writer;
                }
            }
        }
        return ANYONE;
    }

    /** Declares what is known of this writer's files, once their values have been read. */
    void describe(Draft basis) {
        Values values = basis.values();
        // People copy the other headers, and may round what they put below.
        if (this == GUROBI || this == GUROBI_START || this == COPT || this == SCIP) {
            values.significantDigits(DIGITS);
        }
        if (this == GUROBI || this == COPT) {
            values.listEveryColumn();
        } else if (this == GUROBI_START) {
            values.listOnlyIntegers();
        }
        basis.header().dialect(dialect);
        values.insteadOfBasis(file);
    }
}
