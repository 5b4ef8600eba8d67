package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** What lp_solve prints with {@code -S3}: the values of the columns and rows; and with {@code -S4} their prices. */
public final class LpSolveSolutionCodec extends SolutionCodec implements BuiltIn {
    private static final String OBJECTIVE = "Value of objective function:";
    private static final String COLUMNS = "Actual values of the variables";
    private static final String ROWS = "Actual values of the constraints";
    private static final String PRICES = "Dual values with";

    private static final String FAILED = "This problem is";

    /** A log of any length may come first. So many short lines in a row are a list instead, and end the search. */
    private static final int MAX_SHORT_LINES = 1000;

    public LpSolveSolutionCodec() {
        super("lp_solve-sol", "What lp_solve prints with -S3, with values", "txt");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        int shortLines = 0;
        for (Line line : lines) {
            shortLines = line.size() > 3 ? 0 : shortLines + 1;
            if (starts(line, OBJECTIVE) || starts(line, COLUMNS) || isFailure(line)) {
                return Match.YES;
            } else if (shortLines == MAX_SHORT_LINES) {
                break;
            }
        }
        return Match.NO;
    }

    private static boolean starts(Line line, String heading) {
        return line.size() > 3
                && line.from(0).length() >= heading.length()
                && line.from(0).slice(0, heading.length()).isKeyword(heading);
    }

    private static boolean isFailure(Line line) {
        return starts(line, FAILED) && (line.is(3, "infeasible") || line.is(3, "unbounded"));
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Values values = basis.values();
        boolean hasColumns = false;
        int rows = 0;
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            if (isFailure(line)) {
                throw in.fail(line, 0, LineChecks.noSolution("lp_solve", line.word(3)));
            } else if (starts(line, OBJECTIVE)) {
                values.objective(line.from(4), line.number(), line.column(4));
            } else if (starts(line, COLUMNS)) {
                // With -i it prints each improved solution, and the best one last.
                values.startOver();
                hasColumns = true;
                readValues(in, Axis.COLUMN, values);
            } else if (starts(line, ROWS)) {
                rows = readValues(in, Axis.ROW, values);
            } else if (starts(line, PRICES)) {
                readPrices(in, rows, values);
            }
        }
        if (!hasColumns) {
            throw in.fail(
                    0,
                    0,
                    "this is what lp_solve prints, but with no basis and no values; "
                            + "run it with -S3, or save a basis with -wbas");
        }
        values.significantDigits(6);
        // With -ia it leaves out the zeros. The rows then show that the columns were not cut short.
        if (rows == 0) {
            values.listEveryColumn();
        }
        values.insteadOfBasis("what lp_solve prints");
    }

    /** Returns how many there were. */
    private static int readValues(TextInput in, Axis axis, Values values) throws IOException {
        int count = 0;
        for (Line line = nextOfList(in); line != null; line = nextOfList(in), count++) {
            LineChecks.requireWords(in, line, 2, "a name and a number");
            int last = line.size() - 1;
            if (axis == Axis.COLUMN && line.is(last, "0")) {
                values.listEveryColumn();
            }
            values.value(axis, LineChecks.name(line, 0, last), line.word(last), line.number(), line.column(0));
        }
        return count;
    }

    // price = name number from till, for the rows and then for the columns
    private static void readPrices(TextInput in, int rows, Values values) throws IOException {
        in.nextNonBlankLine();
        int count = 0;
        for (Line line = nextOfList(in); line != null; line = nextOfList(in), count++) {
            LineChecks.requireWords(in, line, 4, "a name and three numbers");
            int at = line.size() - 3;
            Axis axis = count < rows ? Axis.ROW : Axis.COLUMN;
            values.price(axis, LineChecks.name(line, 0, at), line.word(at), line.number(), line.column(0));
        }
    }

    /** A list ends before the next heading, or any other line of several words that ends in no number. */
    private static @Nullable Line nextOfList(TextInput in) throws IOException {
        Iterator<Line> coming = in.peek().iterator();
        Line line = coming.hasNext() ? coming.next() : null;
        boolean ended = line == null || starts(line, OBJECTIVE) || (line.size() > 2 && !endsInNumber(line));
        return ended ? null : in.nextNonBlankLine();
    }

    /** Its messages about time and iterations end in a number with a full stop. */
    private static boolean endsInNumber(Line line) {
        Text last = line.word(line.size() - 1);
        return !Double.isNaN(last.decimal()) && last.byteAt(last.length() - 1) != '.';
    }
}
