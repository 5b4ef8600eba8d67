package io.lpbasis.core.internal.access;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Input;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Report;
import io.lpbasis.core.Solution;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.io.DecodedText;
import io.lpbasis.core.internal.io.EncodingOutput;
import io.lpbasis.core.internal.io.InputSource;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.ModelChange;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.values.ModelValues;
import io.lpbasis.core.internal.view.DeclaredView;
import java.lang.reflect.Constructor;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The hidden members of the public types, for the engine. Java shows a hidden member only within its package, and a
 * public one would be a promise to every program.
 */
public abstract class CoreAccess {
    /** The only instance. */
    public static final CoreAccess CORE = load();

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
    public abstract Text text(byte[] bytes, int from, int to);

    /** Returns the array that holds a text, from its {@link #offset} on. */
    public abstract byte[] bytes(Text text);

    public abstract int offset(Text text);

    public abstract AxisStorage table(Statuses entries);

    /** Builds a basis of these tables, without copying them. */
    public abstract Basis build(Basis.Builder header, AxisStorage columns, AxisStorage rows);

    public abstract Provenance provenance(Basis basis);

    public abstract Basis.Builder setProvenance(Basis.Builder builder, Provenance provenance);

    public abstract ModelStorage storage(Model model);

    public abstract InputSource source(Input input);

    public abstract TextInput textInput(
            DecodedText text, @Nullable Layout layout, @Nullable Model model, boolean coefficients);

    public abstract DecodedText decoded(TextInput text);

    public abstract TextOutput textOutput(
            EncodingOutput bytes, Basis basis, @Nullable Model model, Predicate<Line> keepsDialect);

    public abstract Draft draft(
            FileContent content, DiagnosticCollector problems, Runnable madeProgress, Supplier<DeclaredView> view);

    public abstract Solution solution(ModelValues values, Basis header, DiagnosticCollector problems);

    public abstract SolverView solverView(DeclaredView declared, BiConsumer<String, SolverView> others);

    public abstract Overlap overlap(Basis basis, Model model, ModelChange change);

    public abstract Report report(
            @Nullable Codec codec,
            @Nullable String dialect,
            @Nullable Basis basis,
            boolean singular,
            DiagnosticCollector problems);
}
