package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.TextDecoder;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.ByteInput;
import io.lpbasis.core.internal.io.DecodedText;
import io.lpbasis.core.internal.io.InputOrigin;
import io.lpbasis.core.internal.io.InputSource;
import io.lpbasis.core.internal.storage.Provenance;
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
import java.util.StringJoiner;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** Opens one input, detects its format, and has the codec or model reader read it. */
public final class InputReader {
    public final DiagnosticCollector problems;

    private final ReadSettings settings;
    private final InputSource input;
    private final InputOrigin source;
    private @Nullable Codec codec;

    public InputReader(ReadSettings settings, Input input) {
        this.settings = settings;
        this.input = CORE.source(input);
        source = InputOrigin.of(this.input);
        problems = new DiagnosticCollector(source, settings.reporting());
    }

    /** Returns the codec that was chosen, if it came to that. */
    public Optional<Codec> codec() {
        return Optional.ofNullable(codec);
    }

    public boolean isPositional() {
        return codec != null && FormatRegistry.has(codec, Feature.POSITIONAL);
    }

    /**
     * Returns as much of the file as could be read. The {@link #problems} say whether that is all. Bytes and text part
     * here.
     */
    public FileContent read() throws IOException {
        return withBytes(bytes -> {
            Optional<BinaryCodec> binary = chooseBinary(bytes);
            if (binary.isPresent()) {
                return readBytes(binary.get(), new ByteInput(bytes, problems));
            }
            TextInput text = textOf(bytes);
            return readText(choose(text), text);
        });
    }

    /** Works as {@link #read()}, with a text codec that is not detected. */
    FileContent readAs(Codec reader) throws IOException {
        return withBytes(bytes -> readText(reader, textOf(bytes)));
    }

    private FileContent readBytes(BinaryCodec reader, ByteInput bytes) throws IOException {
        FileContent content = start(reader);
        new BinaryCodecInvoker(reader, problems).read(bytes, draft(content, reader, bytes::madeProgress));
        return finish(content, reader);
    }

    private FileContent readText(Codec reader, TextInput text) throws IOException {
        FileContent content = start(reader);
        fill(content, reader, text);
        CORE.decoded(text).verifyChecksum();
        if (!FormatRegistry.holdsPatches(reader) && !text.charset().equals(UTF_8)) {
            content.header.encoding(text.charset());
        }
        return finish(content, reader);
    }

    private FileContent start(Codec reader) {
        boolean isDialect = reader.dialectOf().isPresent();
        FileContent content = new FileContent(new Provenance(source, isDialect ? null : reader.name(), false));
        content.header
                .dialect(isDialect ? reader.name() : null)
                .rowSides(reader.rowSides())
                .complete(FormatRegistry.has(reader, Feature.LISTS_EVERYTHING));
        return content;
    }

    private Draft draft(FileContent content, Codec reader, Runnable madeProgress) {
        return CORE.draft(
                content,
                problems,
                madeProgress,
                () -> new SolverViews(settings.formats()).view(reader, problems.requireModel(settings.model())));
    }

    private FileContent finish(FileContent content, Codec reader) {
        boolean holdsValues = content.holdsValues();
        if (holdsValues || !reader.canWrite()) {
            source.skip(holdsValues || reader instanceof SolutionCodec ? "values" : "format", text -> true);
        }
        if (new SolverViews(settings.formats()).reversesRows(reader, settings.model())) {
            content.reverseRows();
        }
        return content;
    }

    /** If a codec fails on a file that none is sure of, the right one may be missing, or may need the extension. */
    private void fill(FileContent content, Codec reader, TextInput text) throws IOException {
        boolean stated = input.format() != null || FormatRegistry.isKnownByExtension(input.name(), reader);
        String extensions = stated || FormatRegistry.hasExtension(input.name(), reader) ? "" : adviceOnExtensions();
        String missing = stated ? "" : MissingModuleAdvice.forBasisFormats(settings.formats()) + extensions;
        boolean guessed = !missing.isEmpty() && !new FormatDetector(settings.silent(), text.peek()).isSurelyBasis();
        try {
            PluginInvoker.run(reader, () -> reader.read(text, draft(content, reader, text::madeProgress)));
        } catch (BasisException e) {
            if (!guessed || problems.errors() == 0) {
                throw e;
            }
        }
        String guess = "the file was read as " + reader.name() + ", which was a guess";
        if (guessed && problems.errors() > 0) {
            throw problems.fail(guess + "; correct it" + missing);
        } else if (guessed && !extensions.isEmpty() && content.holdsOnlyValues() && settings.model() == null) {
            // Much passes for a table of values, and then the model that is asked for next would not help.
            problems.error(guess + extensions);
        }
    }

