package io.lpbasis.cli.plugins;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Loads the classes of one source file, which it compiles unless the cache has them. It bears the file's name. */
final class SourceClassLoader extends URLClassLoader {
    private final Map<String, byte[]> classes;

    private SourceClassLoader(Path file, URL[] libraries, Map<String, byte[]> classes) {
        super(file.toString(), libraries, SourceClassLoader.class.getClassLoader());
        this.classes = classes;
    }

    /** Takes the jars that the source may use besides bas. */
    static SourceClassLoader of(Path file, Map<Path, URL> libraries, ClassCache cache) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new PluginException(
                    file,
                    "the Java in " + System.getProperty("java.home") + " has no compiler; install a JDK and point "
                            + "JAVA_HOME at it, or build the format into a jar, as docs/plugins.md shows. The Python "
                            + "package runs its own Java, so it needs the jar");
        }
        List<Path> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry));
        }
        classPath.addAll(libraries.keySet());
        try {
            String text = read(file);
            byte[] key = ClassCache.key(file.getFileName() + "\n" + text, classPath);
            Optional<Map<String, byte[]>> cached = cache.get(key);
            Map<String, byte[]> classes =
                    cached.isPresent() ? cached.get() : new SourceCompiler(file, text).compile(classPath);
            if (cached.isEmpty()) {
                cache.put(key, classes);
            }
            return new SourceClassLoader(file, libraries.values().toArray(new URL[0]), classes);
        } catch (CharacterCodingException e) {
            throw new PluginException(file, "the source is not in UTF-8; save it in that encoding");
        } catch (IOException e) {
            throw new PluginException(
                    file,
                    Files.exists(file)
                            ? "the source cannot be read; check that it is a file, and its permissions"
                            : "no such file");
        }
    }

    /** Editors on Windows add a byte order mark, or save as UTF-16, and the compiler takes neither. */
    private static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF);
        String text = (wide ? UTF_16 : UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    List<Class<?>> topLevelClasses() throws ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        for (String name : classes.keySet()) {
            Class<?> type = findClass(name);
            if (type.getEnclosingClass() == null) {
                found.add(type);
            }
        }
        return found;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return super.findClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
}
