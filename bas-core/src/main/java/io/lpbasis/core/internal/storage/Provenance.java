package io.lpbasis.core.internal.storage;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Where a basis came from. It does not count for equality.
 *
 * @param origin where it was read, so that later diagnostics can point into the file
 * @param format the format that it was read in, unless that is a dialect. Null once the model's names replace the solver's
 * @param isDifference whether it is the difference of two bases, so that a standard status in it is a change and must
 *     be written
 */
public record Provenance(BasisOrigin origin, @Nullable String format, boolean isDifference) {
    /** For a basis that has the model's names, or no format. */
    public Provenance(BasisOrigin origin) {
        this(origin, null, false);
    }

    public static BasisOrigin originOf(Basis basis) {
        return CORE.provenance(basis).origin;
    }

    public Provenance asWholeBasis() {
        return new Provenance(origin, format, false);
    }
}
