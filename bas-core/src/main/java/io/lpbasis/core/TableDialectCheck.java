package io.lpbasis.core;

import io.lpbasis.core.Diagnostic.Setting;
import java.util.Optional;

/**
 * Warns if a table means something else to the model than the solver's file that it may have been written from. A table
 * has no dialect. If its row sides are not activity, it was written without a model, and so is as some solver saw that.
 */
record TableDialectCheck(Settings settings, Model model, DiagnosticCollector problems) {
    /** Returns whether a basis was read from such a table. */
    static boolean lacksItsDialect(Basis basis, FormatRegistry formats) {
        return basis.rowSides() != RowSides.ACTIVITY
                && basis.dialect().isEmpty()
                && formats.sourceOf(basis)
                        .filter(format -> FormatRegistry.has(format, Feature.PATCHES))
                        .isPresent();
    }

    void check(Basis basis) {
        if (!lacksItsDialect(basis, settings.formats)) {
            return;
        }
        Optional<Basis> plain = applied(basis);
        for (Codec solver : settings.formats.codecs()) {
            if (solver.dialectOf().isPresent() && solver.rowSides() == basis.rowSides()) {
                applied(basis.toBuilder().dialect(solver.name()).build())
                        .filter(own ->
                                plain.filter(read -> hasSameStatuses(read, own)).isEmpty())
                        .ifPresent(own -> problems.warn("a table does not say which solver it is from, and "
                                + solver.name()
                                + " means another basis of this model by it; if it is that solver's, first convert it "
                                + "with " + problems.nameOf(Setting.OUTPUT_FORMAT, solver.name()) + " and no model"));
            }
        }
    }

    /** Returns nothing if the basis does not fit the model. */
    private Optional<Basis> applied(Basis basis) {
        DiagnosticCollector ignored = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.DEFAULT);
        ModelMatcher names = new ModelMatcher(settings, basis, model, ignored, false);
        return names.unmatched() > 0 || ignored.errors() > 0
                ? Optional.empty()
                : Optional.of(new SolverToModelMapper(settings.formats, names, ignored).map());
    }

    private static boolean hasSameStatuses(Basis one, Basis other) {
        return one.columns().hasSameEntries(other.columns()) && one.rows().hasSameEntries(other.rows());
    }
}
