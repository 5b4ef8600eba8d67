package io.lpbasis.solvers.statustable;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.SpreadsheetCell;
import io.lpbasis.solvers.CsvRowReader;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one table of statuses. It finds the fields by their headers, and ignores any others. */
final class StatusTableReader {
    private static final Map<String, Axis> AXES = byName(Axis.values());
    private static final Map<String, Status> STATUSES = byName(Status.values());
    private static final Map<String, RowSides> SIDES = byName(RowSides.values());
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private final TextInput in;
    private final Draft basis;
    private final TableHeader header;
    private final CsvRowReader row;
    private final int axisField;
    private final int nameField;
    private final int statusField;
    private final int valueField;
    private final int sidesField;
    private @Nullable RowSides sides;
    private char decimalMark;

    /** Reads up to the end of the header. */
    StatusTableReader(TextInput in, Draft basis, TableHeader header) throws IOException {
        this.in = in;
        this.basis = basis;
        this.header = header;
        axisField = field(TableHeader.AXIS);
        nameField = field(TableHeader.NAME);
        statusField = field(TableHeader.STATUS);
        valueField = field(TableHeader.VALUE);
        sidesField = field(TableHeader.SIDES);
        for (Line line = in.nextLine();
                line != null && line.number() < header.line().number();
                line = in.nextLine()) {
            skipTitle(line);
        }
        row = new CsvRowReader(in, header.line().number(), header.line().toString(), header.separator());
    }

    private void skipTitle(Line line) {
        List<String> cells = CsvRowReader.split(line.toString().toLowerCase(Locale.ROOT), header.separator());
        if (cells.size() > axisField
                && AXES.containsKey(cells.get(axisField))
                && !Collections.disjoint(cells, STATUSES.keySet())) {
            in.error(line, 0, "this entry is above the header, as it may be after sorting; move the header to the top");
        } else if (!line.toString().replace(header.separator(), ' ').isBlank()) {
            basis.skip("text above the header");
        }
    }

    private int field(String name) {
        List<String> fields = header.fields();
        if (fields.indexOf(name) != fields.lastIndexOf(name)) {
            throw in.fail(header.line(), 0, "the header has the field '" + name + "' twice; rename one");
        }
        return fields.indexOf(name);
    }

    void read() {
        while (row.next()) {
            if (checkOtherCells() && !isEmpty()) {
                readEntry();
            }
        }
    }

    private boolean isEmpty() {
        return row.cell(axisField).isBlank()
                && row.cell(nameField).isBlank()
                && row.cell(statusField).isBlank()
                && row.cell(valueField).isBlank();
    }

    /** Returns false after reporting a cell that has no field. */
    private boolean checkOtherCells() {
        for (int i = 0; i < row.size(); i++) {
            boolean known = i == axisField || i == nameField || i == statusField || i == valueField || i == sidesField;
            boolean other = !known && !row.cell(i).isBlank();
            if (other && i >= header.fields().size()) {
                error(i, "this row has more cells than the header; put a name in quotes if it has the separator in it");
                return false;
            } else if (other && (i > 0 || !header.fields().get(0).isEmpty())) {
                // A first field with no header is the index that pandas and R add, which is no loss.
                basis.skip("other fields");
            }
        }
        return true;
    }

    private void readEntry() {
        Axis axis = choice(axisField, AXES);
        Status status = axis == null ? null : choice(statusField, STATUSES);
        if (axis == null || status == null) {
            return;
        }
        String name = SpreadsheetCell.nameIn(row.cell(nameField), row.isQuoted(nameField));
        String fault = faultOf(name);
        if (fault != null) {
            error(nameField, fault);
            return;
        }
        int index = basis.add(axis, Text.of(name), status, row.line(), row.column(nameField));
        String number = row.cell(valueField).strip();
        // R saves an empty cell as NA.
        if (index >= 0 && !number.isEmpty() && !number.equals("NA")) {
            basis.setValue(axis, index, value(number));
        }
        if (!row.cell(sidesField).isBlank()) {
            readSides();
        }
    }

    private @Nullable String faultOf(String name) {
        if (name.isEmpty()) {
            return "the name is missing; write it, or remove the row";
        } else if (name.charAt(0) == '"' && row.cell(nameField).charAt(0) == ' ') {
            return "a blank comes before the quotes of this name; remove it";
        }
        for (int i = 0; i < name.length(); i++) {
            if (Text.isControl(name.charAt(i))) {
                return "this name has a line break or control character; remove that, or close the name's quotes";
            }
        }
        return null;
    }

    private void readSides() {
        RowSides stated = choice(sidesField, SIDES);
        if (stated != null && sides == null) {
            sides = stated;
            basis.header().rowSides(stated);
        } else if (stated != null && stated != sides) {
            error(sidesField, "an earlier row has '" + sides + "' row sides; keep one basis in a table");
        }
    }

    /** Returns NaN after an error. A spreadsheet may have saved the number with a decimal comma. */
    private double value(String number) {
        char mark = number.indexOf(',') >= 0 ? ',' : number.indexOf('.') >= 0 ? '.' : decimalMark;
        decimalMark = decimalMark == 0 ? mark : decimalMark;
        double value = Text.of(number.replace(',', '.')).decimal();
        boolean unclear = mark != decimalMark
                || (mark == ','
                        && header.separator() != ';'
                        && MAY_BE_THOUSANDS.matcher(number).matches());
        if (!Double.isFinite(value) || unclear) {
            String fault = Double.isFinite(value) ? " may have a separator of thousands" : " is not a finite number";
            error(valueField, Text.quote(number) + fault + "; write each value as in 1234.5, or leave it out");
            return Double.NaN;
        }
        return value;
    }

    /** Returns null after an error. */
    private <E> @Nullable E choice(int field, Map<String, E> choices) {
        E exact = choices.get(row.cell(field));
        if (exact != null) {
            return exact;
        }
        String word = row.cell(field).strip();
        E choice = choices.get(word.toLowerCase(Locale.ROOT));
        if (choice == null) {
            String what = header.fields().get(field);
            String fault = word.isEmpty() ? "the " + what + " is missing" : "unknown " + what + " " + Text.quote(word);
            error(field, fault + "; use one of " + String.join(", ", choices.keySet()));
        }
        return choice;
    }

    private static <E> Map<String, E> byName(E[] constants) {
        Map<String, E> byName = new LinkedHashMap<>();
        for (E constant : constants) {
            byName.put(String.valueOf(constant), constant);
        }
        return byName;
    }

    private void error(int field, String message) {
        in.error(row.line(), row.column(field), message);
    }
}
