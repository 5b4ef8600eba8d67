package io.lpbasis.mps.dialect;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.bas.LeadingCards;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.NameCardSuffix;
import io.lpbasis.mps.dialect.minos.MinosDialect;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;

/** The format of the manuals: {@code NAME TESTPROB Iterations 0 Rows 3 Cols 3}, with every count optional. */
public final class StandardDialect extends Dialect {
    private static final String COUNTS = "(?<=^|\\S)(?:(?:^|\\s)Iterations\\s" + ITERATIONS + ")?"
            + "(?:(?:^|\\s)Rows\\s" + ROWS + ")?(?:(?:^|\\s)Cols\\s" + COLUMNS + ")?$";

    public StandardDialect() {
        super(STANDARD, "MPS basis, in its own dialect or else the standard one", RowSides.ACTIVITY);
        add(Feature.ITERATIONS, Feature.COUNTS, Feature.COLUMN_VALUES, Feature.ROW_VALUES);
        add(Feature.SUPERBASIC, Feature.UNPAIRED_BASICS, Feature.BLANKS_IN_NAMES, Feature.DEFAULT_TARGET);
    }

    @Override
    public Optional<String> dialectOf() {
        return Optional.empty();
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        LeadingCards leading = LeadingCards.of(lines);
        // Many other files start with the word NAME, or have a line that passes for a card.
        boolean weak = leading.titled() || (leading.cards().isEmpty() && (!leading.ended() || leading.hasOtherText()));
        return !leading.looksLikeBas() ? Match.NO : weak ? Match.MAYBE : Match.YES;
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        StringJoiner text = new StringJoiner(" ", NAME, "").setEmptyValue("NAME");
        if (!title.isEmpty()) {
            text.add(title);
        }
        basis.iterations().ifPresent(count -> text.add("Iterations " + count));
        basis.statedCount(Axis.ROW).ifPresent(count -> text.add("Rows " + count));
        basis.statedCount(Axis.COLUMN).ifPresent(count -> text.add("Cols " + count));
        return text.toString();
    }

    /** A document may hold a DUMP file that was read as standard BAS, and that goes back as it came. */
    @Override
    protected boolean allowsAmbiguousTitle(String title) {
        return MinosDialect.isDump(title);
    }

    @Override
    protected void check(Basis basis, TextOutput out) {
        if (basis.name().filter(MinosDialect::isDump).isPresent()) {
            out.warn("with this name, the file is read as a DUMP file of MINOS; if it is none, choose another name");
        }
    }

    /** The text starts in column 15, so blanks from there on are part of it. */
    @Override
    protected void readNameCard(Line card, Basis.Builder basis) {
        if (card.size() == 1) {
            return;
        }
        int start = Math.min(card.start(1), card.start(0) + NAME.length());
        String title = card.text().slice(start, card.end(card.size() - 1)).toString();
        Matcher found = new NameCardSuffix("s", COUNTS).findIn(title);
        if (found != null) {
            readCounts(found, basis);
            title = title.substring(0, found.start());
        }
        basis.name(title.isEmpty() ? null : title);
    }
}
