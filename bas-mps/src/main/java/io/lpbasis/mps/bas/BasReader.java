package io.lpbasis.mps.bas;

import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.SpecialCards;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one BAS file, in a given dialect. */
public final class BasReader {
    private static final String IGNORED = "text outside the basis";

    private final Dialect dialect;
    private final TextInput in;
    private final Draft basis;

    /** A BS card gives its column the same status as an X card does, but is no repeat of one. */
    private final BitSet linesOfBs = new BitSet();

    private @Nullable BiConsumer<Line, Card> cardHandler;
    private @Nullable UnaryOperator<Text> names;

    public BasReader(Dialect dialect, TextInput in, Draft basis) {
        this.dialect = dialect;
        this.in = in;
        this.basis = basis;
    }

    public BasReader withCardHandler(BiConsumer<Line, Card> taker) {
        cardHandler = taker;
        return this;
    }

    // file = {title} [NAME card] {data card} ENDATA, with comments and blank lines anywhere
    public void read() throws IOException {
        Line last = readCards();
        if (last == null) {
            return;
        }
        Line stray = last.size() > 1 ? last : next();
        if (stray != null) {
            warnOfStray(stray, last.size() > 1 ? 1 : 0);
        }
        boolean padded =
                last.text().length() - last.end(last.size() - 1) > dialect.lastCard.length() - "ENDATA".length();
        if (padded) {
            basis.comments().replaceAll(String::stripTrailing);
        }
        EncodingComment.correct(basis.comments(), in.charset(), in.isAscii());
    }

    /** Reads up to ENDATA and returns that card, or null after reporting that it is missing. */
    public @Nullable Line readCards() throws IOException {
        LeadingCards leading = LeadingCards.of(in.peek());
        CardParser parser = new CardParser(dialect.numbers(leading), in.nameOf(Setting.FREE_LAYOUT));
        LayoutDetector cards =
                new LayoutDetector(in, parser, in.layout().orElse(dialect.layout), leading.isCollapsed());
        cardHandler = cardHandler == null ? dialect.cardHandler(leading, in, basis) : cardHandler;
        names = dialect.names(in.peek());
        Line line = readHeading(leading.nameCard());
        while (line != null && readCard(line, cards)) {
            line = next();
        }
        if (line == null) {
            in.errorAtEnd(
                    "the file ends before ENDATA, so it is cut short; copy it again, or add ENDATA if it is complete");
        }
        return line;
    }

    /** Reads up to the first data card, and returns that. */
    private @Nullable Line readHeading(@Nullable Line nameCard) throws IOException {
        Line title = null;
        Line line = next();
        while (line != null && (nameCard == null ? !couldBeCard(line) : line.number() < nameCard.number())) {
            title = title == null ? line : title;
            line = next();
        }
        if (line == null) {
            throw in.fail(
                    0,
                    0,
                    "this is not a basis, or it is cut short: it has no NAME card and no data cards; "
                            + "check that it is the right file");
        }
        if (title != null) {
            basis.skip(IGNORED);
            in.warn(title, 0, "the text above the first card is ignored; start a comment with *");
        }
        if (nameCard == null) {
            return line;
        }
        dialect.readNameCard(line, basis.header());
        return next();
    }

    private static boolean couldBeCard(Line line) {
        return CardCode.of(line) != null
                || SpecialCards.isEnd(line)
                || (line.start(0) == 1 && line.end(0) == 3 && line.size() <= 3);
    }

    /** Returns the next line that is neither blank nor a comment. */
    private @Nullable Line next() throws IOException {
        Line line = in.nextNonBlankLine();
        for (; line != null && SpecialCards.isComment(line); line = in.nextNonBlankLine()) {
            Text text = line.verbatim();
            basis.comment(text.slice(text.indexOf('*') + 1, text.length()).toString(), line.number());
        }
        return line;
    }

    /** Returns false for the last card. */
    private boolean readCard(Line line, LayoutDetector cards) {
        CardCode code = CardCode.of(line);
        if (code == null) {
            if (SpecialCards.isEnd(line)) {
                return false;
            } else if (dialect.readOwnCard(line, in, basis)) {
                return true;
            }
            String message = line.is(0, "NAME")
                    ? "there is a NAME card among the data cards; put it first, and keep one basis in a file"
                    : "unknown code " + line.word(0).quoted() + "; use XL, XU, LL, UL, BS or SB, or * for a comment";
            in.error(line, 0, message);
            return true;
        }
        Line fields = withNoBreakSpacesInNames(line, code);
        CardResult parsed = cards.parse(fields, code);
        if (parsed instanceof Card card) {
            add(fields, names == null ? card : card.withNames(names));
        } else if (parsed instanceof CardProblem problem) {
            in.error(fields, problem.word(), problem.message());
        }
        return true;
    }

