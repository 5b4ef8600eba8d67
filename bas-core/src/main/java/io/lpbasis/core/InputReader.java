package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.TextDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** Opens one input, detects its format, and has the codec or model reader read it. */
final class InputReader {
    final DiagnosticCollector problems;

    private final Settings settings;
    private final Input input;
    private final InputOrigin source;
    private @Nullable Codec codec;

    InputReader(Settings settings, Input input) {
        this.settings = settings;
        this.input = input;
        source = InputOrigin.of(input);
        problems = settings.problems(source);
    }

    /** Returns the codec that was chosen, if it came to that. */
    Optional<Codec> codec() {
        return Optional.ofNullable(codec);
    }

    boolean isPositional() {
        return codec != null && FormatRegistry.has(codec, Feature.POSITIONAL);
    }

    /** Returns as much of the file as could be read. The {@link #problems} say whether that is all. */
    Draft read() throws IOException {
        return read(this::choose);
    }

    /** Works as {@link #read()}, with another way to choose the codec than detection. */
    Draft read(Function<TextInput, Codec> choice) throws IOException {
        return withText(text -> {
            Codec reader = choice.apply(text);
            Draft draft = new Draft(
                    problems, text, () -> new SolverViews(settings.formats).view(reader, text.requireModel()));
            draft.header().rowSides(reader.rowSides()).complete(FormatRegistry.has(reader, Feature.LISTS_EVERYTHING));
            if (reader.dialectOf().isPresent()) {
                draft.header().dialect(reader.name());
            } else {
                draft.header().source(reader.name());
            }
            fill(draft, reader, text);
            text.verifyChecksum();
            if (draft.holdsValues() || !reader.canWrite()) {
                draft.skip(draft.holdsValues() || reader instanceof SolutionCodec ? "values" : "format");
            }
            if (new SolverViews(settings.formats).reversesRows(reader, settings.model)) {
                draft.reverseRows();
            }
            return draft;
        });
    }

    /** If a codec fails on a file that none is sure of, the right one may be in a module that is missing. */
    private void fill(Draft draft, Codec reader, TextInput text) throws IOException {
        String missing = input.format == null ? MissingModuleAdvice.forBasisFormats(settings.formats) : "";
        boolean guessed = !missing.isEmpty() && !new FormatDetector(settings, text.peek()).isSurelyBasis();
        try {
            PluginInvoker.call(reader, () -> {
                reader.read(text, draft);
                return draft;
            });
        } catch (BasisException e) {
            if (!guessed || problems.errors() == 0) {
                throw e;
            }
        }
        if (guessed && problems.errors() > 0) {
            throw problems.fail("the file was read as " + reader.name() + ", which was a guess; correct it" + missing);
        }
    }

    Codec detect() throws IOException {
        return withText(this::choose);
    }

    static boolean isModel(Settings settings, Path file) {
        Settings silent = settings.silent();
        Input input = Input.of(file).withLegacyEncoding(ISO_8859_1);
        try {
            return Files.isRegularFile(file)
                    && new InputReader(silent, input)
                            .withText(text -> new FormatDetector(silent, text.peek()).isModel())
                    && !new InputReader(silent, input).isBasis();
        } catch (IOException | BasisException unreadable) {
            return false;
        }
    }

    /** A file that starts as a model does may yet be the basis of a plug-in whose extension it has. */
    private boolean isBasis() {
        try {
            return !read().holdsOnlyValues() && problems.errors() == 0;
        } catch (IOException | BasisException | PluginInvoker.BrokenException refused) {
            return false;
        }
    }

    Model model() throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(input.openBytes(), new CRC32());
                TextDecoder decoder = input.decode(bytes, problems.nameOf(Setting.ENCODING))) {
            TextInput text = textOf(decoder);
            FormatDetector detection = new FormatDetector(settings, text.peek());
            ModelReader reader = detection.modelReader().orElseThrow(() -> notAModel(detection));
            Model model = PluginInvoker.call(reader, () -> requireNonNull(reader.read(text), "it returned no model"));
            text.verifyChecksum();
            if (input.canBeReadAgain()) {
                // A reader may stop early, and the checksum must tell of any change to the file.
                bytes.transferTo(OutputStream.nullOutputStream());
            }
            return input.path == null
                    ? model
                    : model.readFrom(input.path, bytes.getChecksum().getValue());
        } catch (UncheckedIOException | IOException e) {
            throw namingFile(input.name, e);
        }
    }

    private BasisException notAModel(FormatDetector detection) {
        String missing = MissingModuleAdvice.forModelFormats(settings.formats);
        if (settings.formats.modelReaders().isEmpty()) {
            return problems.fail("no model reader is installed; add one" + missing);
        }
        String advice = "; pass the model that the solver read";
        if (detection.isSurelyBasis()) {
            return problems.fail("this is a basis, not a model" + advice);
        }
        return problems.fail(detection.refusal().orElse("this is not a model in a known format" + advice + missing));
    }

    private Codec choose(TextInput text) {
        Codec chosen = new FormatDetector(settings, text.peek()).codec(input, problems);
        codec = chosen;
        settings.formats
                .byExtension(input.name, any -> true)
                .filter(suggested ->
                        input.format == null && suggested.dialectOf().equals(Optional.of(chosen.name())))
                .ifPresent(dialect -> problems.warn("the extension is " + dialect.name()
                        + "'s, but the file lacks that solver's spacing and keywords, so it is read as plain "
                        + chosen.name() + "; if an editor removed them, use "
                        + problems.nameOf(Setting.INPUT_FORMAT, dialect.name())));
        return chosen;
    }

    private interface Work<T> {
        T with(TextInput text) throws IOException;
    }

    private <T> T withText(Work<T> work) throws IOException {
        try (TextDecoder decoder = input.decode(input.openBytes(), problems.nameOf(Setting.ENCODING))) {
            return work.with(textOf(decoder));
        } catch (UncheckedIOException | IOException e) {
            throw namingFile(input.name, e);
        }
    }

    private TextInput textOf(TextDecoder decoder) throws IOException {
        decoder.explainBinaryWith(new FormatDetector(settings, List.of())::refusalOfBinary);
        TextInput text =
                new TextInput(decoder, input, source.window(), problems, settings.model, settings.coefficients);
        text.requireContent();
        return text;
    }

    /** Returns the same failure, naming the file as the user did. */
    static IOException namingFile(String file, Exception thrown) {
        Throwable failure = thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
        IOException named;
        if (failure instanceof NoSuchFileException) {
            named = new NoSuchFileException(file, null, "no such file or folder");
        } else if (failure instanceof AccessDeniedException) {
            named = new AccessDeniedException(file, null, "permission denied");
        } else {
            String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
            named = new FileSystemException(file, null, reason);
        }
        named.initCause(failure);
        return named;
    }
}
