package io.lpbasis.core;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.matching.BasisApplier;
import io.lpbasis.core.internal.matching.BasisValidator;
import io.lpbasis.core.internal.matching.ModelLoader;
import io.lpbasis.core.internal.matching.RowSideConverter;
import io.lpbasis.core.internal.patch.BasisComparer;
import io.lpbasis.core.internal.patch.PatchApplier;
import io.lpbasis.core.internal.patch.Patches;
import io.lpbasis.core.internal.pipeline.OutputWriter;
import io.lpbasis.core.internal.pipeline.OverwriteGuard;
import io.lpbasis.core.internal.pipeline.ParallelBasisReader;
import io.lpbasis.core.internal.pipeline.Pipeline;
import io.lpbasis.core.internal.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/**
 * Reads, writes, converts, checks, compares and patches bases. This is the place to start.
 *
 * <pre>{@code
 * Bas bas = Bas.load();
 * bas.convert(Path.of("examples/testprob.bas"), Path.of("testprob.yaml"));
 *
 * Basis basis = bas.read(Path.of("testprob.yaml"));
 * System.out.println(basis.columns()); // {ZTHREE=basic, XONE=upper}
 *
 * Model model = bas.readModel(Path.of("examples/testprob.mps"));
 * bas.withModel(model).write(basis, Output.to(Path.of("warm.bas")).withFormat("highs"));
 * }</pre>
 *
 * <p>An instance is immutable, so you can share it between threads. Each {@code with} method returns a changed copy.
 *
 * <p>The methods throw these exceptions:
 *
 * <ul>
 * <li>{@link BasisException} if the input is invalid, does not fit the model, or cannot be written in the format
 * <li>{@link IOException} if a file cannot be read or written
 * <li>{@link IllegalArgumentException} if no format has the given name
 * <li>{@link IllegalStateException} if a plug-in throws an unexpected exception
 * </ul>
 */
public final class Bas {
    private final Settings settings;

    private Bas(Settings settings) {
        this.settings = settings;
    }

    /** Returns an instance with every format that the thread's context class loader provides. */
    public static Bas load() {
        return load(requireNonNullElse(Thread.currentThread().getContextClassLoader(), Bas.class.getClassLoader()));
    }

    /**
     * Returns an instance with every format that the given class loaders provide.
     *
     * <p>A plug-in replaces a built-in format of the same name. A plug-in is skipped if it fails to load, or if another
     * plug-in has its name; {@link #loadWarnings} lists those.
     */
    public static Bas load(ClassLoader first, ClassLoader... others) {
        List<ClassLoader> loaders = new ArrayList<>(List.of(first));
        loaders.addAll(List.of(others));
        return new Bas(new Settings(FormatRegistry.load(loaders)));
    }

    /**
     * Returns an instance with exactly these codecs and model readers.
     *
     * @throws IllegalArgumentException if two codecs have the same name, or a name is not allowed
     */
    public static Bas of(List<? extends Codec> codecs, ModelReader... modelReaders) {
        return new Bas(new Settings(FormatRegistry.of(codecs, List.of(modelReaders))));
    }

    /**
     * Adds a format. It replaces any format of the same name.
     *
     * @throws IllegalArgumentException if its {@link Codec#name} is not allowed
     */
    public Bas withCodec(Codec codec) {
        return with(changed -> changed.formats = settings.formats.with(codec));
    }

    /** Adds a reader for models. It is tried before the other readers. */
    public Bas withModelReader(ModelReader reader) {
        return with(changed -> changed.formats = settings.formats.with(reader));
    }

    /** Returns the formats, in the order in which they were found. */
    public List<Codec> codecs() {
        return settings.formats.codecs;
    }

    /**
     * Returns the format that has this name, or has it among its {@link Codec#otherNames}. Case is ignored.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Codec codec(String name) {
        return settings.formats.named(name);
    }

    /** Returns a warning for each plug-in that {@link #load} skipped. */
    public List<Diagnostic> loadWarnings() {
        return settings.formats.loadWarnings;
    }

    /**
     * Sets the model. Every basis is then applied to it before it is returned, written, checked or compared. By default
     * there is no model.
     *
     * <p>The result lists only what differs from the standard basis, unless you call {@link #withFull}. {@link
     * Basis#statusOf} works for any name in both cases.
     */
    public Bas withModel(Model model) {
        return with(changed -> changed.model = model);
    }

    /**
     * Sets whether a result lists every row and column of the model. The default is false: a result lists only what
     * differs from the standard basis.
     */
    public Bas withFull(boolean full) {
        return with(changed -> {
            changed.full = full;
            changed.canonical &= !full;
        });
    }

