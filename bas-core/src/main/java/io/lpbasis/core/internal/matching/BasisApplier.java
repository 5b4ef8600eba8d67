package io.lpbasis.core.internal.matching;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.settings.Settings;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Applies what a file holds to the model. The default methods are for a run that has no model. */
public interface BasisApplier {
    /** This is the only place that asks whether the user wants a repair. */
    static BasisApplier choose(Settings settings, DiagnosticCollector problems) {
        return settings.model == null ? new NoModelApplier(problems) : choose(settings, settings.model, problems);
    }

    static BasisApplier choose(Settings settings, Model model, DiagnosticCollector problems) {
        return settings.repair == null
                ? new SameModelApplier(settings, model, problems)
                : new ChangedModelApplier(settings, model, settings.repair, problems);
    }

    DiagnosticCollector problems();

    default FileContent read(InputReader reader) throws IOException {
        return reader.read();
    }

    /** Returns a complete basis of the model for a solution file that holds only values. */
    default Basis chooseBasis(FileContent file) throws IOException {
        throw problems()
                .fail(SolutionToBasis.noBasisIn(file) + problems().askForModel()
                        + ", and bas makes a basis from the values");
    }

    /** Returns the complete basis: the model's names in its order, with activity sides and no dialect. */
    default Basis apply(Basis saved) {
        return apply(saved, applied -> applied);
    }

    /** Works as {@link #apply(Basis)}, and edits the complete basis before any repair. */
    default Basis apply(Basis saved, UnaryOperator<Basis> edit) {
        return edit.apply(saved);
    }

    /** Works as {@link #apply(Basis)}, but reports an error if the result would not define a vertex. */
    default Basis applyAsVertex(Basis saved) {
        return apply(saved);
    }
}
