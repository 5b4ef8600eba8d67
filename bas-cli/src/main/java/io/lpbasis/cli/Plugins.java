package io.lpbasis.cli;

import static java.util.Objects.requireNonNullElse;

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

/** The jars in some folders and files. Each one that provides a format gets a class loader of its own. */
record Plugins(List<String> paths) {
    /** Returns the installation's folder, which the launcher names, and the paths in BAS_PLUGINS. */
    static Plugins installed() {
        List<String> paths = new ArrayList<>();
        String folder = System.getProperty("bas.plugins");
        if (folder != null && new File(folder).isDirectory()) {
            paths.add(folder);
        }
        paths.addAll(
                List.of(requireNonNullElse(System.getenv("BAS_PLUGINS"), "").split(File.pathSeparator, -1)));
        return new Plugins(paths);
    }

    /** Loads the built-in formats and then the plug-ins, and reports those that are left out. */
    Bas load(Terminal terminal) {
        Map<Path, URL> providers = new LinkedHashMap<>();
        Map<Path, URL> libraries = new LinkedHashMap<>();
        for (Path jar : jars(terminal)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                (provides(file, Codec.class) || provides(file, ModelReader.class) ? providers : libraries)
                        .put(jar, jar.toUri().toURL());
            } catch (IOException e) {
                warn(terminal, jar, "it cannot be read as a jar (" + e.getMessage() + "); replace or remove it");
            }
        }
        if (providers.isEmpty()) {
            libraries
                    .keySet()
                    .forEach(jar -> warn(
                            terminal,
                            jar,
                            "it names no format; list the codec's class in " + servicesFile(Codec.class)));
        }
        ClassLoader builtIn = Main.class.getClassLoader();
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

    /** Returns the jar that a plug-in came from, or nothing for a format that is built in. */
    static Optional<String> jarOf(Codec codec) {
        ClassLoader loader = codec.getClass().getClassLoader();
        return loader.equals(Main.class.getClassLoader()) ? Optional.empty() : Optional.ofNullable(loader.getName());
    }

    private Set<Path> jars(Terminal terminal) {
        Set<Path> jars = new LinkedHashSet<>();
        for (String name : paths) {
            if (name.isEmpty()) {
                continue;
            }
            Path path = Path.of(name).toAbsolutePath().normalize();
            if (!Files.isDirectory(path)) {
                jars.add(path);
                continue;
            }
            try (Stream<Path> files = Files.list(path)) {
                files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(jars::add);
            } catch (IOException e) {
                warn(terminal, path, "the folder cannot be read; check its permissions");
            }
        }
        return jars;
    }

    private static boolean provides(JarFile jar, Class<?> service) {
        return jar.getEntry(servicesFile(service)) != null;
    }

    private static String servicesFile(Class<?> service) {
        return "META-INF/services/" + service.getName();
    }

    private static void warn(Terminal terminal, Path path, String reason) {
        String because = Files.exists(path) ? reason : "there is no such file or folder; correct BAS_PLUGINS";
        terminal.report(new Diagnostic(
                Diagnostic.Severity.WARNING, path.toString(), 0, 0, "a plug-in is left out: " + because, "", 0));
    }
}
