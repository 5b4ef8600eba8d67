package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the names of a model's columns in a table. */
record ColumnNames(Model model) {
    /** A name may have separators in it, and so be this many cells long. */
    private static final int MAX_CELLS = 32;

    private static final Pattern WORD = Pattern.compile("[^\\s,;|=:\"']++");

    /** Only in brackets may it have a separator. */
    private static final Pattern PLAIN_NAME = Pattern.compile("(?:[^\\s,;|=:()\\[\\]]|[(\\[][^)\\]]*+[)\\]]++)++");

    /**
     * Where the names are.
     *
     * @param nameAt the field that has them or, if they go across, the row
     * @param width how many fields a row has, once the names go down
     */
    record Place(boolean across, int nameAt, int width, int names) {}

    /** Returns the place that has the most names with a number beside them or below them. */
    static Place find(List<List<Cell>> rows, char separator, Predicate<String> isName) {
        Place best = new Place(false, 0, 0, 0);
        Map<List<Integer>, Set<String>> places = new HashMap<>();
        for (List<Cell> whole : rows) {
            List<Cell> row = whole.subList(0, Math.min(whole.size(), MAX_CELLS));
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
                            best = new Place(false, from, width, names.size());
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
                best = new Place(true, at, rows.size() - at, names.size());
            }
        }
        return best;
    }

    static boolean couldBeOne(String cell) {
        return PLAIN_NAME.matcher(cell).matches() && !CellNumberReader.isNumber(cell);
    }

    /** The core also matches a blank with the _ that an export has put there. */
    boolean has(String name) {
        return model.indexOf(Axis.COLUMN, Text.of(name)) >= 0 || (name.contains(" ") && has(name.replace(' ', '_')));
    }

    /** Returns how many cells the longest name that starts a row has, or 0. */
    int lengthAtStart(List<Cell> row, char separator) {
        int length = Math.min(row.size(), MAX_CELLS);
        while (length > 0 && !has(Cell.join(row.subList(0, length), separator).text())) {
            length--;
        }
        return length;
    }

    /** Returns a name that stands beside a number in a text, whatever separates them. */
    Optional<String> besideNumber(String text, Predicate<String> wanted) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        Predicate<Integer> isNumber = at -> at >= 0
                && at < words.size()
                && CellNumberReader.isNumber(words.get(at).group());
        for (int from = 0; from < words.size(); from++) {
            for (int to = from; to < Math.min(words.size(), from + MAX_CELLS); to++) {
                String name =
                        text.substring(words.get(from).start(), words.get(to).end());
                if (has(name) && wanted.test(name) && (isNumber.test(from - 1) || isNumber.test(to + 1))) {
                    return Optional.of(name);
                }
            }
        }
        return Optional.empty();
    }
}
