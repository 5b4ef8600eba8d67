package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.mps.card.Grid;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** SoPlex: {@code NAME  soplex.bas}. It ignores the rest of that card, so a name can follow. */
public final class SoPlex extends Dialect {
    private static final String KEYWORD = "^soplex\\.bas(?!\\S)";

    /** Makes the codec. */
    public SoPlex() {
        super("soplex", "BAS as SoPlex reads it", RowSides.ACTIVITY, Feature.BLANKS_IN_NAMES);
    }

    @Override
    @Nullable
    Matcher additions(String text) {
        return find(text, "soplex", KEYWORD);
    }

    @Override
    String nameCard(String title, Basis basis, Counts counts) {
        return ("NAME  soplex.bas " + title).strip();
    }

    @Override
    Layout layout() {
        return Layout.FREE;
    }

    @Override
    Spacing spacing(Basis basis) {
        return new Spacing(Grid.NAME_WIDTH, 7, false, "");
    }

    @Override
    int longestLine() {
        return 255;
    }

    @Override
    public void view(SolverView view) {
        view.respell(name -> name.strip().replace(' ', '_'));
        view.mayNumber(Axis.COLUMN, "x");
        view.mayNumber(Axis.ROW, "C");
    }
}
