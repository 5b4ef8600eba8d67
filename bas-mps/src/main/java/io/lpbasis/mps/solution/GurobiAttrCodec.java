package io.lpbasis.mps.solution;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.mps.bas.BasReader;
import io.lpbasis.mps.dialect.gurobi.GurobiDialect;
import java.io.IOException;
import java.util.Locale;

/** Gurobi's attribute file: sections, of which one may be a whole BAS file. */
public final class GurobiAttrCodec extends SolutionCodec implements BuiltIn {
    public GurobiAttrCodec() {
        super("gurobi-attr", "Gurobi attribute file, with a basis or values", "attr");
    }

    @Override
    public RowSides rowSides() {
        return RowSides.SLACK;
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        for (Line line : lines) {
            if (!line.startsWith('#')) {
                return line.is(0, "GRB_ATTR_FILE_VERSION") ? Match.YES : Match.NO;
            }
        }
        return Match.NO;
    }

    // file = version {"SECTION" name {line}}
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        GurobiDialect gurobi = new GurobiDialect();
        basis.header().dialect(gurobi.name());
        Values values = basis.values();
        String section = "";
        boolean solved = false;
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            boolean wanted = (section.equals("SOLUTION") || section.equals("PI")) && !line.is(0, "#");
            if (line.size() == 2
                    && line.is(0, "SECTION")
                    && Double.isNaN(line.word(1).decimal())) {
                section = line.word(1).toString().toUpperCase(Locale.ROOT);
                solved |= section.equals("SOLUTION");
                if (section.equals("BASIS")) {
                    new BasReader(gurobi, in, basis).readCards();
                    return;
                }
            } else if (line.size() == 5 && line.is(0, "#") && line.is(1, "Objective")) {
                values.objective(line.word(4), line.number(), line.column(4));
            } else if (wanted && line.size() != 2) {
                throw in.fail(
                        line, 0, "a name and a number belong on this line; copy the file again if it is cut short");
            } else if (wanted && section.equals("PI")) {
                values.price(Axis.ROW, line, 0, 1);
            } else if (wanted) {
                values.value(Axis.COLUMN, line, 0, 1);
            }
        }
        if (!solved) {
            throw in.fail(
                    0, 0, "this attribute file of Gurobi has neither a basis nor a solution; write it after a solve");
        }
        values.significantDigits(15);
        values.listEveryColumn();
        values.insteadOfBasis("an attribute file of Gurobi");
    }
}
