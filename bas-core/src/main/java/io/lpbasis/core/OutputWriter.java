package io.lpbasis.core;

import static io.lpbasis.core.CoreAccess.CORE;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.AtomicFileWriter;
import io.lpbasis.core.internal.CompressionFormat;
import io.lpbasis.core.internal.FileName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes one basis: it picks the dialect, runs the {@link FeatureFilter}, calls the codec, and replaces the file. */
record OutputWriter(Settings settings, OutputTarget output, DiagnosticCollector problems) {
    /** Returns the format that the output asks for, by name or by its extension. */
    Optional<Codec> requestedFormat() {
        if (output.format() != null) {
            Codec codec = settings.formats.named(output.format());
            if (!codec.canWrite()) {
                throw new IllegalArgumentException("the format " + codec.name() + " is only read; write another");
            }
            return Optional.of(codec);
        }
        return output.path() == null
                ? Optional.empty()
                : settings.formats.byExtension(output.path().toString(), Codec::canWrite);
    }

    void requireNoModel() throws FileSystemException {
        if (output.path() != null) {
            OverwriteGuard.requireNoModel(settings, output.path());
        }
    }

    /** Takes a basis as it was given, and as it is after the model, if there is one, has been applied. */
    void write(Basis given, Basis applied, Codec format) throws IOException {
        Basis basis = prepared(applied, format);
        Codec codec = dialectFor(basis, format);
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
                            + " format is written, " + "which " + solver.name()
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
            hint(given, codec);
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

    /** Advises where the format that was implied may not be the one that is wanted. */
    private void hint(Basis given, Codec codec) {
        String name = output.path() == null ? "" : String.valueOf(output.path().getFileName());
        String extension = FileName.of(name, codec.extensions()).extension();
        boolean isDefault =
                FormatRegistry.has(codec, Feature.DEFAULT_TARGET) && !FormatRegistry.has(codec, Feature.DOCUMENT);
        List<String> formatsSharingExtension = formatsSharingExtension(codec, extension);
        if (!extension.isEmpty() && requestedFormat().isEmpty()) {
            settings.hints.accept("no format that is written has the extension ." + extension + ", so " + name + " is "
                    + codec.name() + "; name the format with " + problems.nameOf(Setting.OUTPUT_FORMAT)
                    + MissingModuleAdvice.forBasisFormats(settings.formats));
        } else if (!formatsSharingExtension.isEmpty()) {
            settings.hints.accept("several formats use the extension ." + extension + ", and " + name
                    + " is written as " + codec.name() + "; for " + String.join(", ", formatsSharingExtension)
                    + " or any other, name it with " + problems.nameOf(Setting.OUTPUT_FORMAT));
        } else if (isDefault && given.isComplete() && given.dialect().isEmpty()) {
            String others = settings.formats.codecs.stream()
                    .filter(other -> other.canWrite() && FormatRegistry.has(other, Feature.LISTS_EVERYTHING))
                    .map(Codec::name)
                    .collect(joining(", "));
            if (!others.isEmpty()) {
                settings.hints.accept("a basis that lists everything often comes from one of " + others
                        + ", and is written " + "here as " + codec.name()
                        + "; to go back to such a solver, name it with " + problems.nameOf(Setting.OUTPUT_FORMAT));
            }
        }
    }

    /** Returns the other formats that an extension may have meant. Nobody is surprised by a default or its dialect. */
    private List<String> formatsSharingExtension(Codec chosen, String extension) {
        if (FormatRegistry.has(chosen, Feature.DEFAULT_TARGET)
                || chosen.dialectOf().isPresent()) {
            return List.of();
        }
        return settings.formats.codecs.stream()
                .filter(other -> !other.equals(chosen)
                        && other.canWrite()
                        && other.extensions().contains(extension))
                .map(Codec::name)
                .toList();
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

    /** Returns the dialect that the basis came from, if it is one of the requested format. */
    private Codec dialectFor(Basis basis, Codec format) {
        Optional<String> family = Optional.of(format.name());
        if (basis.dialect().isEmpty()
                || settings.formats.codecs.stream()
                        .noneMatch(codec -> codec.dialectOf().equals(family))) {
            return format;
        }
        String name = basis.dialect().get();
        Optional<Codec> dialect =
                settings.formats.find(name).filter(codec -> codec.dialectOf().equals(family) && codec.canWrite());
        if (dialect.isEmpty()) {
            problems.warn(Text.quote(name) + " is not a dialect of " + format.name()
                    + ", so the standard one is written; correct the dialect, or name the solver with "
                    + problems.nameOf(Setting.OUTPUT_FORMAT));
        }
        return dialect.orElse(format);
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
        return new FormatDetector(settings, List.of(firstLine))
                .dialect(format)
                .name()
                .equals(codec.name());
    }
}
