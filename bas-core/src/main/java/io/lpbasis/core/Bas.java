package io.lpbasis.core;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Diagnostic.Setting;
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
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/**
 * Reads, writes, converts, checks and compares bases, in every format at hand.
 *
 * <p>It is immutable, so make one and share it between threads; each {@code with} method returns a changed copy.
 *
 * <p>A method throws {@link BasisException} if the input is invalid, does not fit the model or cannot be written in the
 * format asked for; {@link IllegalArgumentException} if there is no such format; and {@link IllegalStateException} if
 * a codec itself is broken.
 */
public final class Bas {
    private final Settings settings;

    private Bas(Settings settings) {
        this.settings = settings;
    }

    /** Finds the formats that the context class loader provides. */
    public static Bas load() {
        return load(requireNonNullElse(Thread.currentThread().getContextClassLoader(), Bas.class.getClassLoader()));
    }

    /**
     * Finds the formats that class loaders provide. A plug-in replaces the built-in format of its name. One that is
     * broken, or has the name of another plug-in, is left out.
     */
    public static Bas load(ClassLoader first, ClassLoader... others) {
        List<ClassLoader> loaders = new ArrayList<>(List.of(first));
        loaders.addAll(List.of(others));
        return new Bas(new Settings(FormatRegistry.load(loaders)));
    }

    /** Uses exactly these codecs, whose names must differ, and model readers. */
    public static Bas of(List<? extends Codec> codecs, ModelReader... modelReaders) {
        return new Bas(new Settings(FormatRegistry.of(codecs, List.of(modelReaders))));
    }

    /**
     * Adds a format, in place of any that has its name.
     *
     * @throws IllegalArgumentException if its {@link Codec#name} is not allowed
     */
    public Bas withCodec(Codec codec) {
        return with(changed -> changed.formats = settings.formats.with(codec));
    }

    /** Adds a format for models, which is asked before the others. */
    public Bas withModelReader(ModelReader reader) {
        return with(changed -> changed.formats = settings.formats.with(reader));
    }

    /** Returns the formats, in order of precedence. */
    public List<Codec> codecs() {
        return settings.formats.codecs();
    }

    /** Returns the format of a name, or of one of its {@link Codec#otherNames}, in any case. */
    public Codec codec(String name) {
        return settings.formats.named(name);
    }

    /** Returns a warning for each plug-in that {@link #load} left out. */
    public List<Diagnostic> loadWarnings() {
        return settings.formats.loadWarnings();
    }

    /**
     * Has every basis that is read, written, checked or compared go through a model first. What is read or written is
     * then the smallest patch, unless {@link #withFull} asks for the complete basis that {@link #apply} gives. {@link
     * Basis#statusOf} answers for any name either way.
     */
    public Bas withModel(Model model) {
        return with(changed -> changed.model = model);
    }

    /** With true, keeps a complete basis complete where it would otherwise be cut down to the smallest patch. */
    public Bas withFull(boolean full) {
        return with(changed -> changed.full = full);
    }

    /** With true, has {@link #readModel} keep the {@link Coefficients}, if the model's reader gives them. */
    public Bas withCoefficients(boolean coefficients) {
        return with(changed -> changed.coefficients = coefficients);
    }

    /**
     * Takes the model for one that has changed. The names that it lacks are dropped and not reported, unless they are
     * most, and a repair gets the rest before anything else does. {@code bas-analysis} has such a repair.
     */
    public Bas withRepair(Consumer<Overlap> repair) {
        return with(changed -> changed.repair = repair);
    }

    /**
     * Leaves the parts that match a pattern out of every name, in bases and in the model, before they are matched or
     * compared. A result has the model's names. Two names on one axis that become the same are an error.
     */
    public Bas withIgnored(Pattern parts) {
        return with(changed -> changed.ignored = parts);
    }

    /**
     * Has a basis made of any solution file that holds none, and a check look for a singular basis. Both take a model.
     * {@code Analysis.bas()} calls this.
     */
    public Bas withAlgebra(Algebra algebra) {
        return with(changed -> changed.algebra = algebra);
    }

    /** With true, makes any warning a failure. */
    public Bas withStrict(boolean strict) {
        return with(changed -> changed.strict = strict);
    }

    /** Reads within other limits than {@link Limits#DEFAULT}. */
    public Bas withLimits(Limits limits) {
        return with(changed -> changed.limits = limits);
    }

    /** Hands warnings to a listener, on the calling thread, in place of logging them to {@link System.Logger}. */
    public Bas withWarnings(Consumer<Diagnostic> listener) {
        return with(changed -> changed.warnings = listener);
    }

    /** Hands a listener, on the calling thread, advice about a result that is right but may not be the one wanted. */
    public Bas withHints(Consumer<String> listener) {
        return with(changed -> changed.hints = listener);
    }

    /** Tells a listener, on the calling thread, the size in bytes of each block that is read or written. */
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

    /** Reads a basis from a file, in whichever format it is. */
    public Basis read(Path file) throws IOException {
        return read(Input.of(file));
    }

    /** Reads a basis. {@link #withModel} says what a model does to it. */
    public Basis read(Input input) throws IOException {
        Basis basis = new Pipeline(settings, input).read();
        return settings.model == null || settings.full ? basis : basis.patch();
    }

    /** Reads a basis as its file has it. A model is not applied, and only lends its names to a file that has none. */
    public Basis readAsSaved(Input input) throws IOException {
        return new Pipeline(settings, input).readAsSaved();
    }

