package io.lpbasis.solvers.valuelist;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the field of a table that holds the values.
 *
 * @param entries the first rows that have a name
 */
record ValueFieldFinder(TextInput in, TableLayout layout, List<List<Cell>> entries) {
    /** The headers of a field of values, the surest first. They are compared in lower case, and by their letters alone. */
    private static final List<String> VALUE_HEADERS = List.of(
            "value",
            "values",
            "val",
            "varvalue",
            "finalvalue",
            "optimalvalue",
            "solutionvalue",
            "solution",
            "level",
            "activity",
            "primal",
            "result",
            "x",
            "wert",
            "valeur",
            "valor",
            "valore");

    private static final List<String> INDEX_HEADERS = List.of("", "index", "unnamed", "no", "nr", "id");

    /** Fewer rows may count up by chance. */
    private static final int MIN_RUN = 3;

    static boolean isValueHeader(List<Cell> row, int nameAt) {
        return IntStream.range(0, row.size())
                .anyMatch(at -> at != nameAt
                        && VALUE_HEADERS.contains(row.get(at).text().toString().toLowerCase(Locale.ROOT)));
    }

    private static String letters(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }

    List<Integer> numericFields() {
        return IntStream.range(0, layout.width())
                .filter(at -> at != layout.nameAt() && cells(at).anyMatch(Cell::isNumber))
                .boxed()
                .toList();
    }

    /** Takes the rows above the table. */
    int find(List<List<Cell>> above) {
        List<String> header = header(above);
        List<String> words = header.stream().map(ValueFieldFinder::letters).toList();
        for (String word : VALUE_HEADERS) {
            int at = words.indexOf(word);
            if (at >= 0 && at != layout.nameAt() && at == words.lastIndexOf(word)) {
                return at;
            }
        }
        List<Integer> numeric = numericFields();
        List<Integer> fields = numeric.stream()
                .filter(at -> !isIndex(at, words, numeric.size() > 1))
                .toList();
        if (fields.size() == 1) {
            return fields.get(0);
        }
        String listed = fields.stream()
                .map(at -> header.isEmpty() ? "field " + (at + 1) : Text.quote(header.get(at)))
                .collect(joining(", "));
        Cell first = entries.get(0).get(layout.nameAt());
        throw in.fail(
                first.line().number(),
                first.column(),
                fields.isEmpty()
                        ? "the only numbers in this table are a running index; add the values, or give them the header 'value'"
                        : "this table has " + fields.size() + " fields of numbers (" + listed
                                + "); give the one with the values the header 'value', or remove the others");
    }

    /** Returns a label for each field, or none if no row above fits. */
    private List<String> header(List<List<Cell>> above) {
        // pandas prints the name of an index on a line of its own, below the other labels.
        int at = above.size() - (above.size() > 1 && above.get(above.size() - 1).size() == 1 ? 2 : 1);
        if (at < 0) {
            return List.of();
        }
        List<String> labels = new ArrayList<>(
                above.get(at).stream().map(cell -> cell.text().toString()).toList());
        if (layout.separator() == Separator.BLANK) {
            String line = above.get(at).get(0).line().text().toString();
            if (labels.size() > layout.width()) {
                labels = new ArrayList<>(List.of(line.strip().split("\\s{2,}")));
            }
            // pandas and R leave out the label of an index.
            if (labels.size() == layout.width() - 1 && (line.startsWith(" ") || line.startsWith("\""))) {
                labels.add(0, "");
            }
        }
        return labels.size() == layout.width() ? labels : List.of();
    }

    private boolean isIndex(int field, List<String> header, boolean hasRival) {
        double[] numbers = cells(field)
                .mapToDouble(cell -> cell.text().indexOf('.') < 0 ? cell.text().decimal() : Double.NaN)
                .toArray();
        boolean countsUp = (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == numbers[0] + at);
        if (field > layout.nameAt()) {
            return countsUp && hasRival && numbers.length >= MIN_RUN;
        }
        return (countsUp && (hasRival || numbers.length > 1))
                || (!header.isEmpty() && INDEX_HEADERS.contains(header.get(field)));
    }

    private Stream<Cell> cells(int field) {
        return entries.stream().filter(row -> field < row.size()).map(row -> row.get(field));
    }
}
