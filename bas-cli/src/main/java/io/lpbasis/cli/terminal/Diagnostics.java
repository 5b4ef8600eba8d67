package io.lpbasis.cli.terminal;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Severity;

/** Makes the command line's own diagnostics, which have no line. */
public final class Diagnostics {
    private Diagnostics() {}

    /** Returns a diagnostic about a whole file, or about none if the name is empty. */
    public static Diagnostic about(String file, Severity severity, String message) {
        return new Diagnostic(severity, file, 0, 0, message, "", 0);
    }
}
