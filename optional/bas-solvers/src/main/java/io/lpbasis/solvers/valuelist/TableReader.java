package io.lpbasis.solvers.valuelist;

import static java.util.stream.Collectors.toSet;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.solvers.LineChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes the rows of one table, in any syntax. The first of them show where the names and the values are. */
final class TableReader {
    final ColumnNames names;
    final RemarkReader remarks;

    private final TextInput in;
    private final char separator;
    private final boolean fromSolver;
    private final CellNumberReader numbers;
    private final List<List<Cell>> sample = new ArrayList<>();
    private int width;
    private int nameAt;
    private int valueAt = -1;

    TableReader(TextInput in, Values values, char separator, boolean fromSolver) {
        this.in = in;
        this.separator = separator;
        this.fromSolver = fromSolver;
        names = new ColumnNames(in.requireModel());
        remarks = new RemarkReader(in, names, values, separator);
        numbers = new CellNumberReader(in, values);
    }

    void add(List<Cell> row) {
        if (row.isEmpty() || remarks.read(row)) {
            return;
        } else if (valueAt >= 0) {
            readEntry(withWholeName(row));
        } else if (sample.add(row) && sample.size() == LineChecks.SAMPLE) {
            readSample();
        }
    }

    void finish() {
        // A solver may list only the columns that are not 0.
        if (valueAt < 0 && !(fromSolver && sample.isEmpty())) {
            readSample();
        }
        numbers.finish(separator, fromSolver);
    }

    private void readSample() {
        // If the model has none of the names, the core may yet match them through a view, or with a part ignored.
        boolean matches = ColumnNames.find(sample, separator, names::has).names() > 0;
        Predicate<String> isName = matches ? names::has : ColumnNames::couldBeOne;
        ColumnNames.Place found = ColumnNames.find(sample, separator, isName);
        List<List<Cell>> lines = found.across() ? turned(found.nameAt()) : sample;
        nameAt = found.across() ? 0 : found.nameAt();
        width = found.width();
        List<List<Cell>> rows = lines.stream().map(this::withWholeName).toList();
        List<List<Cell>> entries = new ArrayList<>(rows);
        entries.removeIf(row -> row.size() != width || !Cell.hasNumber(row) || !isName.test(nameIn(row)));
        if (entries.isEmpty() || !(matches || fromSolver || Cell.countText(entries.get(0)) == 1)) {
            throw in.fail(0, 0, noNames());
        }
        List<List<Cell>> above = lines.subList(0, rows.indexOf(entries.get(0)));
        Header header = Header.among(above, separator, width, nameAt);
        valueAt = new ValueFieldFinder(in, header, entries, nameAt).find();
        Set<String> known = entries.stream().map(this::nameIn).collect(toSet());
        // Between blanks a longer line is a title, unless names have blanks too.
        boolean mayBeLonger = separator != ' ' || known.stream().anyMatch(name -> name.contains(" "));
        int start = countTitles((mayBeLonger ? rows : lines).subList(0, above.size()), header);
        refuseEntriesIn(lines.subList(0, start));
        for (List<Cell> row : rows.subList(start, rows.size())) {
            if (readEntry(row) && Cell.countText(row) > 1) {
                Predicate<String> isRead =
                        name -> known.contains(name) || nameIn(row).contains(name);
                refuseEntryIn(row, "", isRead.negate().and(ColumnNames::couldBeOne));
            }
        }
    }

    private String nameIn(List<Cell> row) {
        return nameAt < row.size() ? row.get(nameAt).text() : "";
    }

