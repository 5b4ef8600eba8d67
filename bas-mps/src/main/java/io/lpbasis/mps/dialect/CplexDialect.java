package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.EncodingComment;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** CPLEX: the standard counts, but two blanks apart. */
public final class CplexDialect extends Dialect {
    private static final String COUNTS = "(?<=^|\\s\\s)Iterations\\s+" + ITERATIONS + "\\s\\s+Rows\\s+" + ROWS
            + "\\s\\s+Cols\\s+" + COLUMNS + "(?!\\S)";

    private static final int LONGEST_NAME = 255;

    public CplexDialect() {
        super("cplex", "BAS as CPLEX reads it", RowSides.SLACK);
        add(Feature.ITERATIONS, Feature.COUNTS, Feature.UNPAIRED_BASICS);
        suffix = new NameCardSuffix("Iterations", COUNTS);
        layout = Layout.FREE;
        longestName = LONGEST_NAME;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME + title + "  Iterations " + counts.iterations() + "  Rows " + counts.rows() + "  Cols "
                + counts.columns();
    }

    @Override
    public boolean isMark(String comment) {
        return EncodingComment.isIn(List.of(comment));
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        return warnOfSlackColumns(basis, model);
    }

    @Override
    public void view(SolverView view) {
        view.misreads(
                Trait.WIDE_BINARY,
                Trait.SEMI_CONTINUOUS,
                Trait.UPPER_THEN_FREE,
                Trait.UNBOUNDED_INTEGER,
                Trait.REPEATED_ROW_NAME);
        view.model().ifPresent(model -> {
            model.boundsOnlyColumns().forEach(column -> view.omit(Axis.COLUMN, column));
            model.indicatorRows().forEach(row -> view.omit(Axis.ROW, row));
        });
        view.model("mps").ifPresent(model -> cutNames(view, model, LONGEST_NAME));
        view.model("lp").ifPresent(model -> {
            cutNames(view, model, LONGEST_NAME - 1);
            nameRows(view, model);
        });
    }

    private static void cutNames(SolverView view, Model model, int longestColumn) {
        for (Axis axis : Axis.values()) {
            int longest = axis == Axis.ROW ? LONGEST_NAME : longestColumn;
            for (int i = 0; i < model.size(axis); i++) {
                if (model.nameAt(axis, i).length() > longest) {
                    view.rename(axis, i, cut(model.nameAt(axis, i), longest, model.charset()));
                }
            }
        }
    }

    /** Its numbers start after the highest that a real name has. */
    private static void nameRows(SolverView view, Model model) {
        BitSet unnamed = new BitSet();
        model.unnamedRows().forEach(unnamed::set);
        if (unnamed.isEmpty()) {
            return;
        }
        long highest = IntStream.range(0, model.size(Axis.ROW))
                .filter(row -> !unnamed.get(row))
                .mapToObj(row -> model.nameAt(Axis.ROW, row).toString())
                .filter(Pattern.compile("c\\d{1,18}").asMatchPredicate())
                .mapToLong(name -> Long.parseLong(name.substring(1)))
                .max()
                .orElse(0);
        UnnamedRows.forEach(model, (row, place) -> view.rename(Axis.ROW, row, "c" + (highest + place + 1)));
    }
}
