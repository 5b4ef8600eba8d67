package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one table of values. It finds the layout in the first lines, with the help of the model's names. */
final class TableReader {
    private static final int SAMPLE = 200;

    private record Fields(TableLayout layout, int valueAt, boolean hasOtherNumbers) {}

    private final TextInput in;
    private final Model model;
    private final RemarkReader remarks;
    private final CellNumberReader numbers;
    private final @Nullable JsonLines json;
    private final List<Separator> separators;

    TableReader(TextInput in, Model model, Values values) {
        this.in = in;
        this.model = model;

        numbers = new CellNumberReader(in, values);
        json = JsonLines.starts(in.peek()) ? new JsonLines(in) : null;
        separators = json == null ? Separator.OF_LINES : List.of(Separator.JSON);
        remarks = new RemarkReader(in, model, values, separators);
    }

    /** Returns who wrote the file. */
    ListWriter read() throws IOException {
        List<TableLine> sample = new ArrayList<>();
        TableLine line = next();
        for (; line != null && sample.size() < SAMPLE; line = next()) {
            sample.add(line);
        }
        ListWriter announced = ListWriter.of(sample);
        sample.removeIf(remarks::read);
        if (sample.isEmpty() && announced != ListWriter.ANYONE) {
            return announced;
        }

        Optional<TableLayout> byModel = TableLayout.find(sample, line == null, separators, this::isColumn);
        // The core may still match the names, through a solver's view or with a part of them ignored.
        Predicate<Cell> isName = byModel.isPresent() ? this::isColumn : Cell::isText;
        TableLayout layout = byModel.isPresent() ? byModel.get() : layoutByShape(sample, line == null, announced);
        Fields fields = readSample(layout, isName);
        for (; line != null; line = next()) {
            if (!remarks.read(line)) {
                readRow(fields, layout.separator().split(line));
            }
        }
        ListWriter writer = layout.separator() == Separator.BLANK || layout.separator() == Separator.TAB
                ? announced
                : ListWriter.ANYONE;
        numbers.finish(layout.separator(), writer != ListWriter.ANYONE);
        return writer;
    }

    private @Nullable TableLine next() throws IOException {
        if (json != null) {
            return json.next();
        }
        Line line = in.nextNonBlankLine();
        return line == null ? null : TableLine.of(line);
    }

    private boolean isColumn(Cell cell) {
        Text name = cell.text();
        // The core also matches a blank with the _ that an export has put there.
        return model.indexOf(Axis.COLUMN, name) >= 0
                || (name.indexOf(' ') >= 0
                        && model.indexOf(Axis.COLUMN, Text.of(name.toString().replace(' ', '_'))) >= 0);
    }

    private TableLayout layoutByShape(List<TableLine> sample, boolean isWhole, ListWriter writer) {
        Optional<TableLayout> ofSolver = writer == ListWriter.ANYONE
                ? Optional.empty()
                : TableLayout.find(
                        sample,
                        false,
                        List.of(Separator.BLANK),
                        cell -> cell.start() == 0
                                && cell.isText()
                                && cell.text().indexOf(' ') < 0);
        String example = model.size(Axis.COLUMN) == 0
                ? ""
                : ", such as " + model.nameAt(Axis.COLUMN, 0).quoted() + ",";
        return ofSolver.or(() -> TableLayout.find(sample, isWhole, separators, this::isWord)
                        .filter(TableLayout::hasOneFieldOfText))
                .orElseThrow(() -> in.fail(
                        0,
                        0,
                        "no field of this table has the names of the model's columns" + example
                                + " beside a number; give each row a column's whole name and its value"));
    }

    private boolean isWord(Cell cell) {
        TableLine alone = new TableLine(cell.text(), 0, 0);
        return cell.isText()
                && separators.stream()
                        .allMatch(separator -> separator.split(alone).size() == 1);
    }

