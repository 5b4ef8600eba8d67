package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Word;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one report of GLPK. */
final class GlpkReportReader {
    private static final Map<String, Status> STATUSES =
            Map.of("B", Status.BASIC, "NL", Status.LOWER, "NS", Status.LOWER, "NU", Status.UPPER, "NF", Status.FREE);

    /** The price is the only number that ends past this offset. Bounds that are infinite leave their places blank. */
    private static final int PRICE_OFFSET = 66;

    private static final int STATUS_OFFSET = 20;

    private final TextInput in;
    private final Draft basis;
    private final Map<Axis, Integer> counts = new EnumMap<>(Axis.class);

    /** After a MathProg model, and from HiGHS, these stand among the rows. */
    private final Set<Text> freeRows = new HashSet<>();

    private final @Nullable GlpkReportNames names;
    private int rows;
    private @Nullable Text objectiveName;

    GlpkReportReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
        names = in.model().map(GlpkReportNames::new).orElse(null);
        in.model().ifPresent(model -> model.freeRows().forEach(row -> freeRows.add(row.name())));
    }

    // file = banner table table {remark} "End of output"
    void read() throws IOException {
        Line heading = readBanner();
        boolean hasStatuses = heading.is(3, "St");
        readTable(Axis.ROW, hasStatuses);
        LineChecks.next(in);
        readTable(Axis.COLUMN, hasStatuses);
        if (hasStatuses) {
            basis.header().complete(true);
            return;
        }
        // Only this shows that the last value is whole.
        Line line = LineChecks.next(in);
        while (!line.is(0, "End")) {
            line = LineChecks.next(in);
        }
        basis.values().significantDigits(6);
        basis.values().insteadOfBasis("a report of GLPK on an integer or interior-point solution");
    }

    /** Returns the heading of the first table. */
    private Line readBanner() throws IOException {
        Line status = null;
        Line line = in.nextNonBlankLine();
        for (; line != null && !line.is(0, "No."); line = in.nextNonBlankLine()) {
            if (line.is(0, GlpkSolutionReader.PROBLEM) && line.size() > 1) {
                basis.header().name(line.from(1).toString());
            } else if (line.is(0, "Rows:") || line.is(0, "Columns:")) {
                counts.put(line.is(0, "Rows:") ? Axis.ROW : Axis.COLUMN, LineChecks.count(in, line, 1));
            } else if (line.is(0, "Objective:")) {
                readObjective(line);
            } else if (line.is(0, "Status:") && GlpkSolutionReader.isFailure(line.toString())) {
                status = line;
            }
        }
        if (status != null) {
            reportFailure(status, line);
        }
        if (line == null) {
            throw in.failAtEnd(LineChecks.CUT_SHORT);
        }
        return line;
    }

    // objective = "Objective:" [name "="] number sense
    private void readObjective(Line line) {
        int at = line.is(2, "=") ? 3 : 1;
        if (at == 3) {
            objectiveName = line.word(1);
            freeRows.add(objectiveName);
        }
        if (at < line.size()) {
            basis.values().objective(line.word(at), line.number(), line.column(at));
        }
    }

    /** A simplex run that fails still ends in a basis, and an interior one at a point. Any other has only zeros. */
    private void reportFailure(Line status, @Nullable Line heading) {
        boolean undefined = status.is(1, "UNDEFINED");
        String message = LineChecks.noSolution("the run", status.from(1));
        if (heading != null && heading.is(3, "St")) {
            if (undefined) {
                in.warn(status, 1, GlpkSolutionReader.UNDEFINED);
            }
            LineChecks.warnIfNoSolution(in, status.number(), "the run", status.from(1));
        } else if (heading == null || undefined || status.is(1, "INTEGER")) {
            throw in.fail(status, 1, message);
        } else {
            in.warn(status, 1, message);
        }
    }

    // entry = number name [line break] [status | "*"] value [lower] [upper] [price]
    private void readTable(Axis axis, boolean hasStatuses) throws IOException {
        LineChecks.next(in);
        for (int number = 1; number <= counts.getOrDefault(axis, 0); number++) {
            Line first = LineChecks.next(in);
            if (first.size() < 2 || LineChecks.count(in, first, 0) != number) {
                throw in.fail(first, 0, axis + " " + number + " belongs here; copy the file again");
            }
            if (axis == Axis.ROW && objectiveName == null && first.start(1) >= STATUS_OFFSET) {
                // HiGHS leaves the name out if the objective has none.
                continue;
            }
            // A long name has the line to itself, and from MathProg it may have blanks in quotes.
            int nameEnd = endOfName(first);
            Text printed = LineChecks.name(first, 1, nameEnd);
            Line line = first.size() > nameEnd ? first : LineChecks.next(in);
            int at = first.size() > nameEnd ? nameEnd : 0;
            at += line.is(at, "*") ? 1 : 0;
            LineChecks.requireWords(in, line, at + (hasStatuses ? 2 : 1), "a name and its value");
            if (axis == Axis.COLUMN || !isFreeRow(printed)) {
                Text name = names == null
                        ? printed
                        : names.nameOf(axis, printed, number, axis == Axis.ROW ? rows++ : number - 1);
                add(axis, new Word(name, first.number(), first.column(1)), line, at, hasStatuses);
            } else if (printed.equals(objectiveName) && !line.is(at, "B")) {
                // This leaves out the constant, which glpsol loses when it writes a MathProg model in another format.
                basis.values().objective(line.word(at), line.number(), line.column(at));
            }
        }
    }

    private boolean isFreeRow(Text name) {
        return freeRows.contains(name)
                && in.model()
                        .filter(model -> model.indexOf(Axis.ROW, name) >= 0)
                        .isEmpty();
    }

    private static int endOfName(Line line) {
        int end = 2;
        while (end < line.size()
                && LineChecks.name(line, 1, end).indexOf('[') >= 0
                && hasOpenQuote(LineChecks.name(line, 1, end))) {
            end++;
        }
        return end;
    }

    private static boolean hasOpenQuote(Text name) {
        return name.byteAt(name.length() - 1) != ']'
                && name.toString().chars().filter(c -> c == '\'').count() % 2 == 1;
    }

    private void add(Axis axis, Word name, Line line, int at, boolean hasStatus) {
        if (hasStatus) {
            Status status = STATUSES.get(line.word(at).toString().toUpperCase(Locale.ROOT));
            if (status == null) {
                throw in.fail(line, at, "unknown status " + line.word(at).quoted() + "; use B, NL, NU, NF or NS");
            }
            basis.add(axis, name.text(), status, name.line(), name.column());
            return;
        }
        basis.values().value(axis, name.text(), line.word(at), name.line(), name.column());
        int last = line.size() - 1;
        if (last > at && line.end(last) > PRICE_OFFSET) {
            Text price = line.is(last, "eps") ? Text.of("0") : line.word(last);
            basis.values().price(axis, name.text(), price, name.line(), name.column());
        }
    }
}
