package io.lpbasis.core.internal.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.io.Serial;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls a codec or model reader with its own class loader, and turns an unexpected exception into an error that names
 * it.
 */
public final class PluginInvoker {
    private PluginInvoker() {}

    /** Work that calls into a plug-in. */
    public interface Call<T, E extends Exception> {
        T run() throws E;
    }

    /** The same, with no result. */
    public interface Action<E extends Exception> {
        void run() throws E;
    }

    /** A plug-in threw something that it should not have. Says which one. */
    static final class BrokenException extends IllegalStateException {
        @Serial
        private static final long serialVersionUID = 1;

        BrokenException(Object plugin, Throwable cause) {
            super(
                    name(plugin) + " failed" + place(plugin, cause) + ": "
                            + explain(cause, "report this to its authors"),
                    cause);
        }

        /** Returns the line of the plug-in's own source at which it failed, for its author. */
        private static String place(Object plugin, Throwable cause) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                if (frame.getClassName().startsWith(plugin.getClass().getName()) && frame.getLineNumber() > 0) {
                    return " at " + frame.getFileName() + ":" + frame.getLineNumber();
                }
            }
            return "";
        }

        private static String name(Object plugin) {
            String type = plugin.getClass().getName();
            return plugin instanceof Codec codec ? "the format '" + codec.name() + "' (" + type + ")" : type;
        }
    }

    public static <T, E extends Exception> T call(Object plugin, Call<T, E> call) throws E {
        try {
            return within(plugin.getClass().getClassLoader(), call);
        } catch (BasisException | UncheckedIOException | OutOfMemoryError inputsFault) {
            throw inputsFault;
        } catch (RuntimeException | Error e) {
            throw new BrokenException(plugin, e);
        }
    }

    public static <E extends Exception> void run(Object plugin, Action<E> action) throws E {
        call(plugin, () -> {
            action.run();
            return plugin;
        });
    }

    /** Asks about a file. Every plug-in sees every file, so a broken one is only a warning. */
    static <T> T ask(Object plugin, Call<T, RuntimeException> question, T otherwise, Consumer<Diagnostic> warnings) {
        try {
            return call(plugin, question);
        } catch (BrokenException e) {
            warnings.accept(DiagnosticCollector.about("", Severity.WARNING, requireNonNull(e.getMessage())));
            return otherwise;
        }
    }

    /** Libraries find their parts through the context class loader, so that must see a plug-in's jars. */
    static <T, E extends Exception> T within(@Nullable ClassLoader loader, Call<T, E> call) throws E {
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        for (ClassLoader seen = context; seen != null; seen = seen.getParent()) {
            if (seen.equals(loader)) {
                return call.run();
            }
        }
        thread.setContextClassLoader(loader);
        try {
            return call.run();
        } finally {
            thread.setContextClassLoader(context);
        }
    }

    /** Says what went wrong and what to do, which for a missing class is known and otherwise the given remedy. */
    static String explain(Throwable failure, String remedy) {
        StringJoiner causes = new StringJoiner(": ");
        Set<Throwable> seen = new HashSet<>();
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            String text =
                    requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
            // The same error, in a sentence, reports a class that is there but failed to start.
            if ((cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException)
                    && !text.contains(" ")) {
                return causes.add("it needs the class " + text.replace('/', '.'))
                        + "; put the jar that has it beside the plug-in's, in the plugins folder, in BAS_PLUGINS or on "
                        + "the class path";
            }
            causes.add(text);
        }
        return causes + "; " + remedy;
    }
}
