package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.bas.ReversedRowsDialect;
import io.lpbasis.mps.card.FixedFields;
import java.util.Optional;

/** COPT: always {@code NAME COPTPROB}. XL is a row at its upper bound, and nothing may follow the names on a card. */
public final class CoptDialect extends ReversedRowsDialect {
    private static final String TITLE = "COPTPROB";

    public CoptDialect() {
        super("copt", "BAS as COPT reads it");
        add(Feature.BLANKS_IN_NAMES);
        features.remove(Feature.NAME);
        suffix = new NameCardSuffix(TITLE, "^" + TITLE + "$");
        layout = Layout.FREE;
        countsBytes = true;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME + TITLE;
    }

    /** COPT reads fields of equal width, so one long name widens every card. */
    @Override
    protected CardSpacing spacing(Basis basis) {
        int width = FixedFields.NAME_WIDTH;
        for (int i = 0; i < basis.columns().size(); i++) {
            width = Math.max(width, basis.columns().nameAt(i).length());
        }
        return new CardSpacing(width, 2, false, "");
    }

    /** A model from COPT has its title too, and hands it on; but other solvers add values or counts. */
    @Override
    public Optional<Basis> adopt(Basis basis) {
        boolean recognised = basis.name().equals(Optional.of(TITLE))
                && basis.dialect().isEmpty()
                && basis.rowSides() == RowSides.ACTIVITY
                && basis.statedCount(Axis.ROW).isEmpty()
                && !basis.columns().hasValues();
        return recognised ? Optional.of(withRowsReversed(basis).name(null).build()) : Optional.empty();
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        return warnOfSlackColumns(basis, model);
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.WIDE_BINARY, Trait.UPPER_THEN_FREE, Trait.REPEATED_ROW_NAME);
        reverseInequalities(view);
        view.respell(name -> name.strip().replace(' ', '_'));
        view.model().ifPresent(model -> model.indicatorRows().forEach(row -> view.omit(Axis.ROW, row)));
        view.model("mps")
                .ifPresent(model -> model.boundsOnlyColumns().forEach(column -> view.omit(Axis.COLUMN, column)));
        view.model("lp")
                .ifPresent(model -> UnnamedRows.forEach(model, (row, place) -> {
                    String name = "R" + place;
                    view.rename(Axis.ROW, row, model.indexOf(Axis.ROW, Text.of(name)) < 0 ? name : name + "_#0");
                    view.refuse(
                            Axis.ROW,
                            row,
                            "COPT loads no basis that names a row which has no name in the LP file; "
                                    + "name the row, or use MPS");
                }));
    }
}