    private String adviceOnExtensions() {
        StringJoiner others = new StringJoiner(
                " or ",
                ". If it is ",
                ", which is known only by its extension, name that with " + problems.nameOf(Setting.INPUT_FORMAT));
        for (Codec other : settings.formats().codecs) {
            if (FormatRegistry.has(other, Feature.KNOWN_BY_EXTENSION)) {
                others.add(other.name());
            }
        }
        return others.setEmptyValue("").toString();
    }

    public Codec detect() throws IOException {
        return withBytes(bytes -> {
            Optional<BinaryCodec> binary = chooseBinary(bytes);
            return binary.isPresent() ? binary.get() : choose(textOf(bytes));
        });
    }

    public static boolean isModel(ReadSettings settings, Path file) {
        ReadSettings silent = settings.silent();
        Input input = Input.of(file).withLegacyEncoding(ISO_8859_1);
        InputReader reader = new InputReader(silent, input);
        try {
            return Files.isRegularFile(file)
                    && reader.withBytes(bytes ->
                            new FormatDetector(silent, reader.textOf(bytes).peek()).isModel())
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

    public Model model() throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(input.opener().open(), new CRC32());
                DecompressingReader content = new DecompressingReader(bytes)) {
            TextInput text = textOf(content);
            FormatDetector detection = new FormatDetector(settings, text.peek());
            ModelReader reader = detection.modelReader().orElseThrow(() -> notAModel(detection));
            Model model = PluginInvoker.call(reader, () -> requireNonNull(reader.read(text), "it returned no model"));
            CORE.decoded(text).verifyChecksum();
            if (input.canBeReadAgain()) {
                // A reader may stop early, and the checksum must tell of any change to the file.
                bytes.transferTo(OutputStream.nullOutputStream());
            }
            if (input.path() != null) {
                CORE.storage(model).setSource(input.path(), bytes.getChecksum().getValue());
            }
            return model;
        } catch (UncheckedIOException | IOException e) {
            throw namingFile(input.name(), e);
        }
    }

    private BasisException notAModel(FormatDetector detection) {
        String missing = MissingModuleAdvice.forModelFormats(settings.formats());
        if (settings.formats().modelReaders.isEmpty()) {
            return problems.fail("no model reader is installed; add one" + missing);
        }
        String advice = "; pass the model that the solver read";
        if (detection.isSurelyBasis()) {
            return problems.fail("this is a basis, not a model" + advice);
        }
        return problems.fail(detection.refusal().orElse("this is not a model in a known format" + advice + missing));
    }

    private Optional<BinaryCodec> chooseBinary(DecompressingReader bytes) throws IOException {
        Optional<BinaryCodec> chosen = new BinaryFormatDetector(settings, input).codec(bytes, problems);
        codec = chosen.orElse(null);
        return chosen;
    }

    private Codec choose(TextInput text) {
        Codec chosen = new FormatDetector(settings, text.peek()).codec(input, problems);
        codec = chosen;
        settings.formats()
                .byExtension(input.name(), any -> true)
                .filter(suggested ->
                        input.format() == null && suggested.dialectOf().equals(Optional.of(chosen.name())))
                .ifPresent(dialect -> problems.warn("the extension is " + dialect.name()
                        + "'s, but the file lacks that solver's spacing and keywords, so it is read as plain "
                        + chosen.name() + "; if an editor removed them, use "
                        + problems.nameOf(Setting.INPUT_FORMAT, dialect.name())));
        return chosen;
    }

    private interface Work<T> {
        T with(DecompressingReader bytes) throws IOException;
    }

    private <T> T withBytes(Work<T> work) throws IOException {
        try (DecompressingReader bytes = new DecompressingReader(input.opener().open())) {
            return work.with(bytes);
        } catch (UncheckedIOException | IOException e) {
            throw namingFile(input.name(), e);
        }
    }

    private TextInput textOf(DecompressingReader bytes) throws IOException {
        TextDecoder decoder = input.decode(bytes, problems.nameOf(Setting.ENCODING));
        decoder.explainBinaryWith(new FormatDetector(settings, List.of())::refusalOfBinary);
        TextInput text = CORE.textInput(
                new DecodedText(decoder, source.window(), problems),
                input.layout(),
                settings.model(),
                settings.coefficients());
        if (!text.peek().iterator().hasNext()) {
            // Reading the blank lines makes the limits speak, if that is why the look ahead stopped.
            text.nextNonBlankLine();
            throw problems.fail("the file is empty; check that the program which wrote it has finished");
        }
        return text;
    }

    /** Returns the same failure, naming the file as the user did. */
    public static IOException namingFile(String file, Exception thrown) {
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
