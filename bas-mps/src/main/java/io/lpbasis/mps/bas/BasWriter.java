package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes one BAS file, in a given dialect. The n-th basic column is paired with the n-th nonbasic row. */
final class BasWriter {
    private static final int VALUE_WIDTH = 12;

    private final Dialect dialect;
    private final Basis basis;
    private final TextOutput out;
    private final Statuses columns;
    private final Statuses rows;
    private final CardSpacing spacing;

    BasWriter(Dialect dialect, Basis basis, TextOutput out) {
        this.dialect = dialect;
        this.basis = basis;
        this.out = out;
        columns = basis.columns();
        rows = basis.rows();
        spacing = dialect.spacing(basis);
    }

    private void checkLengths(Axis axis) {
        Statuses entries = basis.statuses(axis);
        int longest = dialect.longestName;
        for (int i = 0; longest < Integer.MAX_VALUE && i < entries.size(); i++) {
            Text name = entries.nameAt(i);
            if (dialect.width(name, out.charset()) > longest && !axis.goesUnsaid(entries.statusAt(i))) {
                out.error(
                        axis,
                        i,
                        "the " + axis + " name " + name.quoted() + " is longer than the " + longest
                                + " characters that " + dialect.name() + " reads; shorten the model's names");
            }
        }
    }

    void write() throws IOException {
        if (dialect.layout != Layout.FREE && !(columns.hasPlainNames() && rows.hasPlainNames())) {
            BlankNameCheck.requireFixedLayout(basis, dialect.countsBytes, out);
        }
        checkLengths(Axis.COLUMN);
        checkLengths(Axis.ROW);
        dialect.check(basis, out);
        checkRows();
        checkFreeColumns();
        for (String line : new HeaderWriter(dialect, basis, out).lines()) {
            out.write(line).write('\n');
        }
        int row = 0;
        for (int column = 0; column < columns.size(); column++) {
            row = writeColumn(column, row);
        }
        for (row = 0; (rows.hasValues() || rows.count(Status.SUPERBASIC) > 0) && row < rows.size(); row++) {
            String code = rowCode(row);
            if (code != null) {
                writeCard(code, rows, row, -1);
            }
        }
        out.write(dialect.lastCard).write('\n');
    }

    private @Nullable String rowCode(int row) {
        return dialect.rowCode(rows.statusAt(row), rows.valueAt(row).isPresent());
    }

    private void checkRows() {
        IntPredicate isLeftOut = row -> rows.statusAt(row) == Status.BASIC && rowCode(row) == null;
        if (!basis.isComplete() && IntStream.range(0, rows.size()).anyMatch(isLeftOut)) {
            out.hint("BAS has no card for a basic row, so those are left out; the basis is the same, "
                    + "but as a patch for another basis it is not");
        }
        if (!rows.hasValues() && rows.count(Status.SUPERBASIC) + rows.count(Status.FREE) == 0) {
            return;
        }
        int partner = -1;
        for (int i = 0; i < rows.size(); i++) {
            Status status = rows.statusAt(i);
            // With a model a row is free only if it has no bound, and then XL leaves it at zero.
            if ((status == Status.SUPERBASIC && rowCode(i) == null)
                    || (status == Status.FREE && out.model().isEmpty())) {
                out.error(
                        Axis.ROW,
                        i,
                        "row " + rows.nameAt(i).quoted() + " is " + status + ", for which BAS has no card; "
                                + "put it at a bound, or use " + out.nameOf(Setting.MODEL) + " if it has no bounds");
            }
            if (status != Status.BASIC) {
                do {
                    partner++;
                } while (columns.statusAt(partner) != Status.BASIC);
            }
            // With a model the values follow from the basis.
            if (rows.valueAt(i).isPresent()
                    && out.model().isEmpty()
                    && rowCode(i) == null
                    && (status == Status.BASIC || columns.valueAt(partner).isEmpty())) {
                out.skip("row values");
                out.warn(
                        Axis.ROW,
                        i,
                        "a row's value is dropped where the row has no card, or its card's column "
                                + "has no value to go first; keep the input if you need it");
            }
        }
    }

    private void checkFreeColumns() {
        for (int i = 0; columns.count(Status.FREE) > 0 && !basis.isComplete() && i < columns.size(); i++) {
            if (columns.statusAt(i) == Status.FREE) {
                out.warn(
                        Axis.COLUMN,
                        i,
                        "BAS has no card for a free column, so it is left out, which a solver understands; use "
                                + out.nameOf(Setting.MODEL) + " when you read the result, to get it back");
            }
        }
    }

    /** Writes a column's card, taking a partner from {@code nextRow} on, and returns the row after those used. */
    private int writeColumn(int column, int nextRow) throws IOException {
        int row = nextRow;
        if (columns.statusAt(column) == Status.BASIC) {
            while (row < rows.size() && rows.statusAt(row) == Status.BASIC) {
                row++;
            }
            if (row < rows.size()) {
                writeCard(rows.statusAt(row) == Status.UPPER ? "XU" : "XL", columns, column, row);
                return row + 1;
            }
        }
        String code = dialect.code(columns.statusAt(column));
        if (code != null) {
            writeCard(code, columns, column, -1);
        }
        return row;
    }

    private void writeCard(String code, Statuses entries, int index, int row) throws IOException {
        if (dialect.longestLine < Integer.MAX_VALUE) {
            checkLength(entries.nameAt(index), row);
        }
        out.write(' ').write(code).write(' ');
        int padding = writeName(entries.nameAt(index));
        boolean valued = entries.hasValues() && entries.valueAt(index).isPresent();
        if (row >= 0 || valued || !spacing.noRow().isEmpty()) {
            out.blanks(padding + spacing.gap());
            padding = writeName(row >= 0 ? rows.nameAt(row) : Text.of(spacing.noRow()));
        }
        if (valued || spacing.padded()) {
            out.blanks(padding);
        }
        if (valued) {
            writeValue(entries.valueAt(index));
            writeValue(
                    row >= 0 && rows.statusAt(row) != Status.SUPERBASIC ? rows.valueAt(row) : OptionalDouble.empty());
        }
        out.write('\n');
    }

    private void checkLength(Text name, int row) {
        int length = " XL ".length() + Math.max(Dialect.bytes(name, out.charset()), spacing.width());
        length += row < 0 ? 0 : spacing.gap() + Dialect.bytes(rows.nameAt(row), out.charset());
        if (length > dialect.longestLine) {
            out.error("the card for " + name.quoted() + " is longer than the " + dialect.longestLine
                    + " characters that " + dialect.name() + " reads in a line; shorten the model's names");
        }
    }

    /** Returns how many blanks would fill the name's field. */
    private int writeName(Text name) throws IOException {
        out.write(name);
        return Math.max(0, spacing.width() - dialect.width(name, out.charset()));
    }

    private void writeValue(OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            String number = dialect.formatValue(value.getAsDouble(), out);
            out.blanks(2 + Math.max(0, VALUE_WIDTH - number.length())).write(number);
        }
    }
}