    /** Neither a name that the model lacks, nor a cell that is no number, nor an extra one makes a title of an entry. */
    private int countTitles(List<List<Cell>> above, Header header) {
        boolean isBelowHeader = false;
        for (int at = 0; at < above.size(); at++) {
            List<Cell> row = above.get(at);
            Header own = new Header(Cell.texts(row));
            if ((row.size() == width && row.get(valueAt).isNumber() && !Header.isNumbering(row))
                    || (row.size() <= width && names.has(nameIn(row)) && !own.isLabelled(nameAt))
                    || (isBelowHeader && String.join(" ", own.labels()).matches(".*\\b\\d.*"))) {
                return at;
            }
            isBelowHeader |= own.equals(header) && (separator != ' ' || header.isLabelled(nameAt));
        }
        return above.size();
    }

    private String noNames() {
        Model model = names.model();
        String example = model.size(Axis.COLUMN) == 0
                ? ""
                : ", such as " + model.nameAt(Axis.COLUMN, 0).quoted() + ",";
        boolean mayBeCodes = sample.stream().flatMap(List::stream).noneMatch(Cell::isText);
        return "no field of this table has the names of the model's columns" + example
                + " beside a number; give each row a column's whole name and its value"
                + (mayBeCodes ? ". If these are status codes, " + ValueFieldFinder.SAVE_THE_BASIS : "");
    }

    /** Returns the columns of a table whose names go across a row. */
    private List<List<Cell>> turned(int top) {
        refuseEntriesIn(sample.subList(0, top));
        List<List<Cell>> rows = sample.subList(top, sample.size());
        List<Cell> head = rows.get(0);
        // Between blanks, the empty cell above an index leaves no trace.
        if (separator == ' ' && rows.get(1).size() == head.size() + 1) {
            head.add(0, new Cell("", head.get(0).line(), 1));
        }
        for (List<Cell> row : rows) {
            if (row.size() != head.size()) {
                throw row.get(0).fail(in, misfit(row, head.size()));
            }
        }
        return IntStream.range(0, head.size())
                .mapToObj(at -> rows.stream().map(row -> row.get(at)).toList())
                .filter(column -> !String.join("", Cell.texts(column)).isEmpty())
                .dropWhile(column -> column.get(0).text().isEmpty() && Cell.hasNumber(column))
                .toList();
    }

    private void refuseEntriesIn(List<List<Cell>> titles) {
        for (int at = 0; at < titles.size(); at++) {
            String below = at + 1 < titles.size() ? titles.get(at + 1).get(0).text() : "";
            boolean isNumbering = Header.isNumbering(titles.get(at));
            refuseEntryIn(titles.get(at), below, any -> !isNumbering);
        }
    }

    private void refuseEntryIn(List<Cell> row, String below, Predicate<String> isUnread) {
        String problem = " and a number, but not as the table's entries do; write it like them, or remove it";
        names.besideNumber(Cell.join(row, separator).text() + " " + below, isUnread)
                .ifPresent(name -> row.get(0).error(in, "this line has the column " + Text.quote(name) + problem));
    }

    /** Returns a row whose extra cells are part of the name, unless the model shows that they are not. */
    private List<Cell> withWholeName(List<Cell> row) {
        int length = width == 0 ? 1 : row.size() - width + 1;
        int known = length > 1 ? names.lengthAtStart(row.subList(nameAt, nameAt + length), separator) : 1;
        if (length <= 1 || (known > 0 && known < length)) {
            return row;
        }
        List<Cell> joined = new ArrayList<>(row);
        joined.subList(nameAt + 1, nameAt + length).clear();
        joined.set(nameAt, Cell.join(row.subList(nameAt, nameAt + length), separator));
        return joined;
    }

    private boolean readEntry(List<Cell> row) {
        boolean fits = row.size() == width && !nameIn(row).isEmpty();
        if (fits) {
            numbers.add(row.get(nameAt), row.get(valueAt));
        } else {
            row.get(0).error(in, misfit(row, width));
        }
        return fits;
    }

    private static String misfit(List<Cell> row, int width) {
        String fields = row.size() + (row.size() == 1 ? " field" : " fields") + ", and the table has " + width;
        return "this row has " + (row.size() == width ? "no name" : fields)
                + "; correct it, or copy the file again if it is cut short";
    }
}
