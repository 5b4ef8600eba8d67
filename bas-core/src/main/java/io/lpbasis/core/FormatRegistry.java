package io.lpbasis.core;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.internal.FileName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The codecs and model readers that are installed, in the order in which they were found.
 *
 * @param discovered whether they come from a class loader, so that adding an artifact would bring more
 */
record FormatRegistry(
        List<Codec> codecs, List<ModelReader> modelReaders, List<Diagnostic> loadWarnings, boolean discovered) {
    /** A service loader that keeps failing may never come to an end. */
    private static final int MAX_FAILURES = 100;

    static FormatRegistry of(List<? extends Codec> codecs, List<? extends ModelReader> modelReaders) {
        List<Codec> accepted = new ArrayList<>();
        codecs.forEach(codec -> accept(codec, accepted));
        return new FormatRegistry(List.copyOf(accepted), List.copyOf(modelReaders), List.of(), false);
    }

    static FormatRegistry load(List<ClassLoader> loaders) {
        List<Codec> codecs = new ArrayList<>();
        List<ModelReader> modelReaders = new ArrayList<>();
        Set<Diagnostic> loadWarnings = new LinkedHashSet<>();
        Set<Class<?>> seen = new HashSet<>();
        for (ClassLoader loader : loaders) {
            Consumer<String> report = fault -> {
                String where = requireNonNullElse(loader.getName(), "");
                loadWarnings.add(Diagnostic.about(Severity.WARNING, where, "a plug-in is skipped: " + fault));
            };
            PluginInvoker.within(loader, () -> {
                loadEach(ServiceLoader.load(Codec.class, loader), seen, codec -> accept(codec, codecs), report);
                loadEach(ServiceLoader.load(ModelReader.class, loader), seen, modelReaders::add, report);
                return loader;
            });
        }
        return new FormatRegistry(List.copyOf(codecs), List.copyOf(modelReaders), List.copyOf(loadWarnings), true);
    }

    FormatRegistry with(Codec codec) {
        validate(codec);
        List<Codec> all = new ArrayList<>(codecs);
        put(codec, find(all, codec.name()), all);
        return new FormatRegistry(List.copyOf(all), modelReaders, loadWarnings, discovered);
    }

    FormatRegistry with(ModelReader reader) {
        List<ModelReader> all = new ArrayList<>(modelReaders);
        all.add(0, reader);
        return new FormatRegistry(codecs, List.copyOf(all), loadWarnings, discovered);
    }

    private static <T> void loadEach(
            ServiceLoader<T> services, Set<Class<?>> seen, Consumer<T> accept, Consumer<String> report) {
        Iterator<T> iterator = services.iterator();
        for (int failures = 0; failures < MAX_FAILURES; ) {
            String culprit = "";
            try {
                if (!iterator.hasNext()) {
                    return;
                }
                T service = iterator.next();
                culprit = service.getClass().getName() + ": ";
                // A loader also offers what its parent does.
                if (seen.add(service.getClass())) {
                    accept.accept(service);
                }
            } catch (RuntimeException | Error e) {
                failures++;
                report.accept(culprit + PluginInvoker.explain(e, "fix or remove it"));
            }
        }
    }

    private static void accept(Codec codec, List<Codec> accepted) {
        validate(codec);
        Codec holder = find(accepted, codec.name());
        if (holder != null && PluginInvoker.isPlugin(holder) == PluginInvoker.isPlugin(codec)) {
            throw new IllegalArgumentException("the name '" + codec.name() + "' is already in use");
        }
        // A later release may bring a format that a plug-in has long provided.
        if (holder == null || PluginInvoker.isPlugin(codec)) {
            put(codec, holder, accepted);
        }
    }

    private static void put(Codec codec, @Nullable Codec replaced, List<Codec> codecs) {
        if (replaced == null) {
            codecs.add(codec);
        } else {
            codecs.set(codecs.indexOf(replaced), codec);
        }
    }

    private static void validate(Codec codec) {
        String name = codec.name();
        if (name.isEmpty() || !name.chars().allMatch(FormatRegistry::isAllowedInName)) {
            throw new IllegalArgumentException(Text.quote(name) + " is not a format's name, which is in lower case");
        }
        // Asked now, so that a codec that cannot answer is left out and does not break later commands.
        List.of(codec.description(), codec.extensions(), codec.otherNames()).forEach(Objects::requireNonNull);
        List.of(codec.features(), codec.rowSides(), codec.dialectOf()).forEach(Objects::requireNonNull);
    }

    private static boolean isAllowedInName(int c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
    }

    private static @Nullable Codec find(List<Codec> codecs, String name) {
        for (Codec codec : codecs) {
            if (codec.name().equalsIgnoreCase(name)) {
                return codec;
            }
        }
        return null;
    }

    Optional<Codec> find(String name) {
        return Optional.ofNullable(find(codecs, name))
                .or(() -> codecs.stream()
                        .filter(codec -> codec.otherNames().contains(name.toLowerCase(Locale.ROOT)))
                        .findFirst());
    }

    /** Returns the format that a basis was read from. */
    Optional<Codec> sourceOf(Basis basis) {
        return Optional.ofNullable(basis.source).flatMap(this::find);
    }

    Codec named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no format " + Text.quote(name)
                        + "; use one of " + names() + MissingModuleAdvice.forBasisFormats(this)));
    }

    /** Lists the formats that hold a basis. Detection finds the solution files, which are many. */
    private String names() {
        return codecs.isEmpty()
                ? "(none is installed)"
                : codecs.stream()
                        .filter(codec -> !isBuiltInSolutionFormat(codec))
                        .map(Codec::name)
                        .collect(joining(", "));
    }

    /** Returns the codec that a file's name suggests. */
    Optional<Codec> byExtension(String fileName, Predicate<Codec> eligible) {
        Codec found = null;
        for (Codec codec : codecs) {
            if (hasExtension(fileName, codec) && eligible.test(codec) && (found == null || isPreferred(codec, found))) {
                found = codec;
            }
        }
        return Optional.ofNullable(found);
    }

    static boolean isPreferred(Codec codec, Codec over) {
        return (has(codec, Feature.DEFAULT_TARGET) && !has(over, Feature.DEFAULT_TARGET)) || givesWay(over, codec);
    }

    static boolean givesWay(Codec codec, Codec to) {
        return has(codec, Feature.SHARED_EXTENSION) && PluginInvoker.isPlugin(to) && !has(to, Feature.SHARED_EXTENSION);
    }

    static boolean hasExtension(String fileName, Codec codec) {
        return codec.extensions().contains(FileName.of(fileName).extension());
    }

    /** Returns the format that a file in the given one turns into when nothing else is asked for. */
    Codec defaultTarget(Codec source) {
        for (Codec codec : codecs) {
            if (codec.canWrite()
                    && has(codec, Feature.DEFAULT_TARGET)
                    && has(codec, Feature.DOCUMENT) != has(source, Feature.DOCUMENT)) {
                return codec;
            }
        }
        throw noTarget();
    }

    IllegalArgumentException noTarget() {
        return new IllegalArgumentException(
                "the output's format is not known; name one of " + names() + MissingModuleAdvice.forBasisFormats(this));
    }

    /** Migrates a basis that was stored before its dialect was known; see {@link Codec#adopt}. */
    Basis withInferredDialect(Basis basis) {
        boolean anyDialect = basis.source == null
                || sourceOf(basis).filter(FormatRegistry::mayHoldAnyDialect).isPresent();
        for (Codec codec : codecs) {
            boolean mayInfer = basis.dialect().isEmpty()
                    ? anyDialect
                    : basis.dialect().get().equals(codec.name()) && basis.rowSides() != codec.rowSides();
            Optional<Basis> inferred =
                    mayInfer ? PluginInvoker.call(codec, () -> codec.adopt(basis)) : Optional.empty();
            if (inferred.isPresent()) {
                return inferred.get();
            }
        }
        return basis;
    }

    /**
     * Works as {@link #withInferredDialect}. A basis from a solver's other format, such as its solution file, also gets
     * the dialect whose view that format shares.
     */
    Basis withSolversDialect(Basis saved) {
        Basis basis = withInferredDialect(saved);
        Optional<Codec> format = sourceOf(basis);
        if (basis.dialect().isPresent() || format.isEmpty()) {
            return basis;
        }
        List<Codec> alike = new ArrayList<>();
        try {
            filledBy(
                    format.get(),
                    new SolverView(
                            "", null, null, null, (name, view) -> find(name).ifPresent(alike::add)));
        } catch (PluginInvoker.BrokenException | BasisException needsModel) {
            return basis;
        }
        return alike.stream()
                .filter(solver -> solver.dialectOf().isPresent() && solver.rowSides() == basis.rowSides())
                .findFirst()
                .map(solver -> basis.toBuilder().dialect(solver.name()).build())
                .orElse(basis);
    }

    /** Drops a title that identifies some dialect, since the basis would later be mistaken for that solver's. */
    Basis withoutDialectTitle(Basis applied) {
        return withInferredDialect(applied).dialect().isEmpty()
                ? applied
                : applied.toBuilder().name(null).build();
    }

    /** Detection ranks these after the formats for bases, and never chooses one by its extension alone. */
    static boolean isBuiltInSolutionFormat(Codec codec) {
        return !codec.canWrite() && !PluginInvoker.isPlugin(codec);
    }

    /** A solver's own format never holds another solver's basis, whatever its title. */
    private static boolean mayHoldAnyDialect(Codec codec) {
        return has(codec, Feature.DOCUMENT) || has(codec, Feature.DEFAULT_TARGET) || PluginInvoker.isPlugin(codec);
    }

    boolean isSolverComment(String comment) {
        return codecs.stream().anyMatch(codec -> PluginInvoker.call(codec, () -> codec.isMark(comment)));
    }

    /** Returns how a codec's solver sees a model, or with no codec the model as it is. */
    SolverView view(@Nullable Codec codec, Model model) {
        SolverView view = newView(codec, model, model.names(Axis.COLUMN), model.names(Axis.ROW));
        return codec == null ? view : filledBy(codec, view);
    }

    /** Returns what can be said of a solver's view with no model, and only these names. */
    SolverView view(Codec codec, NameIndex columns, NameIndex rows) {
        return filledBy(codec, newView(codec, null, columns, rows));
    }

    /**
     * Returns whether a codec's view calls {@link SolverView#reverseRows}. Every read asks this, so the view gets no
     * model at first, which is quick. A view may insist on one, and must not fail the read for that.
     */
    boolean reversesRows(Codec codec, @Nullable Model model) {
        SolverView empty = newView(codec, null, null, null);
        try {
            // A plug-in's view may also call it only when it has a model.
            return filledBy(codec, empty).reversesRows
                    || (model != null && PluginInvoker.isPlugin(codec) && view(codec, model).reversesRows);
        } catch (PluginInvoker.BrokenException | BasisException needsModel) {
            return (model == null ? empty : view(codec, model)).reversesRows;
        }
    }

    private SolverView newView(
            @Nullable Codec codec, @Nullable Model model, @Nullable NameIndex columns, @Nullable NameIndex rows) {
        BiConsumer<String, SolverView> like = (name, shared) -> find(name).ifPresent(other -> other.view(shared));
        return new SolverView(codec == null ? "" : codec.name(), model, columns, rows, like);
    }

    private static SolverView filledBy(Codec codec, SolverView view) {
        if (!has(codec, Feature.DOCUMENT)) {
            PluginInvoker.call(codec, () -> {
                codec.view(view);
                return view;
            });
        }
        if (has(codec, Feature.POSITIONAL)) {
            // Its reader takes the names from the model.
            for (Axis axis : Axis.values()) {
                view.on(axis).renamed.clear();
                view.on(axis).aliases.clear();
            }
        }
        return view;
    }

    static boolean holdsPatches(Codec codec) {
        return has(codec, Feature.PATCHES) || has(codec, Feature.DOCUMENT);
    }

    static boolean has(Codec codec, Feature feature) {
        return codec.features().contains(feature);
    }
}
