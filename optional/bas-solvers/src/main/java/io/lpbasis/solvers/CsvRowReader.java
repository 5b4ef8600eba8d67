package io.lpbasis.solvers;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lpbasis.core.TextInput;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads the rows of a table with FastCSV. It holds one row at a time, and knows where each of its cells is. */
public final class CsvRowReader extends AbstractBaseCsvCallbackHandler<CsvRowReader> {
    private record Cell(String text, boolean quoted, int column) {}

    private final TextInput in;
    private final int linesBefore;
    private final Iterator<CsvRowReader> rows;
    private final List<Cell> cells = new ArrayList<>();
    private int nextColumn;

    /** Reads the rest of an input, whose cells are spaced as in an example such as the header. */
    public CsvRowReader(TextInput in, int linesBefore, String example, char separator) {
        this.in = in;
        this.linesBefore = linesBefore;
        Reader text = in.reader();
        // The rows are handed on as they come, so they need no allowance for a whole document.
        in.madeProgress();
        rows = parser(example, separator)
                .maxBufferSize(in.limits().lineBytes())
                .build(this, text)
                .iterator();
    }

    /** The parser that allows blanks around quotes is slower, so it is only for a table whose example has such blanks. */
    private static CsvReader.CsvReaderBuilder parser(String example, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator > ' ' && example.contains(separator + " "))
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    /** Returns the cells of one line without their padding, or none if its quotes are wrong. */
    public static List<String> split(String line, char separator) {
        try {
            return parser(line, separator)
                    .build(CsvRecordHandler.of(wide -> wide.maxFields(line.length() + 1)), line)
                    .stream()
                    .flatMap(row -> row.getFields().stream())
                    .map(String::strip)
                    .toList();
        } catch (CsvParseException wrongQuotes) {
            return List.of();
        }
    }

    /** Moves to the next row, and returns false at the end. */
    public boolean next() {
        try {
            return rows.hasNext() && rows.next() != null;
        } catch (CsvParseException e) {
            // FastCSV wraps whatever the input throws, such as the error for a limit.
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw in.fail(
                    line(),
                    nextColumn,
                    "this cell is too long, or its quotes are wrong; put all of it in quotes, and double each quote in it");
        }
    }

    public int line() {
        return linesBefore + (int) getStartingLineNumber();
    }

    public int size() {
        return cells.size();
    }

    /** Returns a cell, which is empty if the row does not have it. */
    public String cell(int field) {
        return field >= 0 && field < size() ? cells.get(field).text : "";
    }

    public boolean isQuoted(int field) {
        return field < size() && cells.get(field).quoted;
    }

    public int column(int field) {
        return field < size() ? cells.get(field).column : nextColumn - 1;
    }

    @Override
    protected void handleBegin(long line) {
        cells.clear();
        nextColumn = 1;
    }

    @Override
    protected void handleField(int field, char[] text, int offset, int length, boolean quoted) {
        cells.add(new Cell(new String(text, offset, length), quoted, nextColumn));
        nextColumn += length + (quoted ? 3 : 1);
        if (nextColumn - 2 > in.limits().lineBytes()) {
            throw new CsvParseException("too long");
        }
    }

    @Override
    protected CsvRowReader buildRecord() {
        return this;
    }
}
