package io.lpbasis.solvers.valuelist;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where the names are in a table.
 *
 * @param nameAt the field that has them or, if they go across, the row
 * @param width how many fields a row has
 * @param names how many different names are in that place
 */
record TableLayout(boolean across, int nameAt, int width, int names) {
    /** Returns the place that has the most names with a number beside them or below them. */
    static TableLayout find(List<List<Cell>> rows, char separator, Predicate<String> isName) {
        TableLayout best = new TableLayout(false, 0, 0, 0);
        Map<List<Integer>, Set<String>> places = new HashMap<>();
        for (List<Cell> whole : rows) {
            List<Cell> row = whole.subList(0, Math.min(whole.size(), ColumnNames.MAX_CELLS));
            for (int from = 0; from < row.size(); from++) {
                for (int to = from + 1; to <= row.size(); to++) {
                    Cell name = Cell.join(row.subList(from, to), separator);
                    int width = whole.size() - (to - from - 1);
                    if (isName.test(name.text())
                            && (Cell.hasNumber(row.subList(0, from)) || Cell.hasNumber(row.subList(to, row.size())))) {
                        Set<String> names = places.computeIfAbsent(List.of(from, width), any -> new HashSet<>());
                        names.add(name.text());
                        // If names are numbers, an index may have as many of them. It stands before them and the value.
                        boolean winsTie = name.isNumber() && from > best.nameAt && from < width - 1;
                        if (names.size() > best.names - (winsTie ? 1 : 0)) {
                            best = new TableLayout(false, from, width, names.size());
                        }
                    }
                }
            }
        }
        for (int at = 0; at + 1 < rows.size(); at++) {
            Set<String> names = new HashSet<>(Cell.texts(rows.get(at)));
            names.removeIf(isName.negate());
            List<Cell> below = rows.get(at + 1);
            if (names.size() > Math.max(best.names, 1) && Cell.hasNumber(below) && Cell.countText(below) <= 1) {
                best = new TableLayout(true, at, rows.size() - at, names.size());
            }
        }
        return best;
    }
}
