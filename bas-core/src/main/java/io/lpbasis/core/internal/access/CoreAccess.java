package io.lpbasis.core.internal.access;

import static java.util.Objects.requireNonNull;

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
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.ModelChange;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.values.ModelValues;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The hidden members of the public types, for the engine. Java shows a hidden member only within its package, and a
 * public one would be a promise to every program.
 */
public interface CoreAccess {
    /** The only instance. */
    CoreAccess CORE = Registration.await();

    /** Wraps a range of bytes that nobody will write to again. */
    Text text(byte[] bytes, int from, int to);

    /** Returns the array that holds a text, from its {@link #offset} on. */
    byte[] bytes(Text text);

    int offset(Text text);

    AxisStorage table(Statuses entries);

    /** Builds a basis of these tables, without copying them. */
    Basis build(Basis.Builder header, AxisStorage columns, AxisStorage rows);

    Provenance provenance(Basis basis);

    Basis.Builder setProvenance(Basis.Builder builder, Provenance provenance);

    ModelStorage storage(Model model);

    InputSource source(Input input);

    TextInput textInput(DecodedText text, @Nullable Layout layout, @Nullable Model model, boolean coefficients);

    DecodedText decoded(TextInput text);

    TextOutput textOutput(EncodingOutput bytes, Basis basis, @Nullable Model model, Predicate<Line> keepsDialect);

    Draft draft(FileContent content, DiagnosticCollector problems, Runnable madeProgress, Supplier<DeclaredView> view);

    Solution solution(ModelValues values, Basis header, DiagnosticCollector problems);

    SolverView solverView(DeclaredView declared, BiConsumer<String, SolverView> others);

    Overlap overlap(Basis basis, Model model, ModelChange change);

    Report report(
            @Nullable Codec codec,
            @Nullable String dialect,
            @Nullable Basis basis,
            boolean singular,
            DiagnosticCollector problems);

    /** The implementation is hidden too, so {@link Text} hands it over when its class is initialised. */
    final class Registration {
        private static @Nullable CoreAccess registered;

        private Registration() {}

        public static void register(CoreAccess access) {
            registered = access;
        }

        private static CoreAccess await() {
            try {
                MethodHandles.lookup().ensureInitialized(Text.class);
            } catch (IllegalAccessException impossible) {
                throw new AssertionError(impossible);
            }
            return requireNonNull(registered);
        }
    }
}
