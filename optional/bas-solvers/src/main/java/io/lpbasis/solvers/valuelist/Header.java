package io.lpbasis.solvers.valuelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The labels of a table's fields. There are none if no line above the entries fits them. */
record Header(List<String> labels) {
    /** Labels are compared in lower case, and by their letters and digits alone. */
    static final Pattern VALUE = Pattern.compile(
            "(?:var|final|optimal|solution)?values?|val|solution|level|activity|primal|result|x|wert|valeur|valore?");

    static final Pattern STATUS = Pattern.compile(".{0,12}(?:status|basi[sc]).{0,12}|(?:[bcrv]|col|row|var)?stat");
    static final Pattern INDEX = Pattern.compile("|index|unnamed0|no|nr|id");

    /** Takes the last line that labels values or statuses, since one with units may follow, or else the last that fits. */
    static Header among(List<List<Cell>> lines, char separator, int width, int nameAt) {
        Header best = new Header(List.of());
        for (List<Cell> line : lines) {
            // Between blanks, a label may have several words.
            String text = Cell.join(line, separator).text();
            List<String> labels = new ArrayList<>(
                    separator == ' ' && line.size() > width ? List.of(text.split(" {2,}")) : Cell.texts(line));
            // pandas and R leave out the label of an index. Between commas, a short header rather shows decimal commas.
            boolean mayLackOne =
                    separator == '\t' || (separator == ' ' && line.get(0).column() > 1);
            if (labels.size() == width - 1 && mayLackOne) {
                labels.add(0, "");
            } else if (line.equals(lines.get(lines.size() - 1))
                    && is(STATUS, text)
                    && (labels.size() != width || text.endsWith(":"))) {
                // A header that does not fit, or a key, may still say that the table has statuses.
                labels = Collections.nCopies(width, text);
            }
            Header header = new Header(labels);
            if (labels.size() == width && (isNumbering(line) || !Cell.hasNumber(line))) {
                best = best.isLabelled(nameAt) && !header.isLabelled(nameAt) ? best : header;
            }
        }
        return best;
    }

    /** Returns whether a line numbers the fields from 0, as pandas does if they have no names. */
    static boolean isNumbering(List<Cell> line) {
        List<String> labels = Cell.texts(line).subList(line.get(0).text().matches("|name") ? 1 : 0, line.size());
        return IntStream.range(0, labels.size()).allMatch(at -> labels.get(at).equals(String.valueOf(at)));
    }

    static boolean is(Pattern kind, String label) {
        return kind.matcher(label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches();
    }

    boolean says(Pattern kind, int field) {
        return !labels.isEmpty() && is(kind, labels.get(field));
    }

    /** Returns whether a field beside the names is labelled as values or statuses. */
    boolean isLabelled(int nameAt) {
        return IntStream.range(0, labels.size()).anyMatch(at -> at != nameAt && (says(VALUE, at) || says(STATUS, at)));
    }

    String label(int field) {
        return labels.isEmpty() ? "" : labels.get(field);
    }
}
