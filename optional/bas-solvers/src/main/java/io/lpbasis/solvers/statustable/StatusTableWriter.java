package io.lpbasis.solvers.statustable;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.CsvWriter.CsvWriterRecord;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.internal.SpreadsheetCell;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Writes the header and one line for each entry. A field that would say nothing is left out. */
final class StatusTableWriter {
    private static final List<String> STATUSES =
            Stream.of(Status.values()).map(Status::toString).toList();

    private StatusTableWriter() {}

    static void write(Basis basis, TextOutput out, char separator) throws IOException {
        boolean values = basis.columns().hasValues() || basis.rows().hasValues();
        String sides =
                basis.rowSides() == RowSides.ACTIVITY ? "" : basis.rowSides().toString();
        CsvWriter table = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out.stream());
        CsvWriterRecord header = table.writeRecord()
                .writeField(TableHeader.AXIS)
                .writeField(TableHeader.NAME)
                .writeField(TableHeader.STATUS);
        if (values) {
            header.writeField(TableHeader.VALUE);
        }
        if (!sides.isEmpty()) {
            header.writeField(TableHeader.SIDES);
        }
        header.endRecord();
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                CsvWriterRecord row = table.writeRecord()
                        .writeField(axis.toString())
                        .writeField(SpreadsheetCell.of(entries.nameAt(i).toString()))
                        .writeField(STATUSES.get(entries.statusAt(i).ordinal()));
                if (values) {
                    OptionalDouble value = entries.valueAt(i);
                    row.writeField(value.isPresent() ? Double.toString(value.getAsDouble()) : "");
                }
                if (!sides.isEmpty()) {
                    row.writeField(sides);
                }
                row.endRecord();
            }
        }
        table.flush();
    }
}
