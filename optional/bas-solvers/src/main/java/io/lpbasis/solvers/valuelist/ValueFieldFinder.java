package io.lpbasis.solvers.valuelist;

import static io.lpbasis.solvers.valuelist.Header.INDEX;
import static io.lpbasis.solvers.valuelist.Header.STATUS;
import static io.lpbasis.solvers.valuelist.Header.VALUE;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses the field that holds the values: the one that the header names, or else the only numeric one. */
record ValueFieldFinder(TextInput in, Header header, List<List<Cell>> entries, int nameAt) {
    static final String SAVE_THE_BASIS = "have the solver save its basis, for example as a BAS file";

    /** A number with a currency, a unit or more text. Such a field may be the one that is meant. */
    private static final String SPOILT_NUMBER = "\\p{Sc}? ?-?\\d[\\d.,]*+(?:%| .*)?";

    static String statusCodes(String label) {
        return Text.quote(label) + " has a solver's status codes, which are not values; " + SAVE_THE_BASIS;
    }

    int find() {
        List<Integer> numeric = fields(this::mayHoldValues);
        List<Integer> named = fields(at -> header.says(VALUE, at));
        List<Integer> indexes =
                fields(at -> numeric.contains(at) && isIndex(at) && entries.size() + numeric.size() > 2);
        List<Integer> chosen = named.isEmpty()
                ? fields(at -> numeric.contains(at) && !header.says(STATUS, at) && !indexes.contains(at))
                : fields(at -> named.contains(at) && (named.size() == 1 || numeric.contains(at)));
        Cell first = entries.get(0).get(nameAt);
        if (chosen.size() != 1) {
            throw first.fail(in, problem(chosen));
        }
        String choice = "the values are read from " + describe(chosen);
        List<Integer> doubtful = fields(at -> indexes.contains(at) && !Header.is(INDEX, header.label(at)));
        if (named.isEmpty() && !doubtful.isEmpty()) {
            String assumption = describe(doubtful) + " counts up and is taken for an index, so " + choice;
            first.warn(in, assumption + "; give the right field the header 'value'");
        } else if (numeric.size() - indexes.size() > 1
                && !choice.toLowerCase(Locale.ROOT).endsWith("'value'")) {
            in.hint(choice);
        }
        return chosen.get(0);
    }

    private String problem(List<Integer> chosen) {
        List<Integer> statuses = fields(at -> header.says(STATUS, at));
        if (!chosen.isEmpty()) {
            return "this table has " + chosen.size() + " fields of numbers (" + describe(chosen)
                    + "); remove the others, or give the header 'value' only to the one with the values";
        }
        return statuses.isEmpty()
                ? "the only numbers in this table are a running index; add the values, or give them the header 'value'"
                : statusCodes(header.label(statuses.get(0)));
    }

    /** An empty field under a label, just after the names, may be where the values were to go. */
    private boolean mayHoldValues(int at) {
        List<Cell> cells = entries.stream().map(row -> row.get(at)).toList();
        String rival = at == nameAt + 1 && !header.label(at).isEmpty() ? "|" + SPOILT_NUMBER : SPOILT_NUMBER;
        return Cell.hasNumber(cells)
                || (at > nameAt && cells.stream().allMatch(cell -> cell.text().matches(rival)));
    }

    /** A header is enough, since pandas keeps the index of a table that is sorted or filtered. */
    private boolean isIndex(int at) {
        int start = entries.get(0).get(at).text().equals("0") ? 0 : 1;
        IntPredicate counts = row -> entries.get(row).get(at).text().equals(String.valueOf(start + row));
        return at < nameAt
                && (header.says(INDEX, at) || IntStream.range(0, entries.size()).allMatch(counts));
    }

    private String describe(List<Integer> fields) {
        return fields.stream()
                .map(at -> header.label(at).isEmpty() ? "field " + (at + 1) : Text.quote(header.label(at)))
                .collect(joining(", "));
    }

    private List<Integer> fields(IntPredicate test) {
        return IntStream.range(0, entries.get(0).size())
                .filter(at -> at != nameAt && test.test(at))
                .boxed()
                .toList();
    }
}
