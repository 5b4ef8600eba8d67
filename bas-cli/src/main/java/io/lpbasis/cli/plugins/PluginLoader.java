package io.lpbasis.cli.plugins;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.cli.terminal.Diagnostics;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.ModelReader;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jars and source files that some paths name or hold. Each one that provides a format gets a class loader of its
 * own. The other jars are libraries, which all of those see.
 */
public final class PluginLoader {
    private final List<String> paths;
    private final Map<Path, URL> providers = new LinkedHashMap<>();
    private final Map<Path, URL> libraries = new LinkedHashMap<>();
    private boolean librariesExplained;
    private @Nullable Bas formats;

    public PluginLoader(List<String> paths) {
        this.paths = paths;
    }

    /** Returns the installation's folder, which the launcher names, and the paths in BAS_PLUGINS. */
    public static PluginLoader installed() {
        List<String> paths = new ArrayList<>();
        String folder = System.getProperty("bas.plugins");
        if (folder != null && new File(folder).isDirectory()) {
            paths.add(folder);
        }
        paths.addAll(
                List.of(requireNonNullElse(System.getenv("BAS_PLUGINS"), "").split(File.pathSeparator, -1)));
        return new PluginLoader(paths);
    }

    /** Returns the built-in formats and the plug-ins. The first call loads them, and reports any that it skips. */
    public Bas formats(Terminal terminal) {
        if (formats == null) {
            Set<Path> files = files(terminal);
            Bas bas = loadJars(files, terminal);
            for (Path file : files) {
                bas = SourcePlugin.isSource(file.toString()) ? withSource(bas, file, terminal) : bas;
            }
            formats = bas;
        }
        return formats;
    }

    public SourcePlugin source(Path file) {
        librariesExplained = true;
        return SourcePlugin.load(file, SourceClassLoader.of(file, libraries, ClassCache.ofUser()));
    }

    /** A jar that nothing can use is most likely a plug-in that lacks its services file. */
    public void reportUnusedJars(Terminal terminal) {
        if (providers.isEmpty() && !librariesExplained) {
            for (Path jar : libraries.keySet()) {
                warn(terminal, jar, "it names no format; list the codec's class in " + servicesFile(Codec.class));
            }
        }
        librariesExplained = true;
    }

    /** Returns the file that a plug-in came from, or nothing for a format that is built in. */
    public static Optional<String> fileOf(Codec codec) {
        ClassLoader loader = codec.getClass().getClassLoader();
        return loader.equals(PluginLoader.class.getClassLoader())
                ? Optional.empty()
                : Optional.ofNullable(loader.getName());
    }

    private Bas loadJars(Set<Path> files, Terminal terminal) {
        for (Path jar : files) {
            if (!SourcePlugin.isSource(jar.toString())) {
                classify(jar, terminal);
            }
        }
        ClassLoader builtIn = PluginLoader.class.getClassLoader();
        List<ClassLoader> loaders = new ArrayList<>();
        providers.forEach((jar, url) -> {
            URL[] urls =
                    Stream.concat(Stream.of(url), libraries.values().stream()).toArray(URL[]::new);
            loaders.add(new URLClassLoader(jar.toString(), urls, builtIn));
        });
        Bas bas = Bas.load(builtIn, loaders.toArray(new ClassLoader[0]));
        bas.loadWarnings().forEach(terminal::report);
        return bas;
    }

    private void classify(Path jar, Terminal terminal) {
        try (JarFile file = new JarFile(jar.toFile())) {
            (provides(file, Codec.class) || provides(file, ModelReader.class) ? providers : libraries)
                    .put(jar, jar.toUri().toURL());
        } catch (IOException e) {
            warn(terminal, jar, "it cannot be read as a jar (" + e.getMessage() + "); replace or remove it");
        }
    }

    private Bas withSource(Bas bas, Path file, Terminal terminal) {
        SourcePlugin plugin;
        try {
            plugin = source(file);
        } catch (PluginException e) {
            // Folders that serve plug-in jars may hold stray sources too, which must not stop those from working.
            if (providers.isEmpty()
                    || paths.stream().map(PluginLoader::absolute).anyMatch(file::equals)) {
                throw e;
            }
            Diagnostic first = e.errors().get(0);
            warn(terminal, file, (first.line() > 0 ? "line " + first.line() + ": " : "") + first.message());
            return bas;
        }
        for (Codec codec : plugin.codecs()) {
            for (Codec holder : bas.codecs()) {
                if (holder.name().equals(codec.name()) && fileOf(holder).isPresent()) {
                    warn(terminal, file, "the name '" + codec.name() + "' is already in use; fix or remove it");
                    return bas;
                }
            }
        }
        return plugin.addTo(bas);
    }

    private Set<Path> files(Terminal terminal) {
        Set<Path> found = new LinkedHashSet<>();
        for (String name : paths) {
            if (name.isEmpty()) {
                continue;
            }
            Path path = absolute(name);
            if (!Files.exists(path)) {
                warn(terminal, path, "there is no such file or folder; correct BAS_PLUGINS");
            } else if (!Files.isDirectory(path)) {
                found.add(path);
            } else {
                try (Stream<Path> files = Files.list(path)) {
                    files.filter(PluginLoader::isJarOrSource).sorted().forEach(found::add);
                } catch (IOException e) {
                    warn(terminal, path, "the folder cannot be read; check its permissions");
                }
            }
        }
        return found;
    }

    private static Path absolute(String name) {
        return Path.of(name).toAbsolutePath().normalize();
    }

    /** Editors and macOS leave hidden files beside a source, under its extension. */
    private static boolean isJarOrSource(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".jar") || (SourcePlugin.isSource(name) && !name.startsWith("."));
    }

    private static boolean provides(JarFile jar, Class<?> service) {
        return jar.getEntry(servicesFile(service)) != null;
    }

    private static String servicesFile(Class<?> service) {
        return "META-INF/services/" + service.getName();
    }

    private static void warn(Terminal terminal, Path path, String reason) {
        terminal.report(
                Diagnostics.about(path.toString(), Diagnostic.Severity.WARNING, "a plug-in is skipped: " + reason));
    }
}
