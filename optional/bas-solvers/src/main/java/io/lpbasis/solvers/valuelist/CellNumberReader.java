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

    private static final Pattern EITHER_MARK = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern NUMPY = Pattern.compile("np\\.(?:float|int)\\d+\\(([^()]+)\\)");

    /** A program prints nan for a number that it lacks. It counts as one here, so that the error says so. */
    private static final Pattern FRACTION_OR_NOT_FINITE = Pattern.compile("(?i)[-+]?(?:\\d+/\\d+|nan|inf|infinity)");

    /** A number with a decimal point and no separators of thousands, and the mark that its cell implies, or 0. */
    private record Reading(Text number, char mark) {
        Text with(char decimalMark) {
            return mark == 0 || mark == decimalMark
                    ? number
                    : Text.of(number.toString().replace(".", ""));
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

    static boolean isNumber(String cell) {
        return read(cell) != null;
    }

    private static @Nullable Reading read(String cell) {
        if (cell.isEmpty() || (Character.isLetter(cell.charAt(0)) && "nNiI".indexOf(cell.charAt(0)) < 0)) {
            return null;
        }
        String text = cell.replace('\u2212', '-');
        Text withPoint = Text.of(text.replace(',', '.'));
        if (!Double.isNaN(withPoint.decimal()) && !text.endsWith(",")) {
            return new Reading(withPoint, text.contains(",") ? ',' : text.contains(".") ? '.' : 0);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String thousands = grouped.group(2);
            String decimals = requireNonNullElse(grouped.group(3), "");
            char implied = thousands.equals(".") ? ',' : thousands.equals(",") ? '.' : 0;
            Text number = Text.of(grouped.group(1).replace(thousands, "") + decimals.replace(',', '.'));
            return new Reading(number, decimals.isEmpty() ? implied : decimals.charAt(0));
        }
        Matcher numpy = NUMPY.matcher(text);
        return numpy.matches()
                ? read(numpy.group(1))
                : FRACTION_OR_NOT_FINITE.matcher(text).matches() ? new Reading(withPoint, (char) 0) : null;
    }

    void add(Cell name, Cell value) {
        Reading reading = read(value.text());
        if (reading == null) {
            String found = value.text().isEmpty() ? "empty" : Text.quote(value.text()) + ", which is not a number";
            value.error(in, "the value of " + Text.quote(name.text()) + " is " + found + "; write a number, such as 0");
            return;
        }
        Entry entry = new Entry(name, value, reading);
        char mark = example == null ? 0 : example.reading.mark;
        if (reading.mark == 0 || reading.mark == mark) {
            add(entry, mark);
        } else if (EITHER_MARK.matcher(value.text()).matches()) {
            undecided.add(entry);
            if (undecided.size() <= in.requireModel().size(Axis.COLUMN)) {
                in.madeProgress();
            }
        } else if (example == null) {
            example = entry;
            add(entry, reading.mark);
        } else {
            String other = Text.quote(example.value.text()) + " on line " + example.value.line();
            String advice = "; use a point in both, and no separator of thousands";
            value.error(in, Text.quote(value.text()) + " has another decimal mark than " + other + advice);
        }
    }

    /** Adds the numbers that could have either mark. */
    void finish(char separator, boolean fromSolver) {
        // Only a spreadsheet separates thousands, and if its decimal mark is a comma, that is not its separator too.
        boolean fromProgram = fromSolver || separator == ',';
        boolean fromSpreadsheet = separator == '\t' || separator == ';';
        String surelyDecimal = fromProgram ? ".*\\..*" : fromSpreadsheet ? "" : ".*\\...[1-9]";
        boolean decided = example != null
                || undecided.stream().allMatch(entry -> entry.value.text().matches(surelyDecimal));
        for (Entry entry : undecided) {
            add(entry, example == null ? '.' : example.reading.mark);
            if (!decided) {
                values.otherReading(
                        Text.of(entry.name.text()), entry.reading.with(',').decimal());
            }
        }
    }

    private void add(Entry entry, char mark) {
        Cell name = entry.name;
        values.value(Axis.COLUMN, Text.of(name.text()), entry.reading.with(mark), name.line(), name.column());
    }
}