    private Fields readSample(TableLayout layout, Predicate<Cell> isName) {
        List<List<Cell>> rows = layout.rows();
        List<Integer> named = IntStream.range(0, rows.size())
                .filter(at -> layout.isEntry(rows.get(at), isName))
                .boxed()
                .toList();
        ValueFieldFinder finder = new ValueFieldFinder(
                in,
                layout,
                named.stream()
                        .map(at -> layout.withWholeName(rows.get(at), this::isColumn))
                        .toList());
        List<Integer> numeric = finder.numericFields();
        int start = firstEntry(layout, named.get(0), numeric);
        rows.subList(0, start).forEach(title -> warnIfEntry(title.get(0).line(), layout));
        Fields fields = new Fields(layout, finder.find(rows.subList(0, start)), numeric.size() > 1);
        rows.subList(start, rows.size()).forEach(row -> readRow(fields, row));
        return fields;
    }

    /** Neither a name that the model lacks nor a cell that is no number makes a title of the first entries. */
    private int firstEntry(TableLayout layout, int firstGood, List<Integer> numeric) {
        List<List<Cell>> rows = layout.rows();
        int header = firstGood - 1;
        while (header >= 0 && !Header.labelsValues(rows.get(header), layout.nameAt())) {
            header--;
        }
        boolean hasHeader =
                header >= 0 && rows.get(header).size() == layout.width() && layout.separator() != Separator.BLANK;
        int start = firstGood;
        for (int at = firstGood - 1; at > header; at--) {
            List<Cell> row = rows.get(at);
            boolean hasValue = numeric.stream()
                    .anyMatch(field -> field < row.size() && row.get(field).isNumber());
            boolean continuesTable =
                    at == start - 1 && (layout.continuesUpwards(start, numeric) || hasColumn(layout, row));
            if ((hasHeader && hasValue) || continuesTable) {
                start = at;
            }
        }
        return start;
    }

    private void warnIfEntry(TableLine title, TableLayout layout) {
        List<Cell> words = Separator.BLANK.split(title);
        boolean lacksColumn = words.stream()
                .filter(word -> word.isText() && isColumn(word))
                .anyMatch(column -> layout.rows().stream()
                        .flatMap(List::stream)
                        .noneMatch(cell ->
                                cell.text().equals(column.text()) && cell.line().number() > title.number()));
        if (lacksColumn && words.get(words.size() - 1).isNumber()) {
            in.warn(
                    title.number(),
                    title.column(),
                    "this line is skipped as a title, "
                            + "though it has a column and a number; if it is an entry, write it like the others");
        }
    }

    private boolean hasColumn(TableLayout layout, List<Cell> cells) {
        List<Cell> row = layout.withWholeName(cells, this::isColumn);
        // Between blanks, a longer line is a title that starts with a name.
        return row.size() > layout.nameAt()
                && isColumn(row.get(layout.nameAt()))
                && (row.size() <= layout.width() || layout.separator() != Separator.BLANK);
    }

    private void readRow(Fields fields, List<Cell> cells) {
        TableLayout layout = fields.layout;
        List<Cell> row = layout.withWholeName(cells, this::isColumn);
        int valueAt = fields.valueAt;
        // The numbers of such a row may have moved to other fields.
        boolean isUnclear = row.size() > layout.width()
                ? fields.hasOtherNumbers || row.get(valueAt + 1).isNumber()
                : row.size() < layout.width() && fields.hasOtherNumbers && layout.separator() == Separator.BLANK;
        if (isUnclear
                || row.size() <= Math.max(valueAt, layout.nameAt())
                || row.get(layout.nameAt()).isEmpty()) {
            Cell first = row.get(0);
            String problem = row.size() == layout.width()
                    ? "no name"
                    : row.size() + (row.size() == 1 ? " field" : " fields") + ", and the table has " + layout.width();
            in.error(
                    first.line().number(),
                    first.column(),
                    "this row has " + problem + "; correct it, or copy the file again if it is cut short");
        } else {
            numbers.add(row.get(layout.nameAt()), row.get(valueAt));
        }
    }
}
