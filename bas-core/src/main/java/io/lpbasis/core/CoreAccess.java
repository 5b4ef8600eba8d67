package io.lpbasis.core;

import java.lang.reflect.Constructor;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The hidden members of the public types, for the engine. Java shows a hidden member only within its package, and a
 * public one would be a promise to every program.
 */
abstract class CoreAccess {
    /** The only instance. */
    static final CoreAccess CORE = load();

    /** The class is hidden too, so it can only be found by its name. */
    private static CoreAccess load() {
        try {
            Constructor<?> constructor =
                    Class.forName("io.lpbasis.core.HiddenMembers").getDeclaredConstructor();
            constructor.setAccessible(true);
            return (CoreAccess) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("bas-core is incomplete", e);
        }
    }

    /** Wraps a range of bytes that nobody will write to again. */
    abstract Text text(byte[] bytes, int from, int to);

    /** Returns the array that holds a text, from its {@link #offset} on. */
    abstract byte[] bytes(Text text);

    abstract int offset(Text text);

    abstract AxisStorage table(Statuses entries);

    /** Builds a basis of these tables, without copying them. */
    abstract Basis build(Basis.Builder header, AxisStorage columns, AxisStorage rows);

    abstract Provenance provenance(Basis basis);

    abstract Basis.Builder setProvenance(Basis.Builder builder, Provenance provenance);

    abstract ModelStorage storage(Model model);

    abstract InputSource source(Input input);

    abstract TextInput textInput(
            DecodedText text, @Nullable Layout layout, @Nullable Model model, boolean coefficients);

    abstract DecodedText decoded(TextInput text);

    abstract TextOutput textOutput(
            EncodingOutput bytes, Basis basis, @Nullable Model model, Predicate<Line> keepsDialect);

    abstract Draft draft(
            FileContent content, DiagnosticCollector problems, Runnable madeProgress, Supplier<DeclaredView> view);

    abstract Solution solution(ModelValues values, Basis header, DiagnosticCollector problems);

    abstract SolverView solverView(DeclaredView declared, BiConsumer<String, SolverView> others);

    abstract Overlap overlap(Basis basis, Model model, ModelChange change);

    abstract Report report(
            @Nullable Codec codec,
            @Nullable String dialect,
            @Nullable Basis basis,
            boolean singular,
            DiagnosticCollector problems);
}
