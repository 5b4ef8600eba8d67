package io.lpbasis.testkit.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a file.
 *
 * @param result what the file holds, in a form that {@code equals} compares; or null if it was refused
 */
record ReadOutcome(@Nullable Object result, List<Diagnostic> diagnostics) {
    static ReadOutcome of(Report report) {
        return new ReadOutcome(report.basis().map(Basis::patch).orElse(null), report.diagnostics());
    }

    Object requireResult() {
        if (result == null) {
            throw new BasisException(diagnostics);
        }
        return result;
    }
}
