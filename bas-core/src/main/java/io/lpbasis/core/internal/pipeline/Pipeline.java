package io.lpbasis.core.internal.pipeline;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Report;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.io.OutputTarget;
import io.lpbasis.core.internal.matching.BasisApplier;
import io.lpbasis.core.internal.matching.BasisValidator;
import io.lpbasis.core.internal.patch.PatchApplier;
import io.lpbasis.core.internal.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes one input from its bytes to an output. {@link #convert} shows every step; the other methods stop earlier. */
public final class Pipeline {
    private final Settings settings;
    private final InputReader reader;
    private final DiagnosticCollector problems;
    private final BasisApplier applier;

    public Pipeline(Settings settings, Input input) {
        this.settings = settings;
        reader = new InputReader(settings.forReading(), input);
        problems = reader.problems;
        applier = BasisApplier.choose(settings, problems);
    }

    public void convert(OutputTarget output) throws IOException {
        OutputWriter writer = new OutputWriter(settings, output, problems);
        Optional<Codec> requested = writer.formatChooser().requestedFormat();
        writer.requireNoModel();

        FileContent file = applier.read(reader);
        Basis saved = basisOf(file);
        Basis applied = applyToModel(file, saved);
        problems.throwIfFailed();

        Codec source = reader.codec().orElseThrow();
        writer.write(saved, applied, requested.orElseGet(() -> settings.formats.defaultTarget(source)));
    }

    /** Works as {@link #convert}, with patches applied in between. The default format is the input's own. */
    public void patch(List<Input> inputs, OutputTarget output) throws IOException {
        OutputWriter writer = new OutputWriter(settings, output, problems);
        Optional<Codec> requested = writer.formatChooser().requestedFormat();
        writer.requireNoModel();

        PatchApplier patching = new PatchApplier(settings, applier, basisOf(applier.read(reader)), true);
        problems.throwIfErrors();
        Basis saved = patching.header();
        List<Basis> patches = new ArrayList<>();
        for (Input input : inputs) {
            patches.add(new Pipeline(settings, input).readAsSaved());
        }
        if (output.path() != null) {
            OverwriteGuard.requireNoPatch(patches, output.path());
        }
        Basis patched = patching.apply(patches);
        problems.throwIfFailed();

        Codec source = reader.codec().orElseThrow();
        boolean asksForAnother = output.format() != null
                || (requested.isPresent() && !FormatRegistry.hasExtension(String.valueOf(output.path()), source));
        if (source.canWrite() && !asksForAnother) {
            new OutputWriter(settings, output.withFormat(source.name()), problems).write(saved, patched, source);
        } else {
            writer.write(saved, patched, requested.orElseGet(() -> settings.formats.defaultTarget(source)));
        }
    }

    private Basis basisOf(FileContent file) throws IOException {
        return file.holdsOnlyValues() ? applier.chooseBasis(file) : file.build();
    }

    /** A basis that was chosen from values is already a nonsingular basis of the model. */
    private Basis applyToModel(FileContent file, Basis saved) {
        return file.holdsOnlyValues() ? saved : applier.apply(saved);
    }

    /** Returns the basis, which is complete if there is a model. */
    public Basis read() throws IOException {
        FileContent file = applier.read(reader);
        return problems.finish(applyToModel(file, basisOf(file)));
    }

    public Basis readAsSaved() throws IOException {
        return problems.finish(basisOf(applier.read(reader)));
    }

    public Report check() throws IOException {
        try {
            FileContent file = applier.read(reader);
            Basis saved = basisOf(file);
            return new BasisValidator(settings, problems)
                    .check(saved, applyToModel(file, saved), reader.codec(), !file.holdsOnlyValues());
        } catch (BasisException reported) {
            return CORE.report(reader.codec().orElse(null), null, null, false, problems);
        }
    }
}
