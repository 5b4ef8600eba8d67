package io.lpbasis.solvers.highs;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The solution that HiGHS prints as a table, with write_solution_style 1. After a simplex run it has the statuses. */
public final class HighsTableCodec extends SolutionCodec implements BuiltIn {
    private static final Map<String, Status> STATUSES =
            Map.of("BS", Status.BASIC, "LB", Status.LOWER, "FX", Status.LOWER, "UB", Status.UPPER, "FR", Status.FREE);

    /** What an entry has besides its bounds. */
    private enum Content {
        STATUS,
        VALUE,
        NOTHING
    }

    public HighsTableCodec() {
        super("highs-table", "HiGHS solution as a table, with a basis or values", "sol");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        boolean isTable = start.next().from(0).isKeyword("Columns")
                && start.hasNext()
                && start.next().is(0, "Index");
        return isTable ? Match.YES : Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("highs");
    }

    // file = "Columns" heading {entry} "Rows" heading {entry} "Model status:"
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Axis axis = Axis.COLUMN;
        boolean typed = false;
        Set<Content> seen = EnumSet.noneOf(Content.class);
        Line line = LineChecks.next(in);
        for (; !line.is(0, "Model"); line = LineChecks.next(in)) {
            if (line.size() == 1 && (line.is(0, "Columns") || line.is(0, "Rows"))) {
                axis = line.is(0, "Rows") ? Axis.ROW : Axis.COLUMN;
                typed = LineChecks.next(in).toString().contains("Type");
            } else if (seen.add(readEntry(in, line, axis, typed, basis)) && seen.size() > 1) {
                throw in.fail(
                        line,
                        1,
                        "this entry has other fields than those above, "
                                + "so the file is damaged or cut short; copy it again");
            }
        }
        Line objective = in.nextNonBlankLine();

        if (objective != null && objective.is(0, "Objective") && objective.size() == 3) {
            basis.values().objective(objective.word(2), objective.number(), objective.column(2));
        }
        if (seen.contains(Content.NOTHING)) {
            throw in.fail(line, 2, LineChecks.noSolution("HiGHS", line.from(2)));
        } else if (seen.contains(Content.STATUS)) {
            LineChecks.warnIfNoSolution(in, line.number(), "HiGHS", line.from(2));
            basis.header().complete(true);
        } else {
            basis.values().significantDigits(6);
            basis.values().insteadOfBasis("a solution table of HiGHS");
        }
    }

    // entry = index [status] lower upper [value [price]] [type] name
    private static Content readEntry(TextInput in, Line line, Axis axis, boolean typed, Draft basis) {
        int least = typed ? 5 : 4;
        LineChecks.requireWords(in, line, least, "an index, two bounds, a value and a name");
        if (line.size() == least) {
            return Content.NOTHING;
        }
        int name = line.size() - 1;
        Status status = STATUSES.get(line.word(1).toString().toUpperCase(Locale.ROOT));
        if (line.is(1, "NB")) {
            status = HighsBasisCodec.status(in, axis, line.word(name), Text.of("4"), line.number(), line.column(1));
        }
        if (status != null) {
            basis.add(axis, line.word(name), status, line.number(), line.column(name));
        } else if (Double.isNaN(line.word(1).decimal()) && !line.is(1, "-inf")) {
            throw in.fail(line, 1, "unknown status " + line.word(1).quoted() + "; use BS, LB, UB, FX or FR");
        } else {
            basis.values().value(axis, line, name, 3);
            if (name > least) {
                basis.values().price(axis, line, name, 4);
            }
            return Content.VALUE;
        }
        return Content.STATUS;
    }
}
