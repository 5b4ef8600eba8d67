package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Layout;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.LeadingCards;
import io.lpbasis.mps.bas.NameCardCounts;

/** QSopt_ex: four blanks after NAME, and single blanks on the cards. XU on a row with no range makes it start cold. */
public final class QSoptDialect extends Dialect {
    private static final String GAP = "    ";

    public QSoptDialect() {
        super("qsopt", "BAS as QSopt_ex reads it", RowSides.SLACK);
        layout = Layout.FREE;
        spacing = new CardSpacing(0, 1, false, "");
    }

    @Override
    protected boolean matches(LeadingCards leading) {
        String text = leading.afterName();
        return text.startsWith(GAP)
                && !text.startsWith(GAP + " ")
                && leading.everyCard(card -> card.size() < 3 || card.start(2) == card.end(1) + 1);
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return "NAME" + GAP + title;
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.UNBOUNDED_INTEGER);
        view.respell(String::strip);
        view.model().ifPresent(model -> model.unusedColumns().forEach(column -> view.omit(Axis.COLUMN, column)));
        // Its default names are the model's, unless the objective has taken one.
        view.model("lp")
                .ifPresent(model -> model.freeRows()
                        .forEach(objective -> model.unnamedRows()
                                .filter(row -> model.nameAt(Axis.ROW, row).equals(objective.name()))
                                .forEach(row -> view.rename(Axis.ROW, row, objective.name() + "_0"))));
    }
}
