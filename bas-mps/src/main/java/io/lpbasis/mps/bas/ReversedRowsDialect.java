package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import java.util.stream.IntStream;

/** A dialect whose solver takes a row's slack to be minus the row, so that XL is a row at its upper bound. */
public abstract class ReversedRowsDialect extends Dialect {
    protected ReversedRowsDialect(String name, String description) {
        super(name, description, RowSides.ACTIVITY);
    }

    @Override
    public final boolean misreadsParent(Basis basis) {
        return basis.rows().count(Status.BASIC) < basis.rows().size() || super.misreadsParent(basis);
    }

    /** Describes a solver that reverses every row except the equalities. */
    protected static void reverseInequalities(SolverView view) {
        view.reverseRows();
        view.model()
                .ifPresent(model -> IntStream.range(0, model.size(Axis.ROW))
                        .filter(row -> model.lower(Axis.ROW, row) == model.upper(Axis.ROW, row))
                        .forEach(row -> view.swapSides(Axis.ROW, row)));
    }

    /** Converts a basis whose rows were stored as the cards had them, for {@link #adopt}. */
    protected final Basis.Builder withRowsReversed(Basis basis) {
        Basis.Builder converted = basis.toBuilder().dialect(name()).rowSides(rowSides());
        basis.rows().forEach((row, side) -> converted.row(row, side.opposite()));
        return converted;
    }
}
