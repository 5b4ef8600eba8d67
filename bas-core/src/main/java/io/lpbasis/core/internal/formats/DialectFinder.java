package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import java.util.Optional;

/** Finds the dialect of a basis that does not name one. */
public record DialectFinder(FormatRegistry formats) {
    /** Migrates a basis that was stored before its dialect was known; see {@link Codec#adopt}. */
    public Basis withInferredDialect(Basis basis) {
        boolean anyDialect = CORE.provenance(basis).format() == null
                || formats.sourceOf(basis).filter(this::mayHoldAnyDialect).isPresent();
        for (Codec codec : formats.codecs) {
            boolean mayInfer = basis.dialect().isEmpty()
                    ? anyDialect
                    : basis.dialect().get().equals(codec.name()) && basis.rowSides() != codec.rowSides();
            Optional<Basis> inferred =
                    mayInfer ? PluginInvoker.call(codec, () -> codec.adopt(basis)) : Optional.empty();
            if (inferred.isPresent()) {
                return inferred.get();
            }
        }
        return basis;
    }

    /**
     * Works as {@link #withInferredDialect}. A basis from a solver's other format, such as its solution file, also gets
     * the dialect whose view that format shares.
     */
    public Basis withSolversDialect(Basis saved) {
        Basis basis = withInferredDialect(saved);
        Optional<Codec> format = formats.sourceOf(basis);
        if (basis.dialect().isPresent() || format.isEmpty()) {
            return basis;
        }
        return new SolverViews(formats)
                .sharedWith(format.get()).stream()
                        .filter(solver -> solver.dialectOf().isPresent() && solver.rowSides() == basis.rowSides())
                        .findFirst()
                        .map(solver -> basis.toBuilder().dialect(solver.name()).build())
                        .orElse(basis);
    }

    /** Drops a title that identifies some dialect, since the basis would later be mistaken for that solver's. */
    public Basis withoutDialectTitle(Basis applied) {
        return withInferredDialect(applied).dialect().isEmpty()
                ? applied
                : applied.toBuilder().name(null).build();
    }

    /** A solver's own format never holds another solver's basis, whatever its title. */
    private boolean mayHoldAnyDialect(Codec codec) {
        return FormatRegistry.has(codec, Feature.DOCUMENT)
                || FormatRegistry.has(codec, Feature.DEFAULT_TARGET)
                || formats.isPlugin(codec);
    }
}
