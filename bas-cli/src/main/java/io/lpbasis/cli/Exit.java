package io.lpbasis.cli;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.BasisException;
import java.nio.file.FileSystemException;

/** The exit statuses, and which failure has which. */
final class Exit {
    static final int DONE = 0;

    /** The input is invalid, does not fit the model or cannot be written in that format. */
    static final int INVALID = 1;

    /** Wrong usage, or a failure of I/O. */
    static final int TROUBLE = 2;

    private Exit() {}

    /** Tells the user of a failure, without a stack trace, and returns its status. */
    static int report(Throwable failure, String subject, Terminal terminal) {
        if (failure instanceof BasisException invalid) {
            invalid.diagnostics().forEach(terminal::report);
            return INVALID;
        } else if (failure instanceof Terminal.ClosedPipeException) {
            return DONE;
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.error(
                    subject,
                    "out of memory with a heap of " + megabytes + " MB; raise it, for example with JAVA_OPTS=-Xmx"
                            + (megabytes / 256 + 1) + "g");
        } else if (failure instanceof FileSystemException e && e.getFile() != null) {
            terminal.error(e.getFile(), requireNonNullElse(e.getReason(), "cannot be read or written"));
        } else {
            terminal.error(
                    subject,
                    requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
        }
        return TROUBLE;
    }
}
