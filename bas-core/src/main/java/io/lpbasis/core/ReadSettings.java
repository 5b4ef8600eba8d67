package io.lpbasis.core;

import org.jspecify.annotations.Nullable;

/** The settings that detecting and reading a file need. */
record ReadSettings(
        FormatRegistry formats,
        ReportingSettings reporting,
        @Nullable Model model,
        boolean coefficients) {
    /** Returns these settings without listeners, for a look at a file that the user should not hear about. */
    ReadSettings silent() {
        return new ReadSettings(formats, reporting.silent(), model, coefficients);
    }
}
