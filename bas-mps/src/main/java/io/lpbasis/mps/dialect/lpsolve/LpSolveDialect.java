package io.lpbasis.mps.dialect.lpsolve;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.card.FixedFields;
import java.util.List;
import java.util.Optional;

/** lp_solve: {@code NAME p Rows 3 Cols 3 Iters 2}. It reads only the fixed layout, and counts bytes. */
public final class LpSolveDialect extends Dialect {
    private static final String COUNTS =
            "(?<!\\S)Rows\\s+" + ROWS + "\\s+Cols\\s+" + COLUMNS + "\\s+Iters\\s+" + ITERATIONS + "(?!\\S)";

    public LpSolveDialect() {
        super("lp_solve", "BAS as lp_solve reads it", RowSides.RHS);
        add(Feature.ITERATIONS, Feature.COUNTS, Feature.BLANKS_IN_NAMES);
        otherNames = List.of("lpsolve");
        suffix = new NameCardSuffix("Iters", COUNTS);
        spacing = new CardSpacing(FixedFields.NAME_WIDTH, 2, true, "");
        countsBytes = true;
        longestName = FixedFields.NAME_WIDTH;
        longestLine = 8000;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME + title + " Rows " + counts.rows() + " Cols " + counts.columns() + " Iters " + counts.iterations();
    }

    @Override
    protected boolean mayBeCut(Text name) {
        return name.length() == FixedFields.NAME_WIDTH || name.width() == FixedFields.NAME_WIDTH;
    }

    @Override
    protected void check(Basis basis, TextOutput out) {
        Statuses rows = basis.rows();
        for (int i = 0; out.model().isEmpty() && i < rows.size(); i++) {
            if (rows.statusAt(i) != Status.BASIC && basis.columns().indexOf(rows.nameAt(i)) >= 0) {
                out.warn(
                        Axis.ROW,
                        i,
                        "a row has the name of a column, and lp_solve will take it for that column; use "
                                + out.nameOf(Setting.MODEL) + ", so that it is written by its number");
            }
        }
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.SEMI_CONTINUOUS);
        view.model().ifPresent(model -> new LpSolveView(view, model).describe());
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        Statuses columns = basis.columns();
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.statusAt(i) == Status.UPPER ? model.indexOf(Axis.COLUMN, columns.nameAt(i)) : -1;
            if (column >= 0 && model.hasImpliedUpper(column)) {
                return Optional.of("the integer column " + columns.nameAt(i).quoted() + " is at an upper bound of 1 "
                        + "that lp_solve does not give it; state the bound in the model");
            }
        }
        return Optional.empty();
    }
}