    /**
     * Sets whether a result has the canonical form: the smallest patch, sorted by name, with nothing but the statuses,
     * the dialect and the row sides. The rest is dropped without a warning. The default is false.
     *
     * <p>Two bases of one solver that do not differ then give the same bytes. With a model, so do those of any solvers.
     * This and {@link #withFull} turn each other off.
     */
    public Bas withCanonical(boolean canonical) {
        return with(changed -> {
            changed.canonical = canonical;
            changed.full &= !canonical;
        });
    }

    /**
     * Sets whether {@link #readModel} keeps the {@link Coefficients}, which evaluating and repairing need. The default
     * is false, which saves time and memory.
     */
    public Bas withCoefficients(boolean coefficients) {
        return with(changed -> changed.coefficients = coefficients);
    }

    /**
     * Repairs each basis for a model that has changed since the basis was saved. Entries that the model no longer has
     * are dropped silently. If more than half are missing, the call fails.
     *
     * <p>Most programs call {@code Analysis.repairing} instead, which supplies the repair.
     *
     * @param repair changes statuses until the basis is valid for the model
     */
    public Bas withRepair(Consumer<Overlap> repair) {
        return with(changed -> changed.repair = repair);
    }

    /**
     * Removes the parts that match a pattern from every name, in bases and in the model, before names are matched or
     * compared. A result still has the model's full names. It is an error if two columns, or two rows, end up with the
     * same name.
     */
    public Bas withIgnored(Pattern parts) {
        return with(changed -> changed.ignored = parts);
    }

    /**
     * Enables two features that need a model: making a basis from a solution file that has only values, and detecting a
     * singular basis in {@link #check(Input)}.
     *
     * <p>Most programs call {@code Analysis.bas()} instead, which supplies the algebra.
     */
    public Bas withAlgebra(Algebra algebra) {
        return with(changed -> changed.algebra = algebra);
    }

    /** Sets whether a warning makes the call fail. The default is false. */
    public Bas withStrict(boolean strict) {
        return with(changed -> changed.strict = strict);
    }

    /** Sets the limits on input. The default is {@link Limits#DEFAULT}. */
    public Bas withLimits(Limits limits) {
        return with(changed -> changed.limits = limits);
    }

    /** Sends warnings to a listener, on the calling thread. By default they go to {@link System.Logger}. */
    public Bas withWarnings(Consumer<Diagnostic> listener) {
        return with(changed -> changed.warnings = listener);
    }

    /**
     * Sends hints to a listener, on the calling thread. A hint is advice about a result that is correct, but may not be
     * what the user wanted. By default hints are discarded.
     */
    public Bas withHints(Consumer<String> listener) {
        return with(changed -> changed.hints = listener);
    }

    /** Calls a listener, on the calling thread, with the size in bytes of each block that is read or written. */
    public Bas withProgress(LongConsumer listener) {
        return with(changed -> changed.progress = listener);
    }

    /**
     * Sets the names that messages use for settings, for a program that has its own flags or options. By default a
     * message names the Java method, as in "pass the model with Bas.withModel".
     *
     * @param names takes a setting and the value that the message advises, which is empty if it advises none
     */
    public Bas withSettingNames(BiFunction<Setting, String, String> names) {
        return with(changed -> changed.settingNames = names);
    }

    /** Returns the name that a message should use for a setting. See {@link #withSettingNames}. */
    public String nameOf(Setting setting) {
        return settings.settingNames.apply(setting, "");
    }

    private Bas with(Consumer<Settings> change) {
        Settings changed = settings.copy();
        change.accept(changed);
        return new Bas(changed);
    }

    /** Reads a basis from a file. The format is detected from the content. */
    public Basis read(Path file) throws IOException {
        return read(Input.of(file));
    }

    /** Reads a basis, and applies it to the model if {@link #withModel} has set one. */
    public Basis read(Input input) throws IOException {
        return asResult(new Pipeline(settings, input).read());
    }

    /**
     * Reads a basis without applying it to the model, so that it keeps the solver's names and row sides. The model is
     * only used for a file that has no names, or only values.
     */
    public Basis readAsSaved(Input input) throws IOException {
        return new Pipeline(settings, input).readAsSaved();
    }

    /** Reads a model from a file. The format is detected from the content. */
    public Model readModel(Path file) throws IOException {
        return readModel(Input.of(file));
    }

    /** Reads the names and bounds of a model, and its coefficients if {@link #withCoefficients} asks for them. */
    public Model readModel(Input input) throws IOException {
        return new ModelLoader(settings).read(input);
    }