    /**
     * Solvers keep no-break spaces in names. In a pasted file they part the fields instead, and the count shows that.
     */
    private Line withNoBreakSpacesInNames(Line line, CardCode code) {
        Line joined = line.withNoBreakSpacesInWords();
        boolean fits = joined.size() < line.size()
                && joined.size() == (code.row() == null ? 2 : 3)
                && CardCode.of(joined) == code;
        return fits && !dialect.features.contains(Feature.COLUMN_VALUES) ? joined : line;
    }

    private void add(Line line, Card card) {
        if (card.problem() != null) {
            in.warn(line, card.problem().word(), card.problem().message());
            if (card.problem().dropsWord()) {
                basis.skip(IGNORED);
            }
        }
        if (cardHandler != null) {
            cardHandler.accept(line, card);
            return;
        }
        if (card.code() == CardCode.SB && dialect.hasSuperbasicRows && makeRowSuperbasic(card)) {
            return;
        }
        Status status = dialect.columnStatus(card);
        int column = basis.tryAdd(Axis.COLUMN, card.column(), status, line.number(), line.column(card.columnWord()));
        if (column >= 0) {
            basis.setValue(Axis.COLUMN, column, card.columnValue());
            if (card.code() == CardCode.BS) {
                linesOfBs.set(line.number());
            }
        } else if (isRepeat(card, status)) {
            in.warn(
                    line,
                    0,
                    "this card repeats line " + lineOf(Axis.COLUMN, card.column()) + " and is ignored; remove it");
            return;
        } else {
            conflict(line, card.columnWord(), Axis.COLUMN, card.column());
        }
        Status side = card.code().row();
        if (card.row() != null && side != null) {
            int row = basis.tryAdd(Axis.ROW, card.row(), side, line.number(), line.column(card.rowWord()));
            if (row >= 0) {
                basis.setValue(Axis.ROW, row, card.rowValue());
            } else {
                conflict(line, card.rowWord(), Axis.ROW, card.row());
            }
        }
    }

    /** A superbasic row stands on an X card like any nonbasic one, and on an SB card after all the columns'. */
    private boolean makeRowSuperbasic(Card card) {
        int row = basis.indexOf(Axis.ROW, card.column());
        if (row < 0 || basis.statusAt(Axis.ROW, row) == Status.SUPERBASIC) {
            return false;
        }
        if (basis.indexOf(Axis.COLUMN, card.column()) < 0
                && in.model()
                        .filter(model -> model.indexOf(Axis.COLUMN, card.column()) >= 0)
                        .isPresent()) {
            in.warn(
                    0,
                    0,
                    "SB for " + card.column().quoted() + " is read as the row, and not the column of that "
                            + "name; rename one in the model");
        }
        basis.setStatus(Axis.ROW, row, Status.SUPERBASIC);
        basis.setValue(Axis.ROW, row, card.columnValue());
        return true;
    }

    private boolean isRepeat(Card card, Status status) {
        if (!holds(Axis.COLUMN, card.column(), status, card.columnValue())) {
            return false;
        }
        int first = lineOf(Axis.COLUMN, card.column());
        if (card.row() == null) {
            return !dialect.mayBeCut(card.column()) && (card.code() != CardCode.BS || linesOfBs.get(first));
        }
        return !(dialect.mayBeCut(card.column()) && dialect.mayBeCut(card.row()))
                && holds(Axis.ROW, card.row(), requireNonNull(card.code().row()), card.rowValue())
                && lineOf(Axis.ROW, card.row()) == first;
    }

    private boolean holds(Axis axis, Text name, Status status, double value) {
        int index = basis.indexOf(axis, name);
        return index >= 0
                && basis.statusAt(axis, index) == status
                && Double.compare(basis.valueAt(axis, index), value) == 0;
    }

    private int lineOf(Axis axis, Text name) {
        return basis.lineAt(axis, basis.indexOf(axis, name));
    }

    private void conflict(Line line, int word, Axis axis, Text name) {
        String advice = dialect.mayBeCut(name)
                ? dialect.name() + " cuts names to 8 characters, so these may be two " + axis + "s that can no longer "
                        + "be told apart: shorten the model's names and save the basis again"
                : "keep one card for each " + axis;
        in.error(
                line,
                word,
                axis + " " + name.quoted() + " already has a card, on line " + lineOf(axis, name) + "; " + advice);
    }

    private void warnOfStray(Line line, int word) {
        basis.skip(IGNORED);
        String message = line.is(word, "NAME")
                ? "a second basis follows the first and is ignored; keep one basis in a file"
                : "the text after ENDATA is ignored; move it above ENDATA, or start a comment with *";
        in.warn(line, word, message);
    }
}
