package io.lpbasis.cli.plugins;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.ModelReader;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A plug-in that is one source file: an instance of each top-level class that is a codec or a model reader. */
public record SourcePlugin(Path file, List<Codec> codecs, List<ModelReader> modelReaders) {
    private static final String EXTENSION = ".java";

    public static boolean isSource(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    static SourcePlugin load(Path file, SourceClassLoader loader) {
        List<Codec> codecs = new ArrayList<>();
        List<ModelReader> modelReaders = new ArrayList<>();
        // Libraries find their parts through the context class loader.
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            for (Class<?> type : loader.topLevelClasses()) {
                Object instance = isPlugin(type) ? instantiate(type) : null;
                if (instance instanceof Codec codec) {
                    codecs.add(codec);
                }
                if (instance instanceof ModelReader reader) {
                    modelReaders.add(reader);
                }
            }
            // This refuses a name that is not allowed, or is given twice.
            Bas.of(codecs);
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = cause instanceof ClassNotFoundException
                    ? "the class " + cause.getMessage() + " is missing" + PluginException.WHERE_JARS_GO
                    : requireNonNullElse(cause.getMessage(), cause.toString());
            throw new PluginException(file, "the plug-in cannot start: " + reason);
        } finally {
            Thread.currentThread().setContextClassLoader(context);
        }
        if (codecs.isEmpty() && modelReaders.isEmpty()) {
            throw new PluginException(
                    file, "the file has no plug-in; let a top-level class implement Codec or ModelReader");
        }
        return new SourcePlugin(file, List.copyOf(codecs), List.copyOf(modelReaders));
    }

    private static boolean isPlugin(Class<?> type) {
        return (Codec.class.isAssignableFrom(type) || ModelReader.class.isAssignableFrom(type))
                && !Modifier.isAbstract(type.getModifiers());
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 0) {
                constructor.setAccessible(true);
                return constructor.newInstance();
            }
        }
        throw new InstantiationException(
                type.getName() + " has no constructor without arguments; add one, or make the class abstract");
    }

    /** Notes this file under each of its formats' names, and fails if another file has one of them. */
    public void claimNames(Map<String, Path> files) {
        for (Codec codec : codecs) {
            Path holder = files.computeIfAbsent(codec.name(), name -> file);
            if (!hasSameText(holder)) {
                throw new PluginException(
                        file,
                        holder + " has a format named '" + codec.name()
                                + "' too; rename one, or convert to JSON first");
            }
        }
    }

    private boolean hasSameText(Path other) {
        try {
            return Files.mismatch(file, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    public Bas addTo(Bas formats) {
        Bas bas = formats;
        for (Codec codec : codecs) {
            bas = bas.withCodec(codec);
        }
        for (ModelReader reader : modelReaders) {
            bas = bas.withModelReader(reader);
        }
        return bas;
    }

    /** Returns the codec that the file's name stands for: the only one that will do, or the class of that name. */
    public Codec codec(boolean toWrite) {
        List<Codec> able =
                codecs.stream().filter(codec -> !toWrite || codec.canWrite()).toList();
        if (codecs.isEmpty()) {
            throw new PluginException(file, "this reads models, not bases; name it in BAS_PLUGINS");
        } else if (able.isEmpty()) {
            throw new PluginException(file, "this format is only read; name it with --from");
        }
        String name = String.valueOf(file.getFileName());
        for (Codec codec : able) {
            if (able.size() == 1 || name.equalsIgnoreCase(codec.getClass().getSimpleName() + EXTENSION)) {
                return codec;
            }
        }
        throw new PluginException(
                file,
                "the file has several formats; name it in BAS_PLUGINS, and ask for one of "
                        + able.stream().map(Codec::name).collect(joining(", ")));
    }
}
