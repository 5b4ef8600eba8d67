package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.solvers.LineChecks;
import org.jspecify.annotations.Nullable;

/**
 * A line of a list of names and values. The number comes last, so that a name may have the separator in it.
 *
 * @param separator a comma, a semicolon, or a blank for any blanks
 */
record ValueListEntry(Text name, Text number, char separator) {
    static final String SEPARATORS = " ;,";

    /** Returns the two fields of a line, or null if it lacks the separator. */
    static @Nullable ValueListEntry of(Line line, char separator) {
        // SCIP adds the cost.
        int words = line.size() > 2 && line.word(line.size() - 1).toString().startsWith("(obj:")
                ? line.size() - 1
                : line.size();
        if (separator == ' ') {
            Text name = words < 2
                    ? null
                    : unquoted(LineChecks.name(line, 0, words - 1).toString());
            return name == null
                    ? null
                    : new ValueListEntry(name, unquoted(line.word(words - 1).toString()), separator);
        }
        String text = withoutEmptyCells(line.from(0).toString(), separator);
        int at = text.lastIndexOf(
                separator, text.endsWith("\"") ? text.lastIndexOf('"', text.length() - 2) : text.length());
        return at < 0
                ? null
                : new ValueListEntry(unquoted(text.substring(0, at)), unquoted(text.substring(at + 1)), separator);
    }

    /** A spreadsheet saves as many cells in each row as the longest has. */
    static String withoutEmptyCells(String line, char separator) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == separator || line.charAt(end - 1) == ' ')) {
            end--;
        }
        return line.substring(0, end);
    }

    private static Text unquoted(String cell) {
        String text = cell.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return Text.of(quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text);
    }

    /** Returns the number with a point for any decimal comma. */
    Text numberWithPoint() {
        return number.indexOf(',') < 0 ? number : Text.of(number.toString().replace(',', '.'));
    }

    /** Counts what a program prints for a number that it lacks, so that such a list gets an error that says so. */
    boolean hasNumber() {
        return !Double.isNaN(numberWithPoint().decimal()) || number.toString().matches("(?i)[-+]?(?:nan|inf|infinity)");
    }

    /** Prose and the keys of a document may end in a number too, and a blank may follow the real separator. */
    boolean isPlausible() {
        return hasNumber()
                && name.length() > 0
                && ":=;,".indexOf(name.byteAt(name.length() - 1)) < 0
                && (separator != ' ' || name.indexOf(' ') < 0);
    }
}
