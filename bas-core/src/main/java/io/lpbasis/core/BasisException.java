package io.lpbasis.core;

import static java.util.stream.Collectors.joining;

import java.io.Serial;
import java.util.List;

/**
 * Thrown when an input is invalid, does not fit the model, or cannot be written in the requested format. A file that
 * cannot be opened causes a {@link java.io.IOException} instead.
 */
public final class BasisException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    /** An array, since that is serializable. */
    private final Diagnostic[] diagnostics;

    /** Creates an exception whose message lists the diagnostics. At least one of them should be an error. */
    public BasisException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(joining("\n")));
        this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
    }

    /** Returns the errors, and the warnings that came with them, up to {@link Limits#diagnostics} of each. */
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostics);
    }
}
