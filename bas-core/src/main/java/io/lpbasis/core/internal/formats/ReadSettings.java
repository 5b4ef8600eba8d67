package io.lpbasis.core.internal.formats;

import io.lpbasis.core.Model;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import org.jspecify.annotations.Nullable;

/** The settings that detecting and reading a file need. */
public record ReadSettings(
        FormatRegistry formats,
        ReportingSettings reporting,
        @Nullable Model model,
        boolean coefficients) {
    /** Returns these settings without listeners, for a look at a file that the user should not hear about. */
    public ReadSettings silent() {
        return new ReadSettings(formats, reporting.silent(), model, coefficients);
    }
}
