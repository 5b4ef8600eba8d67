package io.lpbasis.solvers.statustable;

/** A table of statuses with commas, or with the semicolons that spreadsheets save where the comma is the decimal mark. */
public final class CsvCodec extends StatusTableCodec {
    public CsvCodec() {
        super("csv", "A table of statuses, for spreadsheets and pandas", ",;");
    }
}
