package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import java.util.Optional;

/** The counts for a NAME card that cannot do without them: from the basis, else from the model, else 0. */
public record NameCardCounts(long iterations, int rows, int columns) {
    public static NameCardCounts of(Basis basis, Optional<Model> model) {
        return new NameCardCounts(
                basis.iterations().orElse(0), count(basis, model, Axis.ROW), count(basis, model, Axis.COLUMN));
    }

    private static int count(Basis basis, Optional<Model> model, Axis axis) {
        return basis.statedCount(axis).orElse(model.isPresent() ? model.get().size(axis) : 0);
    }
}
