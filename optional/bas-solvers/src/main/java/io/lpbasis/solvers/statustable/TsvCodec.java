package io.lpbasis.solvers.statustable;

/** A table of statuses with tabs. */
public final class TsvCodec extends StatusTableCodec {
    public TsvCodec() {
        super("tsv", "A table of statuses, with tabs", "\t");
    }
}
