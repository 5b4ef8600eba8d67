package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;

/** What stands before the basis in a solution file of HiGHS: the status and the values, which follow from it. */
final class HighsSolution {
    private static final String NO_BASIS =
            "this HiGHS solution file holds no basis, as after a MIP, or it is cut short; "
                    + "solve the relaxation with the simplex solver or crossover, and set write_basis_file";

    /** Primal and dual values, each of the columns and of the rows. */
    private static final int LISTS = 4;

    private HighsSolution() {}

    static boolean starts(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        Line first = start.hasNext() ? start.next() : null;
        return first != null && first.size() == 2 && first.is(0, "Model") && first.is(1, "status");
    }

    static Optional<String> refusal(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        Line first = start.next();
        boolean isReport = first.from(0).isKeyword("Columns")
                && start.hasNext()
                && start.next().is(0, "Index");
        return isReport || first.toString().contains(": Number of columns and rows")
                ? Optional.of("this is a solution of HiGHS in a style from which no basis is read; "
                        + "set write_basis_file, or leave write_solution_style at 0")
                : Optional.empty();
    }

    /** Reads up to the basis, and returns its first line without consuming that. */
    static Line skipToBasis(TextInput in) throws IOException {
        int lists = 0;
        int announced = 0;
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            if (line.size() == 2 && line.is(0, "#") && line.is(1, "Basis")) {
                Iterator<Line> coming = in.peek().iterator();
                Line title = coming.hasNext() ? coming.next() : null;
                if (title == null || (coming.hasNext() && coming.next().is(0, "None"))) {
                    throw in.fail(line, 0, NO_BASIS);
                }
                return title;
            } else if (HighsFormat.isHeading(line, Axis.COLUMN) || HighsFormat.isHeading(line, Axis.ROW)) {
                // A sparse list has a negative count.
                double count = Math.abs(line.word(2).decimal());
                announced = ++lists <= LISTS ? (int) Math.min(count, in.limits().entries()) : 0;
            } else if (announced > 0) {
                announced--;
                in.madeProgress();
            }
        }
        throw in.failAtEnd(NO_BASIS);
    }
}
