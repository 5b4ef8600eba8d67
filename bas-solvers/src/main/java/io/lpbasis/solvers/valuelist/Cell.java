package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Text;

/**
 * A cell of a table.
 *
 * @param text what it holds, without quotes or padding
 * @param start its offset in its line
 * @param end the offset just past it
 */
record Cell(Text text, TableLine line, int start, int end) {
    /** Returns the cell that reaches from this one to a later one of its line, with the separators between them. */
    Cell through(Cell last) {
        return last.start == start ? this : new Cell(line.text().slice(start, last.end), line, start, last.end);
    }

    int column() {
        return line.column() + line.text().slice(0, start).width();
    }

    boolean isEmpty() {
        return text.length() == 0;
    }

    boolean isNumber() {
        return CellNumberReader.isNumber(text);
    }

    boolean isText() {
        return !isEmpty() && !isNumber();
    }
}
