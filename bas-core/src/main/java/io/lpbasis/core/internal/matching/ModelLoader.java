package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a model's file, and decides when to keep the coefficients. Most work needs only names and bounds, so they are
 * read on demand: at once if a solution file is known to follow, and otherwise by reading the file again.
 */
public record ModelLoader(Settings settings) {
    public Model read(Input model) throws IOException {
        return read(settings, model);
    }

    public Model readFor(Input model, Input basis) throws IOException {
        if (settings.coefficients || !CORE.source(model).canBeReadAgain()) {
            return read(keepingCoefficients(), model);
        }
        // A warning about the objective must not reach a caller who has not asked for the objective.
        Settings ifClean = keepingCoefficients();
        ifClean.strict = true;
        try {
            if (CORE.source(basis).canBeReadAgain()
                    && new InputReader(settings.forReading().silent(), basis).detect() instanceof SolutionCodec) {
                return read(ifClean, model);
            }
        } catch (IOException | BasisException reportedInItsTurn) {
            // The plain reads of the model and of the basis report it, if it matters to them.
        }
        return read(model);
    }

    private static Model read(Settings settings, Input model) throws IOException {
        InputReader reader = new InputReader(settings.forReading(), model);
        return reader.problems.finish(reader.model());
    }

    /** Returns the model with its coefficients, unless there is no file to get them from. */
    Model withCoefficients(Model model, DiagnosticCollector problems) throws IOException {
        Optional<Path> file = CORE.storage(model).file().filter(Files::isRegularFile);
        if (model.coefficients().isPresent() || file.isEmpty() || settings.formats.modelReaders.isEmpty()) {
            return model;
        }
        InputReader reading = new InputReader(
                keepingCoefficients().forReading(), Input.of(file.get()).withLegacyEncoding(model.charset()));
        Model whole = reading.model();
        if (!CORE.storage(whole).isFromSameBytesAs(CORE.storage(model))) {
            throw problems.fail("the model's file has changed since it was read; run this again");
        }
        reading.problems.throwIfErrors();
        for (Axis axis : Axis.values()) {
            if (whole.size(axis) != model.size(axis)) {
                throw problems.fail("the model came out differently when it was read again for its coefficients; "
                        + "read it withCoefficients from the start");
            }
        }
        return whole;
    }

    private Settings keepingCoefficients() {
        Settings keeping = settings.copy();
        keeping.coefficients = true;
        return keeping;
    }
}
