package io.lpbasis.solvers.statustable;

import io.lpbasis.core.Line;
import io.lpbasis.solvers.CsvRowReader;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The line that names a table's fields.
 *
 * @param fields the names, in lower case
 */
record TableHeader(Line line, char separator, List<String> fields) {
    static final String AXIS = "axis";
    static final String NAME = "name";
    static final String STATUS = "status";
    static final String VALUE = "value";
    static final String SIDES = "sides";

    /** Every input is searched, so the search ends after this many lines of titles. */
    static final int MAX_TITLES = 20;

    /** Returns the first line that has the fields axis, name and status, or null. */
    static @Nullable TableHeader find(Iterable<Line> lines, String separators) {
        Iterator<Line> next = lines.iterator();
        for (int titles = 0; titles <= MAX_TITLES && next.hasNext(); titles++) {
            Line line = next.next();
            String text = line.toString().toLowerCase(Locale.ROOT);
            for (int i = 0; i < separators.length() && text.contains(AXIS) && text.contains(STATUS); i++) {
                List<String> fields = CsvRowReader.split(text, separators.charAt(i));
                if (fields.containsAll(List.of(AXIS, NAME, STATUS))) {
                    return new TableHeader(line, separators.charAt(i), fields);
                }
            }
        }
        return null;
    }
}
