package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The labels of a table's fields. There are none if no row above the table fits it. */
record Header(List<String> labels) {
    /** Labels are compared in lower case, and by their letters and digits alone. */
    private static final Pattern VALUE = Pattern.compile(
            "(?:var|final|optimal|solution)?values?|val|solution|level|activity|primal|result|x|wert|valeur|valore?");

    private static final Pattern NAME = Pattern.compile("(?:var|variable|col|column)?names?|var|variables?|columns?");
    private static final Pattern INDEX = Pattern.compile("|index|unnamed0|no|nr|id");

    /** pandas and R may print another line between the labels and the entries, and people add one with units. */
    private static final int MAX_LINES = 3;

    /** Takes the rows above the table, and a row of it. */
    static Header of(TableLayout layout, List<List<Cell>> above, List<Cell> entry) {
        if (layout.separator() == Separator.JSON) {
            // In a record, each cell's key comes before it.
            return new Header(IntStream.range(0, entry.size())
                            .mapToObj(at ->
                                    at % 2 == 0 ? "" : entry.get(at - 1).text().toString())
                            .toList())
                    .orNone(layout);
        }
        List<Header> nearest = IntStream.range(0, Math.min(MAX_LINES, above.size()))
                .mapToObj(up -> of(layout, above.get(above.size() - 1 - up)))
                .filter(header -> !header.labels.isEmpty())
                .toList();
        return Stream.concat(
                        nearest.stream()
                                .filter(header ->
                                        IntStream.range(0, layout.width()).anyMatch(header::saysValue)),
                        nearest.stream())
                .findFirst()
                .orElse(new Header(List.of()));
    }

    private static Header of(TableLayout layout, List<Cell> row) {
        List<String> labels =
                new ArrayList<>(row.stream().map(cell -> cell.text().toString()).toList());
        String line = row.get(0).line().text().toString();
        boolean betweenBlanks = layout.separator() == Separator.BLANK;
        if (betweenBlanks && labels.size() > layout.width()) {
            labels = new ArrayList<>(List.of(line.strip().split("\\s{2,}")));
        }
        // pandas and R leave out the label of an index. Between commas, a short header rather shows decimal commas.
        boolean mayLackIndex =
                betweenBlanks ? line.startsWith(" ") || line.startsWith("\"") : layout.separator() == Separator.TAB;
        if (mayLackIndex && labels.size() == layout.width() - 1) {
            labels.add(0, "");
        }
        return new Header(labels).orNone(layout);
    }

    private Header orNone(TableLayout layout) {
        return labels.size() == layout.width() ? this : new Header(List.of());
    }

    /** Returns whether a row that may be a header has a label for values, beside the one for the names. */
    static boolean labelsValues(List<Cell> row, int nameAt) {
        return IntStream.range(0, row.size())
                .anyMatch(at -> at != nameAt
                        && row.get(at).isText()
                        && is(VALUE, row.get(at).text().toString()));
    }

    static boolean labelsNames(Cell cell) {
        return is(NAME, cell.text().toString());
    }

    boolean saysValue(int field) {
        return !labels.isEmpty() && is(VALUE, labels.get(field));
    }

    boolean saysIndex(int field) {
        return !labels.isEmpty() && is(INDEX, labels.get(field));
    }

    boolean hasLabel(int field) {
        return !labels.isEmpty() && !labels.get(field).isEmpty();
    }

    String describe(int field) {
        return hasLabel(field) ? Text.quote(labels.get(field)) : "field " + (field + 1);
    }

    private static boolean is(Pattern kind, String label) {
        return kind.matcher(label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches();
    }
}