    /**
     * Works as {@link #readModel(Input)}, for a basis that is read next. It keeps the coefficients if the basis is
     * a solution file, which saves a second read, or if the model is a stream, which has no second read. A program that
     * needs them itself calls {@link #withCoefficients}.
     */
    public Model readModelFor(Input model, Input basis) throws IOException {
        return new ModelLoader(settings).readFor(model, basis);
    }

    /**
     * Writes a basis to a file. The file's extension selects the format.
     *
     * @throws IllegalArgumentException if no format has that extension
     */
    public void write(Basis basis, Path file) throws IOException {
        write(basis, Output.to(file));
    }

    /**
     * Writes a basis, after applying it to the model if there is one. What the format cannot hold is dropped with a
     * warning, or is an error if the basis would change its meaning.
     *
     * @throws IllegalArgumentException if the output has neither a format nor a known extension
     */
    public void write(Basis basis, Output output) throws IOException {
        Settings settings = basis.provenance.isDifference() ? this.settings.forDifference() : this.settings;
        DiagnosticCollector problems = settings.problems(basis);
        OutputWriter writer = new OutputWriter(settings, output.target, problems);
        Codec format = writer.formatChooser().requestedFormat().orElseThrow(settings.formats::noTarget);
        writer.requireNoModel();
        writer.write(basis, BasisApplier.choose(settings, problems).apply(basis), format);
    }

