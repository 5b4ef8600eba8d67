package io.lpbasis.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.cli.plugins.PluginException;
import io.lpbasis.cli.terminal.Diagnostics;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import java.nio.file.FileSystemException;
import java.util.List;

/** The exit statuses, and the message and status for each kind of failure. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** The input is invalid, does not fit the model or cannot be written in that format. */
    static final int INVALID = 1;

    /** Wrong usage, or a failure of I/O. */
    public static final int ERROR = 2;

    private ExitStatus() {}

    /** Tells the user of a failure, without a stack trace, and returns its status. */
    static int report(Throwable failure, String subject, Terminal terminal) {
        if (failure instanceof Terminal.ClosedPipeException) {
            return DONE;
        }
        diagnostics(failure, subject).forEach(terminal::report);
        return status(failure);
    }

    static int status(Throwable failure) {
        return failure instanceof BasisException ? INVALID : ERROR;
    }

    /** Returns what to say of a failure, which is about the subject unless it names a file itself. */
    public static List<Diagnostic> diagnostics(Throwable failure, String subject) {
        if (failure instanceof BasisException invalid) {
            return invalid.diagnostics();
        } else if (failure instanceof PluginException unusable) {
            return unusable.errors();
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return error(
                    subject,
                    "out of memory with a heap of " + megabytes + " MB; raise it, for example with JAVA_OPTS=-Xmx"
                            + (megabytes / 256 + 1) + "g");
        } else if (failure instanceof FileSystemException e && e.getFile() != null) {
            return error(e.getFile(), requireNonNullElse(e.getReason(), "cannot be read or written"));
        }
        return error(
                subject,
                requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
    }

    /** Returns one error, about a whole file. */
    private static List<Diagnostic> error(String file, String message) {
        return List.of(Diagnostics.about(file, Diagnostic.Severity.ERROR, message));
    }
}
