package io.lpbasis.core;

/** Hands the hidden members of this package's types to the engine. */
final class HiddenMembers extends CoreAccess {
    @Override
    public Text text(byte[] bytes, int from, int to) {
        return new Text(bytes, from, to);
    }

    @Override
    public byte[] bytes(Text text) {
        return text.bytes;
    }

    @Override
    public int offset(Text text) {
        return text.from;
    }

    @Override
    public AxisStorage table(Statuses entries) {
        return entries.table;
    }

    @Override
    public Basis build(Basis.Builder header, AxisStorage columns, AxisStorage rows) {
        return header.tables(columns, rows).build();
    }

    @Override
    public Provenance provenance(Basis basis) {
        return basis.provenance;
    }

    @Override
    public Basis.Builder setProvenance(Basis.Builder builder, Provenance provenance) {
        return builder.provenance(provenance);
    }

    @Override
    public ModelStorage storage(Model model) {
        return model.storage;
    }
}