    /**
     * Returns the text that {@link #write(Basis, Output)} would write.
     *
     * @param format a {@link Codec#name}, such as {@code "yaml"}
     * @throws IllegalArgumentException if the format is binary
     */
    public String writeString(Basis basis, String format) {
        if (FormatRegistry.isBinary(codec(format))) {
            throw new IllegalArgumentException("the format " + format + " is binary; write it to a file or a stream");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(basis, Output.to(bytes).withFormat(format));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(settings.charsetOf(codec(format), basis));
    }

    /**
     * Converts one file to another. The extension of {@code to} selects the format.
     *
     * <p>The two may be the same file, unless it holds something that would be lost, such as the values of a solution.
     */
    public void convert(Path from, Path to) throws IOException {
        convert(Input.of(from), Output.to(to));
    }

    /**
     * Converts a basis. If the output has neither a format nor a known extension, the {@link #defaultTarget} is
     * written.
     */
    public void convert(Input input, Output output) throws IOException {
        new Pipeline(settings, input).convert(output.target);
    }

    /**
     * Checks that a file can be overwritten with a basis. Every write does this itself; call it to check several files
     * before you start.
     *
     * @throws FileSystemException if the file holds a model, whatever its name
     */
    public void requireReplaceable(Path file) throws FileSystemException {
        OverwriteGuard.requireNoModel(settings, file);
    }

    /** Returns whether a path is a regular file whose first lines are those of a model. */
    public boolean isModel(Path file) {
        return InputReader.isModel(settings.forReading(), file);
    }

    /** Detects the format of an input from its first lines. For a BAS file, it returns the dialect. */
    public Codec formatOf(Input input) throws IOException {
        return new InputReader(settings.forReading(), input).detect();
    }

    /**
     * Returns the format that {@link #convert(Input, Output)} writes for an input when none is given: BAS for JSON and
     * YAML, and JSON for everything else. It reads the first lines of the input.
     */
    public Codec defaultTarget(Input input) throws IOException {
        return settings.formats.defaultTarget(formatOf(input));
    }

    /** Finds every problem in a file. Problems go into the report, and are not thrown. */
    public Report check(Input input) throws IOException {
        return new Pipeline(settings, input).check();
    }

    /** Finds every problem in a basis, and in how it fits the model if there is one. */
    public Report check(Basis basis) {
        DiagnosticCollector problems = settings.problems(basis);
        Basis applied = BasisApplier.choose(settings, problems).apply(basis);
        return new BasisValidator(settings, problems).check(basis, applied, Optional.empty(), true);
    }

    /**
     * Reports a warning about a basis in the same way as bas reports its own.
     *
     * @throws BasisException if {@link #withStrict} is on
     */
    public void warn(Basis about, String message) {
        DiagnosticCollector problems = settings.problems(about);
        problems.warn(message);
        problems.finish();
    }

    /**
     * Applies a basis to a model, and returns the complete basis. That has the model's names in the model's order,
     * {@link RowSides#ACTIVITY} and no dialect.
     *
     * <p>A nonbasic column or row is moved to a bound that it has. One that the basis does not list gets its {@link
     * Axis#standardStatus}.
     */
    public Basis apply(Basis basis, Model model) {
        DiagnosticCollector problems = settings.problems(basis);
        return problems.finish(BasisApplier.choose(settings, model, problems).apply(basis));
    }

    /**
     * Works as {@link #apply}, but fails if the basis has superbasic entries, or if its numbers of basic columns and
     * nonbasic rows differ. Such a basis does not define a vertex. After {@link #withRepair} it is repaired instead.
     */
    public Basis applyAsVertex(Basis basis, Model model) {
        DiagnosticCollector problems = settings.problems(basis);
        return problems.finish(BasisApplier.choose(settings, model, problems).applyAsVertex(basis));
    }

    /** Applies a basis to a model and converts it to other row sides. The result is complete only if the basis was. */
    public Basis convertRowSides(Basis basis, Model model, RowSides sides) {
        Basis converted = RowSideConverter.convert(apply(basis, model), sides, model);
        return basis.isComplete() ? converted : converted.patch();
    }

    /**
     * Returns the columns and rows whose status differs between two bases. Order, values and listed standard statuses
     * make no difference.
     *
     * @throws BasisException if the two have different row sides and there is no model
     */
    public List<Difference> compare(Basis first, Basis second) {
        return new BasisComparer(settings).differences(applied(first), applied(second));
    }

    /**
     * Reads two bases and compares them as {@link #compare(Basis, Basis)} does. Two large files are read in parallel.
     */
    public List<Difference> compare(Input first, Input second) throws IOException {
        try (ParallelBasisReader both = new ParallelBasisReader(settings, second)) {
            return new BasisComparer(settings).differences(both.readFirst(first), both.readSecond());
        }
    }

    /**
     * Reads any number of bases, and returns the columns and then the rows whose status is not the same in all. It keeps
     * the names and one byte for each status, and never more than one basis.
     *
     * @throws BasisException if they have different row sides and there is no model
     */
    public List<Disagreement> compare(List<Input> inputs) throws IOException {
        return new BasisComparer(settings).disagreements(inputs, input -> new Pipeline(settings, input).read());
    }

    /**
     * Returns the patch that leads from one basis to another. It lists what {@link #compare(Basis, Basis)} finds, with
     * the new status, even if that is the standard one. Only a superbasic entry has its value.
     *
     * <p>{@link #write(Basis, Output)} writes such a patch as it is, whatever the model. It refuses a format that cannot
     * {@linkplain Feature#PATCHES hold a patch}.
     *
     * @throws BasisException if the two have different row sides and there is no model
     */
    public Basis diff(Basis first, Basis second) {
        return new BasisComparer(settings).patch(applied(first), applied(second));
    }

    /** Reads two bases, and returns the patch that {@link #diff(Basis, Basis)} makes of them. */
    public Basis diff(Input first, Input second) throws IOException {
        try (ParallelBasisReader both = new ParallelBasisReader(settings, second)) {
            return new BasisComparer(settings).patch(both.readFirst(first), both.readSecond());
        }
    }

    /**
     * Applies patches to a base, in order. Any basis is a patch: what it lists replaces the base's status, and the rest
     * stays. An entry whose status changes loses its old value. The result has the base's header.
     *
     * <p>Read a patch with {@link #readAsSaved}. With a model, {@link #read(Input)} drops the standard statuses.
     *
     * @throws BasisException if the patches upset the balance of basic columns and nonbasic rows, if one has a name
     *     that the model lacks, or if one has other row sides than the base and there is no model
     */
    public Basis patch(Basis base, Basis... patches) {
        DiagnosticCollector problems = settings.problems(base);
        PatchApplier applier = new PatchApplier(settings, BasisApplier.choose(settings, problems), base, false);
        return asResult(problems.finish(applier.apply(List.of(patches))));
    }

    /**
     * Reads a base and patches, and writes what {@link #patch(Basis, Basis...)} makes of them. The format is the base's,
     * unless the output names another, or has the extension of another. The output may be the base, but not a patch.
     */
    public void patch(Input base, List<Input> patches, Output output) throws IOException {
        new Pipeline(settings, base).patch(patches, output.target);
    }

    private Basis applied(Basis basis) {
        return settings.model == null ? basis : apply(basis, settings.model);
    }

    private Basis asResult(Basis applied) {
        if (settings.canonical) {
            return Patches.canonical(new DialectFinder(settings.formats).withSolversDialect(applied));
        }
        return settings.model == null || settings.full ? applied : applied.patch();
    }
}
