package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.mps.card.Grid;
import java.util.List;
import java.util.Optional;

/** Xpress: a NAME card padded to 78 columns, name fields that are 8, 16 or 24 wide, and a blank after ENDATA. */
public final class Xpress extends Dialect {
    private static final int NAME_CARD_WIDTH = 78;

    /** Fields this wide would be mostly blanks, so a longer name only pushes its own card to the right. */
    private static final int WIDEST_FIELD = 64;

    /** Makes the codec. */
    public Xpress() {
        super("xpress", "BAS as Xpress reads it", RowSides.SLACK, Feature.COLUMN_VALUES, Feature.ROW_VALUES);
    }

    @Override
    public List<String> extensions() {
        return List.of("bss");
    }

    /** If the data cards are as wide, the whole file has been padded. */
    @Override
    boolean marks(Opening opening) {
        return opening.namePadding() > 0
                && "NAME".length() + Text.of(opening.afterName()).width() == NAME_CARD_WIDTH
                && (opening.cards().isEmpty() || opening.anyCard(card -> !isPaddedAlike(card)));
    }

    private static boolean isPaddedAlike(Line card) {
        return card.text().width() == NAME_CARD_WIDTH
                && card.end(card.size() - 1) < card.text().length();
    }

    @Override
    String nameCard(String title, Basis basis, Counts counts) {
        String card = NAME + title;
        return card + " ".repeat(Math.max(0, NAME_CARD_WIDTH - Text.of(card).width()));
    }

    @Override
    String lastCard() {
        return "ENDATA ";
    }

    @Override
    Spacing spacing(Basis basis) {
        int width = Grid.NAME_WIDTH;
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                while (width < WIDEST_FIELD && entries.nameAt(i).width() > width) {
                    width += Grid.NAME_WIDTH;
                }
            }
        }
        return new Spacing(width, 2, true, "");
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        Statuses rows = basis.rows();
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.statusAt(i) == Status.BASIC ? -1 : model.indexOf(Axis.ROW, rows.nameAt(i));
            if (row >= 0 && model.hasTwoSides(Axis.ROW, row)) {
                return Optional.of("it is unconfirmed which side Xpress means for a ranged row such as "
                        + rows.nameAt(i).quoted() + ", and CPLEX's rule is assumed; check that the solver starts warm");
            }
        }
        return Optional.empty();
    }
}
