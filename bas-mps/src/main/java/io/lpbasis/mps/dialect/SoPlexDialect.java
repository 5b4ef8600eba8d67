package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.card.FixedFields;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** SoPlex: {@code NAME  soplex.bas}. It ignores the rest of that card, so a name can follow. */
public final class SoPlexDialect extends Dialect {
    private static final String ROW = "C";
    private static final String KEYWORD = "^soplex\\.bas(?!\\S)";

    public SoPlexDialect() {
        super("soplex", "BAS as SoPlex reads it", RowSides.ACTIVITY);
        add(Feature.BLANKS_IN_NAMES);
        suffix = new NameCardSuffix("soplex", KEYWORD);
        layout = Layout.FREE;
        spacing = new CardSpacing(FixedFields.NAME_WIDTH, 7, false, "");
        longestLine = 255;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return ("NAME  soplex.bas " + title).strip();
    }

    @Override
    public void view(SolverView view) {
        view.respell(name -> name.strip().replace(' ', '_'));
        view.mayNumber(Axis.COLUMN, "x");
        view.mayNumber(Axis.ROW, ROW);
        view.model("lp").ifPresent(model -> {
            view.misreads(
                    Trait.REPEAT_IN_OBJECTIVE,
                    Trait.LAZY_ROW,
                    Trait.INDICATOR,
                    Trait.UPPER_THEN_FREE,
                    Trait.REPEATED_ROW_NAME);
            IntStream.range(0, model.size(Axis.COLUMN))
                    .mapToObj(column -> model.nameAt(Axis.COLUMN, column))
                    .filter(name -> name.indexOf('.') >= 0)
                    .findFirst()
                    .ifPresent(name -> view.misreads("the name " + name.quoted() + ", which it splits at the dot"));
            model.unusedColumns().forEach(column -> view.omit(Axis.COLUMN, column));
            nameRows(view, model);
        });
    }

    /** It keeps the names in a set beside the rows, so after one that is taken the later names move up. */
    private static void nameRows(SolverView view, Model model) {
        BitSet unnamed = new BitSet();
        model.unnamedRows().forEach(unnamed::set);
        Set<String> names = new LinkedHashSet<>();
        for (int row = 0; !unnamed.isEmpty() && row < model.size(Axis.ROW); row++) {
            names.add(
                    unnamed.get(row)
                            ? ROW + (row + 1)
                            : model.nameAt(Axis.ROW, row).toString());
        }
        int row = 0;
        for (String name : names) {
            view.rename(Axis.ROW, row++, name);
        }
        for (; !unnamed.isEmpty() && row < model.size(Axis.ROW); row++) {
            view.rename(Axis.ROW, row, ROW + row);
            view.refuse(
                    Axis.ROW,
                    row,
                    "SoPlex is left with no name for row "
                            + model.nameAt(Axis.ROW, row).quoted()
                            + ", since a name that it generates is already in use; name every row in the model");
        }
    }
}
