package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where the names are in a table.
 *
 * @param rows the first rows, after turning a table that has its names across one row
 * @param nameAt how many cells come before a name. The name itself may be several, if it has separators in it
 * @param after how many cells come after a name
 * @param names how many different names the first rows have in that place
 */
record TableLayout(Separator separator, List<List<Cell>> rows, int nameAt, int after, int names) {
    /** Names are looked for in so many cells of a row, and may be so many cells long. */
    static final int MAX_CELLS = 32;

    private record Place(int nameAt, int after) {}

    /**
     * Returns the layout in which the most rows have a name beside a number.
     *
     * @param isWhole whether the lines are the whole file, as they must be for names across one row
     */
    static Optional<TableLayout> find(
            List<TableLine> lines, boolean isWhole, List<Separator> separators, Predicate<Cell> isName) {
        List<TableLayout> found = new ArrayList<>();
        for (Separator separator : separators) {
            List<List<Cell>> rows = lines.stream().map(separator::split).toList();
            addPlaces(separator, rows, isName, found);
            if (isWhole) {
                addPlaces(separator, turned(rows, separator, isName), isName, found);
            }
        }
        return found.stream().reduce((best, other) -> other.names > best.names ? other : best);
    }

    private static void addPlaces(
            Separator separator, List<List<Cell>> rows, Predicate<Cell> isName, List<TableLayout> found) {
        Map<Place, Set<Text>> names = new LinkedHashMap<>();
        for (List<Cell> row : rows) {
            int cells = Math.min(row.size(), MAX_CELLS);
            int[] numbers = IntStream.range(0, cells)
                    .filter(at -> row.get(at).isNumber())
                    .toArray();
            for (int from = 0; from < cells && numbers.length > 0; from++) {
                for (int to = from;
                        to < cells && row.get(to).line().equals(row.get(from).line());
                        to++) {
                    Cell name = row.get(from).through(row.get(to));
                    if ((numbers[0] < from || numbers[numbers.length - 1] > to) && isName.test(name)) {
                        names.computeIfAbsent(new Place(from, row.size() - to - 1), any -> new HashSet<>())
                                .add(name.text());
                    }
                }
            }
        }
        names.forEach(
                (place, seen) -> found.add(new TableLayout(separator, rows, place.nameAt, place.after, seen.size())));
    }

    /** Returns the columns of the table that starts at the row with the most names. */
    private static List<List<Cell>> turned(List<List<Cell>> rows, Separator separator, Predicate<Cell> isName) {
        long[] counts = rows.stream()
                .mapToLong(row -> row.stream().filter(isName).count())
                .toArray();
        int top = IntStream.range(0, counts.length)
                .reduce((best, at) -> counts[at] > counts[best] ? at : best)
                .orElse(-1);
        if (top < 0 || top == rows.size() - 1 || counts[top] < 2) {
            return List.of();
        }
        List<List<Cell>> below = rows.subList(top, rows.size());
        int width = below.get(0).size();
        // Between blanks, the cell above an index or a label leaves no trace.
        boolean labelled = separator == Separator.BLANK && below.get(1).size() == width + 1;
        if (below.stream().skip(1).anyMatch(row -> row.size() != width + (labelled ? 1 : 0))) {
            return List.of();
        }
        return IntStream.range(0, width)
                .mapToObj(at -> below.stream()
                        .map(row -> row.get(at + row.size() - width))
                        .toList())
                .toList();
    }

    int width() {
        return nameAt + 1 + after;
    }

    /** Returns whether a row has a name in its place, and a number. */
    boolean isEntry(List<Cell> cells, Predicate<Cell> isName) {
        List<Cell> row = withWholeName(cells, isName);
        boolean hasNumber = IntStream.range(0, Math.min(row.size(), width()))
                .anyMatch(at -> at != nameAt && row.get(at).isNumber());
        return nameAt < row.size() && isName.test(row.get(nameAt)) && hasNumber;
    }

    /** Returns whether the row above one is like it: in its fields, its kind of name, and the blank lines below it. */
    boolean continuesUpwards(int first, List<Integer> numericFields) {
        List<Cell> above = rows.get(first - 1);
        int spacing = first + 1 < rows.size() ? lineOf(first + 1) - lineOf(first) : 1;
        return above.size() == width()
                && isLikeAName(above.get(nameAt), first)
                && lineOf(first) - lineOf(first - 1) <= spacing
                && numericFields.stream().allMatch(at -> above.get(at).isNumber());
    }

    /** A program that prints {@code name = value} often prints a label such as "Total cost" in the same way. */
    private boolean isLikeAName(Cell cell, int first) {
        boolean isLabel = (separator == Separator.EQUALS || separator == Separator.COLON)
                && cell.text().indexOf(' ') >= 0
                && rows.stream()
                        .skip(first)
                        .noneMatch(row ->
                                nameAt < row.size() && row.get(nameAt).text().indexOf(' ') >= 0);
        return cell.isText()
                && !isLabel
                && !Header.labelsNames(cell)
                && !cell.text().toString().endsWith(":");
    }

    private int lineOf(int row) {
        return rows.get(row).get(0).line().number();
    }

    boolean hasOneFieldOfText() {
        return rows.get(rows.size() - 1).stream().filter(Cell::isText).count() <= 1;
    }

    /** Returns a row in which the name is one cell. */
    List<Cell> withWholeName(List<Cell> row, Predicate<Cell> isName) {
        int last = row.size() - after - 1;
        if (last <= nameAt) {
            return row;
        }
        // A row may be longer because of its name, or because of a remark.
        int end = last;
        while (end >= nameAt && !isName.test(row.get(nameAt).through(row.get(end)))) {
            end = Math.min(end - 1, nameAt + MAX_CELLS);
        }
        end = end < nameAt ? last : end;
        List<Cell> joined = new ArrayList<>(row.subList(0, nameAt));
        joined.add(row.get(nameAt).through(row.get(end)));
        joined.addAll(row.subList(end + 1, row.size()));
        return joined;
    }
}
