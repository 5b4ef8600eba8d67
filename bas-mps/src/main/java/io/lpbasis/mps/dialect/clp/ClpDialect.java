package io.lpbasis.mps.dialect.clp;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.bas.Card;
import io.lpbasis.mps.bas.CardParser;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.LeadingCards;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.CardNumbers;
import io.lpbasis.mps.card.FixedFields;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Clp: {@code NAME p VALUES}, or {@code FREEIEEE}, or seven blanks and no keyword. */
public final class ClpDialect extends Dialect {
    private static final String KEYWORD = "^BLANK(?=\\s*(?:VALUES|FREEIEEE)?$).*|(?<!\\S)(?:VALUES|FREEIEEE)$";

    private static final int GAP = 7;

    public ClpDialect() {
        super("clp", "BAS as Clp and Cbc read it", RowSides.ACTIVITY);
        add(Feature.COLUMN_VALUES, Feature.SUPERBASIC, Feature.UNPAIRED_BASICS, Feature.BLANKS_IN_NAMES);
        add(Feature.STARTS_FROM_VALUES);
        otherNames = List.of("cbc");
        suffix = new NameCardSuffix("", KEYWORD);
        layout = Layout.FREE;
        // Clp silently ignores a card of two fields.
        spacing = new CardSpacing(FixedFields.NAME_WIDTH, GAP, false, CardParser.NO_ROW);
        countsBytes = true;
        // Its buffer has 160 bytes, the last of which ends the string.
        longestName = 159;
        longestTitle = longestName;
        // A line of 880 makes it start cold.
        longestLine = 800;
    }

    @Override
    protected boolean matches(LeadingCards leading) {
        Line name = leading.nameCard();
        int last = name == null ? 0 : name.size() - 1;
        if (name != null && last > 1 && (name.is(last, "VALUES") || name.is(last, "FREEIEEE"))) {
            // After a single blank it ends a free-text name, unless the blanks on the cards are collapsed too.
            return name.start(last) - name.end(last - 1) > 1
                    || (leading.isCollapsed()
                            && leading.anyCard(card -> card.size() == 4
                                    && card.start(3) == card.end(2) + 1
                                    && card.start(2) == card.end(1) + 1));
        }
        return leading.anyCard(card -> card.size() > 2 && hasNoRow(card) && card.is(2, CardParser.NO_ROW))
                || (leading.namePadding() == GAP && leading.everyCard(ClpDialect::isSpacedAlike));
    }

    private static boolean hasNoRow(Line card) {
        CardCode code = CardCode.of(card);
        return code != null && code.row() == null;
    }

    private static boolean isSpacedAlike(Line card) {
        return card.end(card.size() - 1) == card.text().length()
                && (card.size() < 3 || card.start(2) - card.end(1) >= GAP);
    }

    /** Clp looks for the keyword only after a name, and itself writes BLANK for none. */
    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME
                + (title.isEmpty() ? "BLANK" : title)
                + " ".repeat(GAP)
                + (startsFromValues(basis.columns()) ? "VALUES" : "");
    }

    /**
     * After the keyword, Clp's primal simplex starts from the values and takes a missing one for 0, which costs pivots.
     * Without it, Clp ignores them. A superbasic column needs its value.
     */
    private static boolean startsFromValues(Statuses columns) {
        return columns.hasValues()
                && (columns.count(Status.SUPERBASIC) > 0
                        || IntStream.range(0, columns.size())
                                .filter(i -> columns.statusAt(i) == Status.BASIC || columns.statusAt(i) == Status.UPPER)
                                .allMatch(i -> columns.valueAt(i).isPresent()));
    }

    @Override
    public boolean misreadsParent(Basis basis) {
        Statuses columns = basis.columns();
        return columns.count(Status.UPPER) + columns.count(Status.SUPERBASIC) + basis.surplus() > 0
                || super.misreadsParent(basis);
    }

    @Override
    protected ToDoubleFunction<Text> numbers(LeadingCards leading) {
        return leading.afterName().strip().endsWith("FREEIEEE") ? CardNumbers::ieee : CardNumbers::decimal;
    }

    /** With a value, BS marks a free or superbasic column. */
    @Override
    protected Status columnStatus(Card card) {
        return card.code() == CardCode.BS && !Double.isNaN(card.columnValue())
                ? Status.SUPERBASIC
                : super.columnStatus(card);
    }

    @Override
    protected @Nullable String code(Status status) {
        return status == Status.SUPERBASIC ? "BS" : super.code(status);
    }

    @Override
    protected void check(Basis basis, TextOutput out) {
        Statuses columns = basis.columns();
        int paired = columns.count(Status.BASIC) - basis.surplus();
        for (int i = 0; i < columns.size(); i++) {
            Status status = columns.statusAt(i);
            boolean unpaired = status == Status.BASIC && --paired < 0;
            boolean valued = columns.valueAt(i).isPresent();
            if (unpaired ? valued : status == Status.SUPERBASIC && !valued) {
                out.error(
                        Axis.COLUMN,
                        i,
                        "Clp's BS card is superbasic with a value and basic without; "
                                + (valued ? "remove the value of column " : "give a value to column ")
                                + columns.nameAt(i).quoted()
                                + (columns.hasValues() ? "" : " (the canonical form has no values)"));
            }
        }
    }

    @Override
    public void view(SolverView view) {
        view.respell(name -> name.replace(" ", ""));
        view.model("lp").ifPresent(model -> new ClpView(view, model).describe());
    }
}
