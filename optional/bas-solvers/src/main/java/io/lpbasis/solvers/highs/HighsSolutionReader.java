package io.lpbasis.solvers.highs;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solution file of HiGHS: the status, the values and the duals, and then a whole basis file. Its file of improving
 * solutions has only the objective and the columns of each, and the best one last.
 */
final class HighsSolutionReader {
    private HighsSolutionReader() {}

    static boolean starts(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        Line first = start.next();
        return first.size() == 2
                && (isStatusHeading(first)
                        || (first.is(0, "Objective") && start.hasNext() && isListHeading(start.next())));
    }

    private static boolean isStatusHeading(Line line) {
        return line.is(0, "Model") && line.is(1, "status");
    }

    private static boolean isListHeading(Line line) {
        return line.size() > 2 && line.is(0, "#") && (line.is(1, "Columns") || line.is(1, "Rows"));
    }

    static Optional<String> refusal(Iterable<Line> lines) {
        return LineChecks.firstLine(lines).contains(": Number of columns and rows")
                ? Optional.of("this is a solution of HiGHS in its old style, which has no names and is not read; "
                        + "set write_basis_file, or leave write_solution_style at 0")
                : Optional.empty();
    }

    // file = status {"# Primal" | "# Dual" | heading {entry} | remark} "# Basis" basis, or with a sparse list no more
    /** Reads up to the basis, and returns its first line unconsumed; or null, if the values are all there is. */
    static @Nullable Line readToBasis(TextInput in, Values values) throws IOException {
        boolean dual = false;
        boolean hasValues = false;
        Line line = LineChecks.next(in);
        boolean improving = !isStatusHeading(line);
        Line statusLine = improving ? Line.of("") : LineChecks.next(in);
        Text status = statusLine.from(0);
        boolean mayEnd = false;
        for (; line != null && !isSection(line, "Basis") && !isSection(line, "Ranging"); line = in.nextNonBlankLine()) {
            dual |= line.is(0, "#") && line.is(1, "Dual");
            if (line.size() == 2 && line.is(0, "Objective")) {
                values.objective(line.word(1), line.number(), line.column(1));
                values.startOver();
                mayEnd = false;
            } else if (isListHeading(line)) {
                hasValues = true;
                mayEnd |= readList(in, line, dual, values) || improving;
            } else if (line.is(0, "None") && !dual) {
                mayEnd = true;
            }
        }
        Iterator<Line> coming = in.peek().iterator();
        Line title = line != null && isSection(line, "Basis") && coming.hasNext() ? coming.next() : null;
        if (title != null && !(coming.hasNext() && coming.next().is(0, "None"))) {
            LineChecks.warnIfNoSolution(in, statusLine.number(), "HiGHS", status);
            return title;
        } else if (title == null && (!mayEnd || (line != null && isSection(line, "Basis")))) {
            throw in.failAtEnd("this HiGHS solution file ends early, so it is cut short; copy it again");
        } else if (!hasValues) {
            throw in.fail(0, 0, LineChecks.noSolution("HiGHS", status));
        }
        values.significantDigits(12);
        values.insteadOfBasis("a solution file of HiGHS");
        return null;
    }

    private static boolean isSection(Line line, String name) {
        return line.size() == 2 && line.is(0, "#") && line.is(1, name);
    }

    // entry = name number [index], where a list with indexes is sparse, and has a negative count
    /** Returns whether the list is sparse. */
    private static boolean readList(TextInput in, Line heading, boolean dual, Values values) throws IOException {
        Axis axis = heading.is(1, "Rows") ? Axis.ROW : Axis.COLUMN;
        boolean sparse = heading.word(2).byteAt(0) == '-' || heading.size() > 3;
        double count = Math.abs(heading.word(2).decimal());
        if (Double.isNaN(count)) {
            throw in.fail(heading, 2, "a count belongs here; the file is damaged or cut short, so copy it again");
        }
        for (double left = count; left > 0; left--) {
            Line line = LineChecks.next(in);
            LineChecks.requireWords(in, line, sparse ? 3 : 2, "a name and its numbers");
            int at = line.size() - (sparse ? 2 : 1);
            if (dual) {
                values.price(axis, LineChecks.name(line, 0, at), line.word(at), line.number(), line.column(0));
            } else {
                values.value(axis, LineChecks.name(line, 0, at), line.word(at), line.number(), line.column(0));
            }
        }
        return sparse;
    }
}
