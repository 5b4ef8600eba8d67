package io.lpbasis.solvers.valuelist;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of one table, and decides for all of them whether the decimal mark is a point or a comma. */
final class CellNumberReader {
    /** Blanks and apostrophes can only separate thousands. */
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{3}(?:\\2\\d{3})*+)((?!\\2)[.,]\\d*)?");

    private static final Pattern NUMPY = Pattern.compile("np\\.(?:float|int)\\d+\\(([^()]+)\\)");
    private static final Pattern FRACTION_OR_NOT_FINITE = Pattern.compile("(?i)[-+]?(?:\\d+/\\d+|nan|inf|infinity)");

    /**
     * A number with no separators of thousands, and with a point for its decimal mark.
     *
     * @param mark the decimal mark that the cell has or implies, or 0
     */
    private record Reading(Text number, char mark) {
        /** Its mark could separate thousands instead. */
        boolean isAmbiguous(Text cell) {
            int sign = cell.byteAt(0) == '-' || cell.byteAt(0) == '+' ? 1 : 0;
            int at = mark == 0 ? -1 : cell.indexOf(mark);
            return at > sign
                    && at <= sign + 3
                    && at == cell.length() - 4
                    && cell.byteAt(sign) > '0'
                    && cell.byteAt(sign) <= '9'
                    && number.indexOf('e') < 0
                    && number.indexOf('E') < 0;
        }
    }

    private record Entry(Cell name, Cell value, Reading reading) {}

    private final TextInput in;
    private final Values values;
    private final List<Entry> undecided = new ArrayList<>();

    /** The first number that showed the decimal mark. */
    private @Nullable Entry example;

    CellNumberReader(TextInput in, Values values) {
        this.in = in;
        this.values = values;
    }

    /** Counts what a program prints for a number that it lacks, so that such a table gets an error that says so. */
    static boolean isNumber(Text cell) {
        return read(cell) != null;
    }

    private static @Nullable Reading read(Text cell) {
        if (cell.length() == 0 || (cell.byteAt(0) > '9' && "nNiI".indexOf(cell.byteAt(0)) < 0)) {
            return null;
        } else if (!Double.isNaN(cell.decimal())) {
            return new Reading(cell, cell.indexOf('.') < 0 ? 0 : '.');
        }
        Matcher numpy = cell.byteAt(0) == 'n' ? NUMPY.matcher(cell.toString()) : null;
        if (numpy != null && numpy.matches()) {
            return read(Text.of(numpy.group(1)));
        }
        String text = cell.toString().replace('\u2212', '-');
        Text withPoint = Text.of(text.replace(',', '.'));
        if (!Double.isNaN(withPoint.decimal()) && !text.endsWith(",")) {
            return new Reading(withPoint, text.contains(",") ? ',' : text.contains(".") ? '.' : 0);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return FRACTION_OR_NOT_FINITE.matcher(text).matches() ? new Reading(cell, (char) 0) : null;
        }
        String decimals = requireNonNullElse(grouped.group(3), "");
        char mark = !decimals.isEmpty()
                ? decimals.charAt(0)
                : grouped.group(2).equals(".") ? ',' : grouped.group(2).equals(",") ? '.' : 0;
        return new Reading(Text.of(grouped.group(1).replace(grouped.group(2), "") + decimals.replace(',', '.')), mark);
    }

    void add(Cell name, Cell value) {
        Reading reading = read(value.text());
        if (reading == null) {
            error(
                    value,
                    "the value of " + name.text().quoted() + " is "
                            + (value.isEmpty() ? "empty" : value.text().quoted() + ", which is not a number")
                            + "; write a number, such as 0");
            return;
        }
        Entry entry = new Entry(name, value, reading);
        if (reading.isAmbiguous(value.text()) && example == null) {
            undecided.add(entry);
            if (undecided.size() <= in.requireModel().size(Axis.COLUMN)) {
                in.madeProgress();
            }
            return;
        } else if (example == null && reading.mark != 0) {
            example = entry;
            undecided.forEach(earlier -> add(earlier, reading.mark));
            undecided.clear();
        } else if (example != null
                && reading.mark != 0
                && reading.mark != example.reading.mark
                && !reading.isAmbiguous(value.text())) {
            error(
                    value,
                    value.text().quoted() + " has another decimal mark than "
                            + example.value.text().quoted() + " on line "
                            + example.value.line().number() + "; use a point in both, and no separator of thousands");
            return;
        }
        add(entry, example == null ? 0 : example.reading.mark);
    }

    /** Adds the numbers that were held back, if none has shown the decimal mark. */
    void finish(Separator separator, boolean fromSolver) {
        // Only a spreadsheet separates thousands, and it has no use for a comma between cells if that is its decimal
        // mark.
        boolean fromProgram = fromSolver || separator == Separator.COMMA || separator == Separator.JSON;
        boolean fromSpreadsheet = separator == Separator.TAB || separator == Separator.SEMICOLON;
        boolean surelyDecimals = undecided.stream()
                .allMatch(entry -> entry.reading.mark == '.'
                        && (fromProgram
                                || (!fromSpreadsheet
                                        && !entry.value.text().toString().endsWith("0"))));
        for (Entry entry : undecided) {
            add(entry, '.');
            if (!surelyDecimals) {
                values.otherReading(entry.name.text(), withMark(entry, ',').decimal());
            }
        }
    }

    private void add(Entry entry, char mark) {
        values.value(
                Axis.COLUMN,
                entry.name.text(),
                withMark(entry, mark),
                entry.name.line().number(),
                entry.name.column());
    }

    private static Text withMark(Entry entry, char mark) {
        Reading reading = entry.reading;
        return reading.mark == 0 || reading.mark == mark
                ? reading.number
                : Text.of(reading.number.toString().replace(".", ""));
    }

    private void error(Cell cell, String message) {
        in.error(cell.line().number(), cell.column(), message);
    }
}
