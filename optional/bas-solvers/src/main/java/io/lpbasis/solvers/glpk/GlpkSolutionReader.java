package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads one solution file of GLPK. */
final class GlpkSolutionReader {
    /** The first word of the banner, which goes on with facts about the run and ends in a bare comment. */
    static final String PROBLEM = "Problem:";

    static final String UNDEFINED = "the status is UNDEFINED, so the run found no solution, "
            + "and this is not the basis that it ended in; run glpsol with --nopresol";

    private static final List<String> BANNER = List.of("Rows:", "Columns:", "Non-zeros:", "Status:", "Objective:");

    private static final GlpkEntry MISSING = new GlpkEntry(Status.BASIC, false, Double.NaN, 0, 0);

    private final TextInput in;
    private final Draft basis;
    private boolean inBanner;
    private boolean started;
    private boolean valued;
    private String status = "it gives no status";

    GlpkSolutionReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
    }

    static boolean isKnownKind(Line solution) {
        return solution.is(1, "bas") || solution.is(1, "ipt") || solution.is(1, "mip");
    }

    // file = "s bas" rows columns primal dual objective {entry} "e o f", with "c" comments anywhere
    void read() throws IOException {
        Line solution = next();
        if (!solution.is(0, "s") || !isKnownKind(solution)) {
            throw in.fail(
                    solution,
                    0,
                    "this is not a solution file that holds a basis or values in a known form; "
                            + "pass it as the solver saved it, or a list with a name and a number on each line");
        }
        in.model().ifPresent(model -> requireNoSlackColumns(solution, model));
        // One of them may be the objective's row, which always has a status.
        List<Line> first = LineChecks.first(in.peek()).limit(2).toList();
        boolean isBasic = solution.is(1, "bas");
        boolean endsHere = first.isEmpty() && solution.size() == 7 && solution.is(4, "u") && isFailure(status);
        if (endsHere || (!isBasic && solution.is(4, "u")) || (solution.is(1, "mip") && solution.is(4, "n"))) {
            throw in.fail(solution, 4, LineChecks.noSolution("the run", status));
        } else if (!isBasic || first.stream().anyMatch(GlpkSolutionReader::isEntryWithoutStatus)) {
            readValues(solution);
            return;
        }
        LineChecks.warnIfNoSolution(in, solution.number(), "the run", status);
        Model model = in.requireModel();
        int surplus = LineChecks.count(in, solution, 2) - model.size(Axis.ROW);
        boolean countsObjective =
                surplus == 1 || (surplus > 1 && surplus == model.freeRows().size());
        int rowCount = countsObjective
                ? model.size(Axis.ROW) + surplus
                : LineChecks.requireModelsCount(in, solution, 2, Axis.ROW);
        // With no primal status the values are placeholders, as in the files that we write.
        valued = solution.size() > 4 && !solution.is(4, "u");
        if (valued) {
            basis.skip("values");
        }
        List<GlpkEntry> rows = new ArrayList<>(Collections.nCopies(rowCount, MISSING));
        List<GlpkEntry> columns = new ArrayList<>(
                Collections.nCopies(LineChecks.requireModelsCount(in, solution, 3, Axis.COLUMN), MISSING));
        int missing = rows.size() + columns.size();
        Line line = next();
        for (; !line.is(0, "e"); line = next()) {
            missing -= readEntry(line, line.is(0, "i") ? rows : columns) ? 1 : 0;
        }
        if (missing > 0) {
            throw in.fail(line, 0, missing + " of the rows and columns have no status; copy the file again");
        }
        LineChecks.requireEnd(in, basis);
        if (countsObjective) {
            double objective = solution.size() > 6 ? solution.word(6).decimal() : Double.NaN;
            rows = new GlpkObjectiveRowFinder(in, model, rows, objective)
                    .withoutObjective()
                    .orElseThrow(() -> LineChecks.wrongCount(in, solution, 2, Axis.ROW));
        }
        add(Axis.ROW, rows, solution.is(4, "f"));
        add(Axis.COLUMN, columns, solution.is(4, "f"));
    }

    private void requireNoSlackColumns(Line solution, Model model) {
        long slacks = IntStream.range(0, model.size(Axis.ROW))
                .filter(row -> model.slackColumn(row) >= 0)
                .count();
        if (slacks > 0 && LineChecks.count(in, solution, 3) == model.size(Axis.COLUMN) - slacks) {
            throw in.fail(
                    solution,
                    3,
                    "this file has no names, and the LP file has other columns, "
                            + "since it adds one for each row with two sides; "
                            + "pass the model as 'glpsol --wfreemps' writes it, or pass the report from 'glpsol -o'");
        }
    }

    static boolean isFailure(String status) {
        return status.toUpperCase(Locale.ROOT).matches(".*(?:INFEASIBLE|UNBOUNDED|EMPTY|UNDEFINED).*");
    }

    /** HiGHS writes "s bas" even if it has no basis, and then leaves the statuses out. */
    private static boolean isEntryWithoutStatus(Line line) {
        return line.size() == 4
                && (line.is(0, "i") || line.is(0, "j"))
                && !Double.isNaN(line.word(2).decimal());
    }

    // file = "s" kind rows columns {status} objective {("i" | "j") number value [dual]} "e o f"
    private void readValues(Line solution) throws IOException {
        Values values = basis.values();
        if (in.model().isPresent()) {
            Model model = in.requireModel();
            LineChecks.requireModelsCount(in, solution, 3, Axis.COLUMN);
            // If the objective is among the rows, the columns must do.
            boolean withRows = LineChecks.count(in, solution, 2) == model.size(Axis.ROW);
            if (withRows) {
                // Otherwise this may be a MathProg model, whose constant is lost when glpsol writes it in another
                // format.
                values.objective(
                        solution.word(solution.size() - 1), solution.number(), solution.column(solution.size() - 1));
            }
            for (Line line = next(); !line.is(0, "e"); line = next()) {
                if (withRows || !line.is(0, "i")) {
                    readValue(line, model, values);
                }
            }
        }
        if (solution.is(4, "n") || solution.is(4, "i")) {
            in.warn(solution, 4, LineChecks.noSolution("the run", status));
        }
        values.significantDigits(12);
        values.listEveryColumn();
        values.insteadOfBasis(
                solution.is(1, "mip")
                        ? "an integer solution of GLPK"
                        : "an interior-point solution " + (solution.is(1, "ipt") ? "of GLPK" : "in GLPK's style"));
    }

    private void readValue(Line line, Model model, Values values) {
        LineChecks.requireWords(in, line, 3, "'i' or 'j', a number and a value");
        Axis axis = line.is(0, "i") ? Axis.ROW : Axis.COLUMN;
        int number = LineChecks.count(in, line, 1);
        if (number < 1 || number > model.size(axis)) {
            throw in.fail(line, 1, "there is no " + axis + " " + number + "; count from 1 to " + model.size(axis));
        }
        Text name = model.nameAt(axis, number - 1);
        values.value(axis, name, line.word(2), line.number(), line.column(1));
        if (line.size() > 3) {
            values.price(axis, name, line.word(3), line.number(), line.column(1));
        }
    }

    // entry = ("i" | "j") number status value dual
    private boolean readEntry(Line line, List<GlpkEntry> entries) {
        if (line.size() < 3 || !(line.is(0, "i") || line.is(0, "j"))) {
            in.error(line, 0, "a line of 'i' or 'j', a number and a status belongs here; correct it");
            return false;
        }
        Axis axis = line.is(0, "i") ? Axis.ROW : Axis.COLUMN;
        int number = LineChecks.count(in, line, 1);
        if (number < 1 || number > entries.size()) {
            in.error(line, 1, "there is no " + axis + " " + number + "; count from 1 to " + entries.size());
            return false;
        }
        int first = entries.get(number - 1).line();
        if (first > 0) {
            in.error(line, 1, axis + " " + number + " is given twice, first on line " + first + "; keep one");
            return false;
        }
        double value = valued && line.size() > 3 ? line.word(3).decimal() : Double.NaN;
        entries.set(number - 1, new GlpkEntry(status(line), line.is(2, "s"), value, line.number(), line.column(1)));
        in.madeProgress();
        return true;
    }

    /** Only the values can show that the file was saved for a model in another order. */
    private void add(Axis axis, List<GlpkEntry> entries, boolean feasible) {
        Model model = in.requireModel();
        int misfits = 0;
        int first = 0;
        for (int i = 0; i < entries.size(); i++) {
            GlpkEntry entry = entries.get(i);
            basis.add(axis, model.nameAt(axis, i), entry.status(), entry.line(), entry.column());
            if (!entry.fits(model, axis, i, feasible) && misfits++ == 0) {
                first = i;
            }
        }
        if (misfits > 0) {
            in.warn(
                    entries.get(first).line(),
                    entries.get(first).column(),
                    "the value here contradicts the bounds of " + axis + " "
                            + model.nameAt(axis, first).quoted()
                            + (misfits > 1 ? ", and so do " + (misfits - 1) + " more" : "") + ", so the " + axis
                            + "s may be in another order; pass the same file that GLPK read");
        }
    }

    private Status status(Line line) {
        if (line.is(2, "b")) {
            return Status.BASIC;
        } else if (line.is(2, "u")) {
            return Status.UPPER;
        } else if (line.is(2, "f")) {
            return Status.FREE;
        } else if (!line.is(2, "l") && !line.is(2, "s")) {
            in.error(line, 2, "unknown status " + line.word(2).quoted() + "; use b, l, u, f or s");
        }
        return Status.LOWER;
    }

    /** Returns the next line that is no comment. */
    private Line next() throws IOException {
        Line line = LineChecks.next(in);
        for (; line.is(0, "c"); line = LineChecks.next(in)) {
            readComment(line);
        }
        started = true;
        inBanner = false;
        return line;
    }

    private void readComment(Line line) {
        if (!started && line.is(1, PROBLEM)) {
            basis.header().name(line.size() > 2 ? line.from(2).toString() : null);
            inBanner = true;
        } else if (inBanner && line.is(1, "Status:")) {
            status = line.from(2).toString();
            if (line.is(2, "UNDEFINED")) {
                in.warn(line, 2, UNDEFINED);
            }
        } else if (inBanner && line.size() == 1) {
            inBanner = false;
        } else if (!inBanner || BANNER.stream().noneMatch(word -> line.is(1, word))) {
            Text text = line.text();
            basis.comment(
                    text.slice(Math.min(line.end(0) + 1, text.length()), text.length())
                            .toString(),
                    line.number());
        }
        started = true;
    }
}
