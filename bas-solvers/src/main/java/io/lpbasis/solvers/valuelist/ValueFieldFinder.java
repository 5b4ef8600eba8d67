package io.lpbasis.solvers.valuelist;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.TextInput;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the field of a table that holds the values.
 *
 * @param entries the first rows that have a name
 */
record ValueFieldFinder(TextInput in, TableLayout layout, List<List<Cell>> entries) {
    /** A number with a currency, a unit or more text. Such a field may be the one that is meant. */
    private static final Pattern SPOILT_NUMBER = Pattern.compile("\\p{Sc}? ?-?\\d[\\d.,]*+(?:%| .*)?");

    /** Fewer rows may count up by chance. */
    private static final int MIN_RUN = 3;

    List<Integer> numericFields() {
        return fields(at -> cells(at).anyMatch(Cell::isNumber));
    }

    /** Takes the rows above the table. */
    int find(List<List<Cell>> above) {
        Header header = Header.of(layout, above, entries.get(0));
        List<Integer> possible = fields(
                at -> cells(at).anyMatch(Cell::isNumber) || (at > layout.nameAt() && mayHaveHeldValues(at, header)));
        List<Integer> labelled = fields(header::saysValue);
        labelled = labelled.size() > 1
                ? labelled.stream().filter(possible::contains).toList()
                : labelled;
        List<Integer> others = possible.stream()
                .filter(at -> !isIndex(at, header, possible.size() > 1))
                .toList();
        List<Integer> chosen = labelled.isEmpty() ? others : labelled;
        if (chosen.size() != 1) {
            Cell first = entries.get(0).get(layout.nameAt());
            throw in.fail(first.line().number(), first.column(), problem(chosen, header));
        } else if (others.size() > 1 && !header.describe(chosen.get(0)).equalsIgnoreCase("'value'")) {
            in.hint("the values are read from " + header.describe(chosen.get(0)));
        }
        return chosen.get(0);
    }

    private String problem(List<Integer> fields, Header header) {
        if (fields.isEmpty()) {
            return "the only numbers in this table are a running index; "
                    + "add the values, or give them the header 'value'";
        }
        return "this table has " + fields.size() + " fields of numbers ("
                + fields.stream().map(header::describe).collect(joining(", "))
                + "); remove the others, or give the header 'value' only to the one with the values"
                + (layout.separator() == Separator.COMMA && !header.hasLabel(fields.get(0))
                        ? ", and put a number that has a comma in quotes"
                        : "");
    }

    private boolean mayHaveHeldValues(int field, Header header) {
        return cells(field)
                        .allMatch(cell ->
                                SPOILT_NUMBER.matcher(cell.text().toString()).matches())
                || (field == layout.nameAt() + 1
                        && header.hasLabel(field)
                        && cells(field).allMatch(Cell::isEmpty));
    }

    private boolean isIndex(int field, Header header, boolean hasRival) {
        double[] numbers = cells(field)
                .mapToDouble(cell -> cell.text().indexOf('.') < 0 ? cell.text().decimal() : Double.NaN)
                .toArray();
        boolean countsUp =
                IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == at + (numbers[0] == 0 ? 0 : 1));
        if (field > layout.nameAt()) {
            return countsUp
                    && hasRival
                    && numbers.length >= MIN_RUN
                    && (header.saysIndex(field) || !header.hasLabel(field));
        }
        return (countsUp && (hasRival || numbers.length > 1)) || header.saysIndex(field);
    }

    private List<Integer> fields(IntPredicate test) {
        return IntStream.range(0, layout.width())
                .filter(at -> at != layout.nameAt() && test.test(at))
                .boxed()
                .toList();
    }

    private Stream<Cell> cells(int field) {
        return entries.stream().filter(row -> field < row.size()).map(row -> row.get(field));
    }
}
