package io.lpbasis.cli.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.lpbasis.cli.terminal.Diagnostics;
import io.lpbasis.core.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import javax.xml.stream.Location;

/** Compiles one source file, in memory. */
record SourceCompiler(Path file, String text) {
    /** No annotation processor may run. Concatenation that is bootstrapped at run time would slow every start. */
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-g", "-Xmaxerrs", "20", "-XDstringConcat=inline");

    /** Returns the bytes of each class, by its name. */
    Map<String, byte[]> compile(List<Path> classPath) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(reported, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            // Otherwise the compiler takes in sources that the user has not named.
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            ClassCollector collector = new ClassCollector(files);
            StringWriter printed = new StringWriter();
            if (compiler.getTask(printed, collector, reported, OPTIONS, null, List.of(new Source(file, text)))
                    .call()) {
                return collector.classes;
            }
            List<Diagnostic> errors = reported.getDiagnostics().stream()
                    .filter(found -> found.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                    .map(this::located)
                    .toList();
            throw errors.isEmpty()
                    ? new PluginException(file, "the compiler failed: " + oneLine(printed.toString()))
                    : new PluginException(errors);
        }
    }

    private Diagnostic located(javax.tools.Diagnostic<? extends JavaFileObject> error) {
        String message = oneLine(error.getMessage(Locale.ROOT));
        if (error.getPosition() == javax.tools.Diagnostic.NOPOS) {
            return Diagnostics.about(file.toString(), Diagnostic.Severity.ERROR, message);
        }
        if (error.getCode().equals("compiler.err.doesnt.exist")) {
            message += adviceOnMissingPackage(
                    text.substring((int) error.getStartPosition(), (int) error.getEndPosition()));
        }
        int number = (int) error.getLineNumber();
        int position = (int) error.getPosition();
        String line = text.lines().skip(number - 1L).findFirst().orElse("");
        int start = Math.max(text.lastIndexOf('\n', position - 1), text.lastIndexOf('\r', position - 1)) + 1;
        int caret = Math.min(position - start, line.length());
        return new Diagnostic(Diagnostic.Severity.ERROR, file.toString(), number, caret + 1, message, line, caret);
    }

    /** Takes the name that was sought, which is empty after {@code import a.b.*}. A typo such as Systm.out has one dot. */
    private static String adviceOnMissingPackage(String name) {
        if (name.matches("[^.]+\\.[^.]+")) {
            return "";
        }
        return (name.isEmpty() ? "" : ", so the class " + name + " is missing") + PluginException.WHERE_JARS_GO;
    }

    private static String oneLine(String message) {
        return message.lines()
                .map(line -> line.strip().replaceAll(" +", " ").replaceFirst(";$", ""))
                .collect(joining(", "));
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** A public class need not have the file's name, as with the {@code java} launcher. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private static final class ClassCollector extends ForwardingJavaFileManager<JavaFileManager> {
        final Map<String, byte[]> classes = new LinkedHashMap<>();

        ClassCollector(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
