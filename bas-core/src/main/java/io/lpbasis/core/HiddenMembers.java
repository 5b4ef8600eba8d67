package io.lpbasis.core;

import io.lpbasis.core.internal.access.CoreAccess;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.io.DecodedText;
import io.lpbasis.core.internal.io.EncodingOutput;
import io.lpbasis.core.internal.io.InputSource;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.ModelChange;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.values.ModelValues;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the hidden members of this package's types to the engine. */
final class HiddenMembers implements CoreAccess {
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

    @Override
    public InputSource source(Input input) {
        return input.source;
    }

    @Override
    public TextInput textInput(DecodedText text, @Nullable Layout layout, @Nullable Model model, boolean coefficients) {
        return new TextInput(text, layout, model, coefficients);
    }

    @Override
    public DecodedText decoded(TextInput text) {
        return text.decoded;
    }

    @Override
    public TextOutput textOutput(
            EncodingOutput bytes, Basis basis, @Nullable Model model, Predicate<Line> keepsDialect) {
        return new TextOutput(bytes, basis, model, keepsDialect);
    }

    @Override
    public Draft draft(
            FileContent content, DiagnosticCollector problems, Runnable madeProgress, Supplier<DeclaredView> view) {
        return new Draft(content, problems, madeProgress, view);
    }

    @Override
    public Solution solution(ModelValues values, Basis header, DiagnosticCollector problems) {
        return new Solution(values, header, problems);
    }

    @Override
    public SolverView solverView(DeclaredView declared, BiConsumer<String, SolverView> others) {
        return new SolverView(declared, others);
    }

    @Override
    public Overlap overlap(Basis basis, Model model, ModelChange change) {
        return new Overlap(basis, model, change);
    }

    @Override
    public Report report(
            @Nullable Codec codec,
            @Nullable String dialect,
            @Nullable Basis basis,
            boolean singular,
            DiagnosticCollector problems) {
        return new Report(codec, dialect, basis, singular, problems);
    }
}
