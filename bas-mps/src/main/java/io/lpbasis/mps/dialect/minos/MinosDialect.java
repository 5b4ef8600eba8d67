package io.lpbasis.mps.dialect.minos;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.bas.Card;
import io.lpbasis.mps.bas.LeadingCards;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.bas.ReversedRowsDialect;
import io.lpbasis.mps.card.FixedFields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** MINOS and SNOPT: {@code NAME p PUNCH/INSERT}. Their slack is minus the row, so XL is a row at its upper bound. */
public final class MinosDialect extends ReversedRowsDialect {
    private static final String PUNCH = "PUNCH/INSERT";
    private static final String DUMP = "DUMP/LOAD";
    private static final String KEYWORD = "(?i)(?:" + PUNCH + "|" + DUMP + ")$";
    private static final int VALUE_WIDTH = 12;

    public MinosDialect() {
        super("minos", "BAS as MINOS and SNOPT read it");
        add(Feature.COLUMN_VALUES, Feature.ROW_VALUES, Feature.SUPERBASIC, Feature.BLANKS_IN_NAMES);
        suffix = new NameCardSuffix("/", KEYWORD);
        countsBytes = true;
        longestName = FixedFields.NAME_WIDTH;
        hasSuperbasicRows = true;
    }

    private static boolean endsWith(String title, String keyword) {
        return title.regionMatches(true, title.length() - keyword.length(), keyword, 0, keyword.length());
    }

    public static boolean isDump(String title) {
        return endsWith(title.strip(), DUMP);
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        return NAME + title + " ".repeat(Math.max(0, FixedFields.NAME_WIDTH - title.length())) + "  " + PUNCH;
    }

    @Override
    public void view(SolverView view) {
        view.reverseRows();
    }

    @Override
    protected @Nullable BiConsumer<Line, Card> cardHandler(LeadingCards leading, TextInput in, Draft basis) {
        return isDump(leading.afterName()) ? new MinosDumpReader(in, basis)::add : null;
    }

    @Override
    protected void check(Basis basis, TextOutput out) {
        Statuses columns = basis.columns();
        for (int i = 0; columns.count(Status.SUPERBASIC) > 0 && i < columns.size(); i++) {
            String name = columns.nameAt(i).toString();
            if (columns.statusAt(i) == Status.SUPERBASIC && basis.statusOf(Axis.ROW, name) != Status.BASIC) {
                out.warn(Axis.COLUMN, i, "this column's SB card may be read for the row of its name; rename one");
            }
        }
    }

    /** Fortran would read the start of a longer number, without its exponent. */
    @Override
    protected String formatValue(double value, TextOutput out) {
        String exact = super.formatValue(value, out);
        String text = exact;
        for (int digits = VALUE_WIDTH - 1; text.length() > VALUE_WIDTH; digits--) {
            BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.DOWN));
            text = super.formatValue(rounded.doubleValue(), out);
        }
        if (!text.equals(exact)) {
            out.skip("exact values");
            out.warn("values are rounded to the " + VALUE_WIDTH + " characters that minos reads; keep the input if you "
                    + "need them exactly");
        }
        // Without a point, Fortran would take the last five digits for decimals.
        return text.contains(".") ? text : text + ".";
    }

    @Override
    protected Optional<String> refusalOfOtherFile(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        boolean newBasis = start.next().toString().contains(" ITN")
                && start.hasNext()
                && start.next().toString().contains("OBJ=");
        return newBasis
                ? Optional.of("this is a NEW BASIS file of MINOS or SNOPT, which has no names and is not read; save a "
                        + "PUNCH file instead")
                : Optional.empty();
    }

    @Override
    public Optional<Basis> adopt(Basis basis) {
        String title = basis.name().orElse("").strip();
        if (!endsWith(title, PUNCH) || basis.rowSides() != RowSides.ACTIVITY) {
            return Optional.empty();
        }
        String name = title.substring(0, title.length() - PUNCH.length()).strip();
        return Optional.of(
                withRowsReversed(basis).name(name.isEmpty() ? null : name).build());
    }
}
