package io.lpbasis.core;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of {@link Bas#check(Input)}. It is immutable. */
public final class Report {
    private final @Nullable String format;
    private final @Nullable String dialect;
    private final @Nullable Basis basis;
    private final List<Diagnostic> diagnostics;
    private final int errors;
    private final int warnings;
    private final boolean passed;
    private final boolean singular;

    Report(
            @Nullable Codec codec,
            @Nullable String dialect,
            @Nullable Basis basis,
            boolean singular,
            DiagnosticCollector problems) {
        this.singular = singular;
        format = codec == null ? null : codec.dialectOf().orElse(codec.name());
        this.dialect = dialect;
        this.basis = basis;
        diagnostics = problems.listed();
        errors = problems.errors();
        warnings = problems.warnings();
        passed = !problems.hasFailed();
    }

    /** Returns whether there is no error and, if {@link Bas#withStrict} is on, no warning. */
    public boolean passed() {
        return passed;
    }

    /** Returns the name of the file's format, if one was detected. */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Returns the dialect that the basis came from. */
    public Optional<String> dialect() {
        return Optional.ofNullable(dialect);
    }

    /** Returns the basis, if it could be read and fits the model. With a model it is complete. */
    public Optional<Basis> basis() {
        return Optional.ofNullable(basis);
    }

    /**
     * Returns whether the basis is singular, which counts as a warning. Without {@link Bas#withAlgebra} this is always
     * false.
     */
    public boolean isSingular() {
        return singular;
    }

    /** Returns the problems, up to {@link Limits#diagnostics} of each severity. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the number of errors, including those that are not listed. */
    public int errors() {
        return errors;
    }

    /** Returns the number of warnings, including those that are not listed. */
    public int warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "Report[" + (passed ? "passed" : "failed") + ", " + errors + " errors, " + warnings + " warnings]"
                + diagnostics.stream().map(diagnostic -> "\n" + diagnostic).collect(joining());
    }
}
