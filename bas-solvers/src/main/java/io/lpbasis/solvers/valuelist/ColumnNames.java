package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the names of a model's columns in a table. */
record ColumnNames(Model model) {
    /** A name may have separators in it, and so be this many cells long. */
    static final int MAX_CELLS = 32;

    private static final Pattern WORD = Pattern.compile("[^\\s,;|=:\"']++");

    /** Only in brackets may it have a separator. */
    private static final Pattern PLAIN_NAME = Pattern.compile("(?:[^\\s,;|=:()\\[\\]]|[(\\[][^)\\]]*+[)\\]]++)++");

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
