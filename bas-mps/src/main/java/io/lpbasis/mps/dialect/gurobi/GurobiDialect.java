package io.lpbasis.mps.dialect.gurobi;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;

/** Gurobi: {@code NAME p 5 Variables 2 Constraints}. */
public final class GurobiDialect extends Dialect {
    private static final String COUNTS = "(?<!\\S)" + COLUMNS + "\\s+Variables\\s+" + ROWS + "\\s+Constraints(?!\\S)";

    public GurobiDialect() {
        super("gurobi", "BAS as Gurobi reads it", RowSides.SLACK);
        add(Feature.COUNTS, Feature.UNPAIRED_BASICS);
        suffix = new NameCardSuffix("Variables", COUNTS);
        layout = Layout.FREE;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return ("NAME " + title).strip() + " " + counts.columns() + " Variables " + counts.rows() + " Constraints";
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.SEMI_CONTINUOUS);
        view.model().ifPresent(model -> new GurobiView(view, model).describe());
    }
}
