package io.lpbasis.core.internal.matching;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.util.Optional;

/**
 * Reports a table that may mean something else than the solver's file that it was written from. A table
 * has no dialect. If its row sides are not activity, it was written without a model, and so is as some solver saw that.
 */
public record TableDialectCheck(Basis basis, Settings settings, DiagnosticCollector problems) {
    private static final String CAUSE = "a table does not say which solver it is from, and ";

    /** A document has a key for the dialect, so the user can supply what the table lacks. */
    public void reportForDocument() {
        if (!settings.canonical && lacksItsDialect()) {
            problems.hint(CAUSE + "solvers with '" + basis.rowSides()
                    + "' row sides may differ on ranged rows; name the solver in the key 'dialect'");
        }
    }

    /** Warns of each solver that means another basis of this model by the table. */
    void reportForModel(Model model) {
        if (!lacksItsDialect()) {
            return;
        }
        Optional<Basis> plain = applied(basis, model);
        for (Codec solver : settings.formats.codecs) {
            if (solver.dialectOf().isPresent() && solver.rowSides() == basis.rowSides()) {
                applied(basis.toBuilder().dialect(solver.name()).build(), model)
                        .filter(own -> plain.filter(read -> AxisStorage.haveSameEntries(read, own))
                                .isEmpty())
                        .ifPresent(own -> problems.warn(CAUSE
                                + solver.name()
                                + " means another basis of this model by it; if it is that solver's, first convert it "
                                + "with " + problems.nameOf(Setting.OUTPUT_FORMAT, solver.name()) + " and no model"));
            }
        }
    }

    private boolean lacksItsDialect() {
        return basis.rowSides() != RowSides.ACTIVITY
                && basis.dialect().isEmpty()
                && settings.formats
                        .sourceOf(basis)
                        .filter(format -> FormatRegistry.has(format, Feature.PATCHES))
                        .isPresent();
    }

    /** Returns nothing if the basis does not fit the model. */
    private Optional<Basis> applied(Basis candidate, Model model) {
        DiagnosticCollector ignored = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.DEFAULT);
        NameMatcher names = new NameMatcher(settings, candidate, model, ignored, false);
        return names.unmatched() > 0 || ignored.errors() > 0
                ? Optional.empty()
                : Optional.of(new SolverToModelMapper(settings.formats, names, ignored).map());
    }
}
