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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one table of values. It finds the layout in the first lines, with the help of the model's names. */
final class TableReader {
    private static final int SAMPLE = 200;

    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)[#\\s\"'|]*+(?:=obj=|obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?)"
                    + "[\"'\\s:=,;|]++([^\\s,;|\"]++)[\\s,;|\"]*+");

    /** What pandas prints below a series or a table. */
    private static final Pattern FOOTER =
            Pattern.compile("(?:Name: .*, )?(?:Length: \\d+, )?dtype: \\w+|\\[\\d+ rows x \\d+ columns]");

    private final TextInput in;
    private final Model model;
    private final Values values;
    private final NumberReader numbers;
    private final @Nullable JsonLines json;
    private final List<Separator> separators;

    TableReader(TextInput in, Model model, Values values) {
        this.in = in;
        this.model = model;
        this.values = values;
        numbers = new NumberReader(in, values);
        json = JsonLines.starts(in.peek()) ? new JsonLines(in) : null;
        separators = json == null ? Separator.OF_LINES : List.of(Separator.JSON);
    }

    /** Returns who wrote the file. */
    ListWriter read() throws IOException {
        List<TableLine> sample = new ArrayList<>();
        TableLine line = next();
        for (; line != null && sample.size() < SAMPLE; line = next()) {
            sample.add(line);
        }
        ListWriter announced = ListWriter.of(sample);
        sample.removeIf(this::readRemark);
        if (sample.isEmpty() && announced != ListWriter.ANYONE) {
            return announced;
        }

        Optional<TableLayout> byModel = TableLayout.find(sample, line == null, separators, this::isColumn);
        // The core may still match the names, through a solver's view or with a part of them ignored.
        Predicate<Cell> isName = byModel.isPresent() ? this::isColumn : Cell::isText;
        TableLayout layout = byModel.isPresent() ? byModel.get() : layoutByShape(sample, line == null, announced);
        Fields fields = readSample(layout, isName);
        for (; line != null; line = next()) {
            if (!readRemark(line)) {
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
        return model.indexOf(Axis.COLUMN, cell.text()) >= 0;
    }

    /** Returns whether a line is no row of the table: a rule, a comment, a footer, or the objective, which it hands on. */
    private boolean readRemark(TableLine line) {
        if ("#=\"'|oOdN[".indexOf(line.first()) < 0 && !line.isEmpty()) {
            return false;
        }
        String text = line.text().toString();
        Matcher objective = OBJECTIVE.matcher(text);
        if (!((line.first() == '#' && !isUnknownName(line))
                        || objective.matches()
                        || line.isEmpty()
                        || FOOTER.matcher(text).matches())
                || separators.stream()
                        .anyMatch(separator -> isColumn(separator.split(line).get(0)))) {
            return false;
        }
        if (objective.matches()) {
            values.objective(Text.of(objective.group(1)), line.number(), line.column() + objective.start(1));
        }
        return true;
    }

    /** A name may start with #, so an entry is a comment only if a blank or a column's name follows that. */
    private boolean isUnknownName(TableLine line) {
        return separators.stream().map(separator -> separator.split(line)).anyMatch(row -> {
            Text name = row.get(0).text();
            return row.size() == 2
                    && row.get(1).isNumber()
                    && name.length() > 1
                    && name.indexOf(' ') < 0
                    && model.indexOf(Axis.COLUMN, name.slice(1, name.length())) < 0;
        });
    }

    private TableLayout layoutByShape(List<TableLine> sample, boolean isWhole, ListWriter writer) {
        Predicate<Cell> isWord = cell -> cell.isText()
                && separators.stream()
                        .allMatch(any ->
                                any.split(new TableLine(cell.text(), 0, 0)).size() == 1);
        return TableLayout.find(sample, isWhole, separators, isWord)
                .filter(layout -> writer != ListWriter.ANYONE || layout.hasOneFieldOfText())
                .orElseThrow(() -> in.fail(
                        0,
                        0,
                        "no field of this table has the names of the model's columns"
                                + (model.size(Axis.COLUMN) == 0
                                        ? ""
                                        : ", such as "
                                                + model.nameAt(Axis.COLUMN, 0).quoted())
                                + ", beside a number; give each row a column's whole name and its value"));
    }

    private record Fields(TableLayout layout, int valueAt, boolean hasOtherNumbers) {}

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
        int start = named.get(0);
        // Neither a name that the model lacks nor a cell that is no number makes a title of the first entries.
        while (start > 0 && (layout.continuesUpwards(start, numeric) || hasBadValue(layout, rows.get(start - 1)))) {
            start--;
        }
        Fields fields = new Fields(layout, finder.find(rows.subList(0, start)), numeric.size() > 1);
        rows.subList(start, rows.size()).forEach(row -> readRow(fields, row));
        return fields;
    }

    private boolean hasBadValue(TableLayout layout, List<Cell> cells) {
        List<Cell> row = layout.withWholeName(cells, this::isColumn);
        return row.size() > layout.nameAt()
                && row.size() <= layout.width()
                && isColumn(row.get(layout.nameAt()))
                && !ValueFieldFinder.isValueHeader(row, layout.nameAt());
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
            in.error(
                    first.line().number(),
                    first.column(),
                    row.size() == layout.width()
                            ? "this row has no name; write one, or remove the row"
                            : "this row of " + first.text().quoted() + " has " + row.size()
                                    + (row.size() == 1 ? " field" : " fields") + ", and the table has " + layout.width()
                                    + "; correct it, or copy the file again if it is cut short");
        } else {
            numbers.add(row.get(layout.nameAt()), row.get(valueAt));
        }
    }
}