    /** Reads a model from a file. */
    public Model readModel(Path file) throws IOException {
        return readModel(Input.of(file));
    }

    /** Reads a model: its outline, or more {@link #withCoefficients}. */
    public Model readModel(Input input) throws IOException {
        InputReader reader = new InputReader(settings, input);
        return reader.problems.finish(reader.model());
    }

    /** Writes a basis to a file, in the format of its extension. */
    public void write(Basis basis, Path file) throws IOException {
        write(basis, Output.to(file));
    }

    /** Writes a basis. */
    public void write(Basis basis, Output output) throws IOException {
        DiagnosticCollector problems = settings.problems(basis.origin);
        OutputWriter writer = new OutputWriter(settings, output, problems);
        Codec format = writer.requestedFormat().orElseThrow(settings.formats::noTarget);
        writer.requireNoModel();
        writer.write(basis, ModelStep.choose(settings, problems).apply(basis), format);
    }

    /** Returns a basis as the text of a format. */
    public String writeString(Basis basis, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(basis, Output.to(bytes).withFormat(format));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(settings.charsetOf(codec(format)));
    }

    /**
     * Converts one file to another, in the format of its extension. The two may be the same file, unless it holds
     * something that would be lost, such as the values of a solution.
     */
    public void convert(Path from, Path to) throws IOException {
        convert(Input.of(from), Output.to(to));
    }

    /** Converts a basis. If the output implies no format, it gets the {@link #defaultTarget}. */
    public void convert(Input input, Output output) throws IOException {
        new Pipeline(settings, input).convert(output);
    }

    /**
     * Throws if a file holds a model, whatever its name, since writing a basis there would lose it. Every write checks
     * this; call it to know before the work starts.
     */
    public void requireReplaceable(Path file) throws FileSystemException {
        OverwriteGuard.requireNoModel(settings, file);
    }

    /** Returns whether a path is a regular file that starts as a model does. */
    public boolean isModel(Path file) {
        return InputReader.isModel(settings, file);
    }

    /** Reads the start of an input, and returns its format, or its dialect if it has one. */
    public Codec formatOf(Input input) throws IOException {
        return new InputReader(settings, input).detect();
    }

    /** Reads the start of an input, and returns the format that it is converted to when none is asked for. */
    public Codec defaultTarget(Input input) throws IOException {
        return settings.formats.defaultTarget(formatOf(input));
    }

    /** Finds every problem in a file. They are all in the report, and none is thrown. */
    public Report check(Input input) throws IOException {
        return new Pipeline(settings, input).check();
    }

    /** Finds every problem in a basis. */
    public Report check(Basis basis) {
        DiagnosticCollector problems = settings.problems(basis.origin);
        Basis applied = ModelStep.choose(settings, problems).apply(basis);
        return new BasisValidator(settings, problems).check(basis, applied, Optional.empty(), true);
    }

    /** Gives a warning about a basis as this gives its own: to the listener, or as a failure if it is strict. */
    public void warn(Basis about, String message) {
        DiagnosticCollector problems = settings.problems(about.origin);
        problems.warn(message);
        problems.finish();
    }

    /**
     * Applies a basis to a model, and returns the complete basis: the model's names in its order, with activity sides
     * and no dialect. A nonbasic column or row is put where its bounds allow, and one that the basis lacks gets the
     * standard status.
     */
    public Basis apply(Basis basis, Model model) {
        DiagnosticCollector problems = settings.problems(basis.origin);
        return problems.finish(ModelStep.choose(settings, model, problems).apply(basis));
    }

    /** Does as {@link #apply}, but refuses a basis that stands for no vertex, having superbasics or a wrong count. */
    public Basis applyAsVertex(Basis basis, Model model) {
        DiagnosticCollector problems = settings.problems(basis.origin);
        return problems.finish(ModelStep.choose(settings, model, problems).applyAsVertex(basis));
    }

    /** Applies a basis to a model and gives it other row sides. A patch comes back as the smallest patch. */
    public Basis convertRowSides(Basis basis, Model model, RowSides sides) {
        Basis converted = sides.convert(apply(basis, model), model);
        return basis.isComplete() ? converted : converted.patch();
    }

    /**
     * Compares two bases by meaning: order, pairing, values and standard statuses that are spelled out make no
     * difference. Bases whose row sides differ need {@link #withModel}.
     */
    public List<Difference> compare(Basis first, Basis second) {
        Model model = settings.model;
        return model == null ? differences(first, second) : differences(apply(first, model), apply(second, model));
    }

    /** Reads two bases, at the same time if that pays, and compares them. */
    public List<Difference> compare(Input first, Input second) throws IOException {
        try (BackgroundReader both = new BackgroundReader(settings, second)) {
            return differences(both.readFirst(first), both.readSecond());
        }
    }

    private List<Difference> differences(Basis oneGiven, Basis otherGiven) {
        Basis first = settings.formats.withInferredDialect(oneGiven);
        Basis second = settings.formats.withInferredDialect(otherGiven);
        if (first.rowSides() != second.rowSides()) {
            throw settings.problems(second.origin)
                    .fail("this basis has '" + second.rowSides() + "' row sides and the first has '" + first.rowSides()
                            + "', and comparing them needs the model; pass the model with " + nameOf(Setting.MODEL));
        }
        return Difference.between(first, keys(first), second, keys(second));
    }

    private Function<Axis, NameIndex> keys(Basis basis) {
        NameFilter keys = new NameFilter(settings.ignored, settings.problems(basis.origin));
        return axis -> keys.of(basis.statuses(axis).table.names, axis, "basis's");
    }
}
