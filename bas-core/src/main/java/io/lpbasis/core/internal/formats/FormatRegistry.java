package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Feature;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.core.internal.FileName;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The codecs and model readers that are installed, and what kind each codec is. */
public final class FormatRegistry {
    /** A service loader that keeps failing may never come to an end. */
    private static final int MAX_FAILURES = 100;

    /** In the order in which they were found. */
    public final List<Codec> codecs;

    /** In the order in which they are asked for a dialect. */
    final List<Codec> codecsWithPluginsFirst;

    /** In the order in which they are asked: the plug-ins first. */
    public final List<ModelReader> modelReaders;

    public final List<Diagnostic> loadWarnings;

    /** Whether they come from a class loader, so that adding an artifact would bring more. */
    final boolean discovered;

    private final IdentityHashMap<Codec, Kind> kinds = new IdentityHashMap<>();

    enum Kind {
        /** A built-in format that holds a basis. */
        BASIS,
        /** A built-in solution file. Detection ranks these last, and never chooses one by its extension alone. */
        SOLUTION,
        /** Any format that does not come with bas. */
        PLUGIN;

        static Kind of(Codec codec) {
            return !(codec instanceof BuiltIn) ? PLUGIN : codec instanceof SolutionCodec ? SOLUTION : BASIS;
        }
    }

    private FormatRegistry(
            List<Codec> codecs,
            List<? extends ModelReader> modelReaders,
            Collection<Diagnostic> loadWarnings,
            boolean discovered) {
        this.codecs = List.copyOf(codecs);
        this.codecsWithPluginsFirst = pluginsFirst(codecs);
        this.modelReaders = pluginsFirst(modelReaders);
        this.loadWarnings = List.copyOf(loadWarnings);
        this.discovered = discovered;
        for (Codec codec : codecs) {
            kinds.put(codec, Kind.of(codec));
        }
    }

    public static FormatRegistry of(List<? extends Codec> codecs, List<? extends ModelReader> modelReaders) {
        List<Codec> accepted = new ArrayList<>();
        codecs.forEach(codec -> accept(codec, accepted));
        return new FormatRegistry(accepted, modelReaders, List.of(), false);
    }

    public static FormatRegistry load(List<ClassLoader> loaders) {
        List<Codec> codecs = new ArrayList<>();
        List<ModelReader> modelReaders = new ArrayList<>();
        Set<Diagnostic> loadWarnings = new LinkedHashSet<>();
        Set<Class<?>> seen = new HashSet<>();
        for (ClassLoader loader : loaders) {
            Consumer<String> report = fault -> {
                String where = requireNonNullElse(loader.getName(), "");
                loadWarnings.add(DiagnosticCollector.about(where, Severity.WARNING, "a plug-in is skipped: " + fault));
            };
            PluginInvoker.within(loader, () -> {
                loadEach(ServiceLoader.load(Codec.class, loader), seen, codec -> accept(codec, codecs), report);
                loadEach(ServiceLoader.load(ModelReader.class, loader), seen, modelReaders::add, report);
                return loader;
            });
        }
        return new FormatRegistry(codecs, modelReaders, loadWarnings, true);
    }

    public FormatRegistry with(Codec codec) {
        validate(codec);
        List<Codec> all = new ArrayList<>(codecs);
        put(codec, find(all, codec.name()), all);
        return new FormatRegistry(all, modelReaders, loadWarnings, discovered);
    }

    public FormatRegistry with(ModelReader reader) {
        List<ModelReader> all = new ArrayList<>(modelReaders);
        all.add(0, reader);
        return new FormatRegistry(codecs, all, loadWarnings, discovered);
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
        boolean isPlugin = Kind.of(codec) == Kind.PLUGIN;
        if (holder != null && (Kind.of(holder) == Kind.PLUGIN) == isPlugin) {
            throw new IllegalArgumentException("the name '" + codec.name() + "' is already in use");
        }
        // A later release may bring a format that a plug-in has long provided.
        if (holder == null || isPlugin) {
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

    private static <T> List<T> pluginsFirst(List<? extends T> formats) {
        List<T> sorted = new ArrayList<>();
        int plugins = 0;
        for (T format : formats) {
            sorted.add(format instanceof BuiltIn ? sorted.size() : plugins++, format);
        }
        return List.copyOf(sorted);
    }

    boolean isPlugin(Codec codec) {
        return kinds.get(codec) == Kind.PLUGIN;
    }

    boolean isSolutionFormat(Codec codec) {
        return kinds.get(codec) == Kind.SOLUTION;
    }

    public Optional<Codec> find(String name) {
        return Optional.ofNullable(find(codecs, name))
                .or(() -> codecs.stream()
                        .filter(codec -> codec.otherNames().contains(name.toLowerCase(Locale.ROOT)))
                        .findFirst());
    }

    /** Returns the format that a basis was read from. */
    public Optional<Codec> sourceOf(Basis basis) {
        return Optional.ofNullable(CORE.provenance(basis).format()).flatMap(this::find);
    }

    public Codec named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no format " + Text.quote(name)
                        + "; use one of " + names() + MissingModuleAdvice.forBasisFormats(this)));
    }

    /** Lists the formats that hold a basis. Detection finds the solution files, which are many. */
    private String names() {
        return codecs.isEmpty()
                ? "(none is installed)"
                : codecs.stream()
                        .filter(codec -> !isSolutionFormat(codec))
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

    boolean isPreferred(Codec codec, Codec over) {
        boolean needsExtension = has(codec, Feature.KNOWN_BY_EXTENSION) && !has(over, Feature.KNOWN_BY_EXTENSION);
        return ((has(codec, Feature.DEFAULT_TARGET) || needsExtension) && !has(over, Feature.DEFAULT_TARGET))
                || givesWay(over, codec);
    }

    boolean givesWay(Codec codec, Codec to) {
        return has(codec, Feature.SHARED_EXTENSION) && isPlugin(to) && !has(to, Feature.SHARED_EXTENSION);
    }

    public static boolean hasExtension(String fileName, Codec codec) {
        return FileName.hasExtension(fileName, codec.extensions());
    }

    /** Returns whether a file is a codec's by {@link Feature#KNOWN_BY_EXTENSION}. */
    static boolean isKnownByExtension(String fileName, Codec codec) {
        return has(codec, Feature.KNOWN_BY_EXTENSION) && hasExtension(fileName, codec);
    }

    /** Returns the format that a file in the given one turns into when nothing else is asked for. */
    public Codec defaultTarget(Codec source) {
        for (Codec codec : codecs) {
            if (codec.canWrite()
                    && has(codec, Feature.DEFAULT_TARGET)
                    && has(codec, Feature.DOCUMENT) != has(source, Feature.DOCUMENT)) {
                return codec;
            }
        }
        throw noTarget();
    }

    public IllegalArgumentException noTarget() {
        return new IllegalArgumentException(
                "the output's format is not known; name one of " + names() + MissingModuleAdvice.forBasisFormats(this));
    }

    public boolean isSolverComment(String comment) {
        return codecs.stream().anyMatch(codec -> PluginInvoker.call(codec, () -> codec.isMark(comment)));
    }

    /** The answer may load a library, so ask only about a format that is to be used. */
    public static boolean isBinary(Codec codec) {
        return codec instanceof BinaryCodec binary && PluginInvoker.call(binary, binary::isBinary);
    }

    public static boolean holdsPatches(Codec codec) {
        return has(codec, Feature.PATCHES) || has(codec, Feature.DOCUMENT);
    }

    public static boolean has(Codec codec, Feature feature) {
        return codec.features().contains(feature);
    }
}
