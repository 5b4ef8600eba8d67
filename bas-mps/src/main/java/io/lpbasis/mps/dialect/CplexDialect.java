package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.EncodingComment;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.card.CardNumbers;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** CPLEX: the standard counts, but two blanks apart. */
public final class CplexDialect extends Dialect {
    private static final String COUNTS = "(?<=^|\\s\\s)Iterations\\s+" + ITERATIONS + "\\s\\s+Rows\\s+" + ROWS
            + "\\s\\s+Cols\\s+" + COLUMNS + "(?!\\S)";

    private static final int LONGEST_NAME = 255;
    private static final Set<Status> OFF_BOUND = Set.of(Status.BASIC, Status.SUPERBASIC);

    public CplexDialect() {
        super("cplex", "BAS as CPLEX reads it", RowSides.SLACK);
        add(Feature.ITERATIONS, Feature.COUNTS, Feature.UNPAIRED_BASICS);
        add(Feature.SUPERBASIC, Feature.COLUMN_VALUES, Feature.ROW_VALUES, Feature.STARTS_FROM_VALUES);
        suffix = new NameCardSuffix("Iterations", COUNTS);
        layout = Layout.FREE;
        longestName = LONGEST_NAME;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME + title + "  Iterations " + counts.iterations() + "  Rows " + counts.rows() + "  Cols "
                + counts.columns();
    }

    // card = ("BR" | "SR") row value | "SC" column value, of which SR and SC replace the status from an earlier card
    @Override
    protected boolean readOwnCard(Line card, TextInput in, Draft basis) {
        if (!card.is(0, "BR") && !card.is(0, "SR") && !card.is(0, "SC")) {
            return false;
        }
        double value = card.size() == 3 ? CardNumbers.decimal(card.word(2)) : Double.NaN;
        if (card.size() == 2) {
            basis.skip("cards with no value");
            in.warn(
                    card,
                    2,
                    "this card has no value, so it is ignored, as CPLEX ignores it; add the value, or remove it");
        } else if (!Double.isFinite(value)) {
            in.error(card, Math.min(card.size(), 2), "a name and a finite number belong on this card; correct it");
        } else {
            Axis axis = card.is(0, "SC") ? Axis.COLUMN : Axis.ROW;
            Status status = card.is(0, "BR") ? Status.BASIC : Status.SUPERBASIC;
            int index = basis.indexOf(axis, card.word(1));
            if (index < 0 || status == Status.BASIC || OFF_BOUND.contains(basis.statusAt(axis, index))) {
                index = basis.add(axis, card.word(1), status, card.number(), card.column(1));
            }
            if (index >= 0) {
                basis.setStatus(axis, index, status);
                basis.setValue(axis, index, value);
            }
        }
        return true;
    }

    @Override
    protected @Nullable String code(Status status) {
        return status == Status.SUPERBASIC ? "SC" : super.code(status);
    }

    @Override
    protected @Nullable String rowCode(Status status, boolean hasValue) {
        return status == Status.SUPERBASIC ? "SR" : status == Status.BASIC && hasValue ? "BR" : null;
    }

    /** It refuses a file that has a superbasic entry, unless every entry that is off its bounds has a value. */
    @Override
    protected void check(Basis basis, TextOutput out) {
        Statuses rows = basis.rows();
        boolean listsRows = basis.isComplete() || basis.statedCount(Axis.ROW).orElse(-1) == rows.size();
        if (basis.columns().count(Status.SUPERBASIC) + rows.count(Status.SUPERBASIC) > 0
                && !(listsRows && hasEveryValue(basis.columns()) && hasEveryValue(rows))) {
            out.error(
                    "this basis is superbasic, which the cplex format cannot hold without a value for every basic and "
                            + "superbasic entry; add those values, or make a vertex of it with "
                            + out.nameOf(Setting.REPAIR));
        }
    }

    private static boolean hasEveryValue(Statuses entries) {
        return IntStream.range(0, entries.size())
                .allMatch(i -> entries.valueAt(i).isPresent() || !OFF_BOUND.contains(entries.statusAt(i)));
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
