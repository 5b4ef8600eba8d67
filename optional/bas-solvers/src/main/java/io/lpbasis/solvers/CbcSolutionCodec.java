package io.lpbasis.solvers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** What {@code -solution} makes Cbc and Clp write: a status line, perhaps the rows, and then the columns. */
public final class CbcSolutionCodec extends SolutionCodec implements BuiltIn {
    private static final String OBJECTIVE = " - objective value";

    /** Of a longer binary file, only the start is shown. */
    private static final int LARGE = 1 << 16;

    public CbcSolutionCodec() {
        super("cbc-sol", "Cbc or Clp solution, with values and prices", "sol");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return LineChecks.firstLine(lines).contains(OBJECTIVE) ? Match.YES : Match.NO;
    }

    /** It has the numbers of rows and columns, the objective, and two numbers for each row and column. */
    @Override
    public Optional<String> refusalOfBinary(String start) {
        ByteBuffer bytes =
                ByteBuffer.wrap(Arrays.copyOf(start.getBytes(ISO_8859_1), 8)).order(ByteOrder.LITTLE_ENDIAN);
        long rows = bytes.getInt();
        long columns = bytes.getInt();
        long size = 16 * (1 + rows + columns);
        boolean fits = size == start.length()
                || (size > start.length() && start.length() >= LARGE && Math.max(rows, columns) < LARGE * 256L);
        return fits && rows > 0 && columns > 0
                ? Optional.of("this is a binary solution file of Cbc or Clp, "
                        + "which is not read; save one with -solution, or a basis with -basisO")
                : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.like("clp");
    }

    // entry = ["**"] index name value price, where the stars mark one that is infeasible
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Values values = basis.values();
        readStatus(in, values);
        Axis axis = in.model().isPresent() && startsWithRows(in) ? Axis.ROW : Axis.COLUMN;
        int previous = -1;
        for (Line line = in.nextNonBlankLine(); line != null && in.model().isPresent(); line = in.nextNonBlankLine()) {
            int at = firstWord(line);
            LineChecks.requireWords(in, line, at + 4, "an index, a name, a value and a price");
            int index = index(line);
            if (index < 0 || line.size() > at + 4) {
                throw in.fail(
                        line, 0, "this is not an entry of a solution; write it with -printingOptions normal or all");
            }
            if (axis == Axis.ROW && (index <= previous || isOnlyOf(Axis.COLUMN, line, in.requireModel()))) {
                axis = Axis.COLUMN;
            }
            previous = index;
            // A sparse list has no such column.
            if (axis == Axis.COLUMN && line.is(at + 2, "0") && line.is(at + 3, "0")) {
                values.listEveryColumn();
            }
            values.value(axis, line, at + 1, at + 2);
            values.price(axis, line, at + 1, at + 3);
        }
        if (axis == Axis.ROW) {
            throw in.failAtEnd("the file has rows and no columns, so it is cut short; copy it again");
        }
        values.significantDigits(8);
        values.insteadOfBasis("a solution file of Cbc or Clp");
    }

    // status = text "- objective value" number
    private static void readStatus(TextInput in, Values values) throws IOException {
        Line line = LineChecks.next(in);
        String status = line.from(0).toString().replaceFirst(OBJECTIVE + ".*", "");
        if (status.matches("(?i).*(?:infeasible|unbounded|no integer solution).*")) {
            // The values are where the run stopped, which may still be a useful start.
            in.warn(line, 0, LineChecks.noSolution("Cbc or Clp", status));
        } else {
            values.objective(line.word(line.size() - 1), line.number(), line.column(line.size() - 1));
        }
    }

    /** Nothing marks the rows but their names, and that the index starts again after them. */
    private static boolean startsWithRows(TextInput in) {
        int previous = -1;
        for (Line line : in.peek()) {
            if (isOnlyOf(Axis.ROW, line, in.requireModel()) || index(line) <= previous) {
                return index(line) >= 0;
            } else if (previous < 0 && isOnlyOf(Axis.COLUMN, line, in.requireModel())) {
                return false;
            }
            previous = index(line);
        }
        return false;
    }

    private static boolean isOnlyOf(Axis axis, Line line, Model model) {
        int at = firstWord(line) + 1;
        return at < line.size()
                && model.indexOf(axis, line.word(at)) >= 0
                && model.indexOf(axis == Axis.ROW ? Axis.COLUMN : Axis.ROW, line.word(at)) < 0;
    }

    private static int firstWord(Line line) {
        return line.is(0, "**") ? 1 : 0;
    }

    /** A long index touches the stars. */
    private static int index(Line line) {
        Text word = line.word(Math.min(firstWord(line), line.size() - 1));
        double index = (word.length() > 2 && word.byteAt(0) == '*' ? word.slice(2, word.length()) : word).decimal();
        return Double.isNaN(index) ? -1 : (int) index;
    }
}
