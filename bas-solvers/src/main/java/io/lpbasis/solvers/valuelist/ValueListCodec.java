package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Any table of names and values: the solution files of Gurobi, COPT and SCIP, and what pandas, R or a spreadsheet
 * saves.
 */
public final class ValueListCodec extends SolutionCodec {
    /** So many lines show whether a file is a table. */
    private static final int SAMPLE = 100;

    /** Fewer lines of several words and a number may be prose. */
    private static final int MIN_WORDY_ROWS = 3;

    private static final String AMPL = "this is a solution file of AMPL, which has no names and is not read; "
            + "have the solver save a basis, or display the values as a list";

    public ValueListCodec() {
        super("values", "Names and values, as from Gurobi, COPT, SCIP or a spreadsheet", "sol", "csv");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        if (JsonLines.starts(lines)) {
            return isTable(JsonLines.preview(first(lines), SAMPLE), Separator.JSON) ? Match.MAYBE : Match.NO;
        }
        List<TableLine> sample = first(lines).map(TableLine::of).toList();
        if (Separator.OF_LINES.stream().anyMatch(separator -> isTable(sample, separator))) {
            return ListWriter.of(sample) == ListWriter.ANYONE ? Match.MAYBE : Match.YES;
        }
        // A solver's file is known by its header, so that a fault in it gets its own error. A document may have it as a
        // comment.
        boolean isDocument = sample.stream()
                        .filter(line -> line.first() != '#')
                        .anyMatch(line -> line.text().indexOf(':') >= 0)
                && sample.get(0).first() == '#';
        return ListWriter.of(sample) == ListWriter.ANYONE || isDocument ? Match.NO : Match.YES;
    }

    private static Stream<Line> first(Iterable<Line> lines) {
        return StreamSupport.stream(lines.spliterator(), false).limit(SAMPLE);
    }

    /** Returns whether, from the first row that has a number beside another cell, most rows are like it. */
    private static boolean isTable(List<TableLine> sample, Separator separator) {
        // A document has a number here and there, so with its separators every row counts.
        boolean mayBeDocument = separator == Separator.COLON || separator == Separator.JSON;
        List<List<Cell>> rows = sample.stream()
                .filter(line -> !line.isEmpty() && !line.text().toString().startsWith("# "))
                .map(separator::split)
                .dropWhile(row -> !mayBeDocument && !isEntry(row))
                .toList();
        List<List<Cell>> entries = rows.stream().filter(ValueListCodec::isEntry).toList();
        if (entries.isEmpty()) {
            return false;
        }
        boolean isGrid = !mayBeDocument
                && separator != Separator.BLANK
                && rows.stream().allMatch(row -> row.size() == entries.get(0).size());
        return (isGrid || 2 * entries.size() > rows.size()) && !(separator == Separator.BLANK && mayBeProse(entries));
    }

    private static boolean mayBeProse(List<List<Cell>> entries) {
        List<Cell> first = entries.get(0);
        boolean namesDiffer =
                entries.stream().map(ValueListCodec::words).distinct().count() > 1;
        return words(first).size() > 1
                && entries.size() < MIN_WORDY_ROWS
                && !(namesDiffer && first.get(first.size() - 1).isNumber());
    }

    private static boolean isEntry(List<Cell> row) {
        return row.size() > 1
                && row.stream().anyMatch(Cell::isNumber)
                && !row.get(0).text().toString().endsWith(":");
    }

    private static List<Text> words(List<Cell> row) {
        return row.stream().filter(Cell::isText).map(Cell::text).toList();
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        List<Line> sample = first(lines).toList();
        for (int i = 0; i < sample.size(); i++) {
            Line line = sample.get(i);
            if (line.from(0).isKeyword("no solution available") || line.is(0, "=infeas=")) {
                return Optional.of(LineChecks.noSolution("the run", LineChecks.firstLine(lines)));
            }
            // AMPL's has a message, and then the word Options above a count.
            if (i > 0
                    && sample.get(i - 1).from(0).isKeyword("Options")
                    && !Double.isNaN(line.from(0).decimal())) {
                return Optional.of(AMPL);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<String> refusalOfBinary(String start) {
        boolean isWorkbook = start.startsWith("\320\317\021\340")
                || (start.startsWith("PK") && (start.contains("xl/") || start.contains("opendocument.spreadsheet")));
        if (isWorkbook) {
            return Optional.of("this is a binary workbook of a spreadsheet; save the sheet with the values as CSV");
        }
        return start.startsWith("\6\0\0\0binary") ? Optional.of(AMPL) : Optional.empty();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Optional<Model> model = in.model();
        ListWriter writer = model.isPresent()
                ? new TableReader(in, model.get(), basis.values()).read()
                : ListWriter.of(first(in.peek()).map(TableLine::of).toList());
        writer.describe(basis);
    }
}
