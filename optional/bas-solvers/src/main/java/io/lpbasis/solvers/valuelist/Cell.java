package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.TextInput;
import java.util.List;

/** A cell of a table, without its quotes and padding. */
record Cell(String text, int line, int column) {
    /** Returns neighbouring cells as one, with their separators and the blanks after those. */
    static Cell join(List<Cell> cells, char separator) {
        StringBuilder text = new StringBuilder(cells.get(0).text);
        for (int at = 1; at < cells.size(); at++) {
            Cell before = cells.get(at - 1);
            int blanks = cells.get(at).column - before.column - before.text.length() - 1;
            text.append(separator).append(" ".repeat(Math.max(blanks, 0))).append(cells.get(at).text);
        }
        return new Cell(text.toString(), cells.get(0).line, cells.get(0).column);
    }

    static List<String> texts(List<Cell> row) {
        return row.stream().map(Cell::text).toList();
    }

    static long countText(List<Cell> row) {
        return row.stream().filter(Cell::isText).count();
    }

    static boolean hasNumber(List<Cell> row) {
        return row.stream().anyMatch(Cell::isNumber);
    }

    BasisException fail(TextInput in, String message) {
        return in.fail(line, column, message);
    }

    void error(TextInput in, String message) {
        in.error(line, column, message);
    }

    void warn(TextInput in, String message) {
        in.warn(line, column, message);
    }

    boolean isNumber() {
        return CellNumberReader.isNumber(text);
    }

    boolean isText() {
        return !text.isEmpty() && !isNumber();
    }
}
