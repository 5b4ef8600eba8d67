package io.lpbasis.core.internal.pipeline;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.internal.AtomicFileWriter;
import io.lpbasis.core.internal.CompressionFormat;
import io.lpbasis.core.internal.FileName;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import io.lpbasis.core.internal.formats.BinaryCodecInvoker;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FormatDetector;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.formats.OutputFormatChooser;
import io.lpbasis.core.internal.formats.PluginInvoker;
import io.lpbasis.core.internal.io.EncodingOutput;
import io.lpbasis.core.internal.io.OutputTarget;
import io.lpbasis.core.internal.matching.TableDialectCheck;
import io.lpbasis.core.internal.matching.UnknownDialectCheck;
import io.lpbasis.core.internal.patch.Patches;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes one basis: it picks the dialect, runs the {@link FeatureFilter}, calls the codec, and replaces the file. */
public record OutputWriter(Settings settings, OutputTarget output, DiagnosticCollector problems) {

    public OutputFormatChooser formatChooser() {
        return new OutputFormatChooser(settings.formats, output, problems);
    }

    public void requireNoModel() throws FileSystemException {
        if (output.path() != null) {
            OverwriteGuard.requireNoModel(settings, output.path());
        }
    }

    /** Takes a basis as it was given, and as it is after the model, if there is one, has been applied. */
    public void write(Basis given, Basis applied, Codec format) throws IOException {
        Basis basis = prepared(applied, format);
        Codec codec = formatChooser().dialectFor(basis, format);
        if (FormatRegistry.has(codec, Feature.DOCUMENT)) {
            new UnknownDialectCheck(basis, settings.formats, problems).reportForDocument();
            new TableDialectCheck(basis, settings, problems).reportForDocument();
        }
        Basis filtered = new FeatureFilter(settings, codec, problems).filter(basis);
        problems.throwIfFailed();
        if (output.format() == null && settings.model != null) {
            new DialectFinder(settings.formats)
                    .withInferredDialect(given)
                    .dialect()
                    .flatMap(settings.formats::find)
                    .filter(solver -> solver.dialectOf().equals(Optional.of(codec.name())))
                    .filter(solver -> wouldMisread(solver, basis, filtered))
                    .ifPresent(solver -> problems.warn("with a model the standard " + codec.name()
                            + " format is written, which " + solver.name()
                            + " may misread here; for that solver, use "
                            + problems.nameOf(Setting.OUTPUT_FORMAT, solver.name())));
        }
        // A format that lists everything keeps the model's order.
        boolean unsorted = settings.canonical && settings.model != null && !filtered.isComplete();
        Basis written = unsorted ? Patches.sorted(filtered) : filtered;
        if (output.path() == null) {
            encode(written, codec, requireNonNull(output.stream()));
        } else {
            replace(output.path(), written, codec);
        }
        problems.finish();
        if (output.format() == null) {
            formatChooser().hint(given, codec);
        }
    }

    /** A solver's view goes by the model's order, so with a model the canonical form is sorted only after the filter. */
    private Basis prepared(Basis applied, Codec format) {
        if (settings.canonical) {
            Basis basis = new DialectFinder(settings.formats).withSolversDialect(applied);
            Basis bare = settings.model == null ? Patches.canonical(basis) : Patches.onlyStatuses(basis);
            // A solver finds its names only in their own encoding.
            return FormatRegistry.holdsPatches(format)
                    ? bare
                    : bare.toBuilder().encoding(basis.encoding().orElse(null)).build();
        }
        return FormatRegistry.has(format, Feature.DOCUMENT)
                ? applied
                : new DialectFinder(settings.formats).withInferredDialect(applied);
    }

    private boolean wouldMisread(Codec solver, Basis basis, Basis written) {
        try {
            DiagnosticCollector ignored = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.DEFAULT);
            Basis wanted = new FeatureFilter(settings, solver, ignored).filter(basis);
            return !AxisStorage.haveSameEntries(wanted, written)
                    || PluginInvoker.call(solver, () -> solver.misreadsParent(written));
        } catch (BasisException cannotHoldIt) {
            return true;
        }
    }

    private void replace(Path path, Basis basis, Codec codec) throws IOException {
        CompressionFormat compression =
                FileName.of(path.toString(), codec.extensions()).compression();
        try (AtomicFileWriter file = AtomicFileWriter.of(path)) {
            OutputStream stream = compression == null ? file.stream() : compression.compress(file.stream());
            encode(basis, codec, stream);
            // After a failure only the file is closed, since a compressor would throw the same exception again.
            stream.close();
            OverwriteGuard.requireInputKept(problems, path);
            // The output may be the input, whose lines cannot be quoted once it is replaced.
            problems.quoteLines();
            file.commit();
        } catch (IOException e) {
            throw InputReader.namingFile(path.toString(), e);
        }
    }

    private void encode(Basis basis, Codec codec, OutputStream sink) throws IOException {
        EncodingOutput bytes = new EncodingOutput(sink, settings.charsetOf(codec, basis), problems);
        TextOutput out = CORE.textOutput(bytes, basis, settings.model, line -> keepsDialect(codec, line));
        try {
            if (codec instanceof BinaryCodec binary) {
                new BinaryCodecInvoker(binary, problems).write(basis, out, bytes);
            } else {
                PluginInvoker.run(codec, () -> codec.write(basis, out));
            }
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        bytes.finish();
    }

    private boolean keepsDialect(Codec codec, Line firstLine) {
        Codec format = codec.dialectOf().flatMap(settings.formats::find).orElse(codec);
        return new FormatDetector(settings.forReading(), List.of(firstLine))
                .dialect(format)
                .name()
                .equals(codec.name());
    }
}
