package io.lpbasis.mps.dialect.xpress;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Trait;
import io.lpbasis.core.Values;
import io.lpbasis.mps.bas.BasReader;
import io.lpbasis.mps.bas.CardSpacing;
import io.lpbasis.mps.bas.LeadingCards;
import io.lpbasis.mps.bas.NameCardCounts;
import io.lpbasis.mps.bas.ReversedRowsDialect;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.FixedFields;
import io.lpbasis.mps.card.SpecialCards;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Xpress: a NAME card padded to 78 columns, name fields that are 8, 16 or 24 wide, and a blank after ENDATA. */
public final class XpressDialect extends ReversedRowsDialect {
    private static final int NAME_CARD_WIDTH = 78;
    private static final int ROW_DIGITS = 7;

    /** Fields this wide would be mostly blanks, so a longer name only pushes its own card to the right. */
    private static final int WIDEST_FIELD = 64;

    private static final String INTERIOR =
            "every column is superbasic, as after a barrier run with no crossover, so a solver cannot start from it; ";

    public XpressDialect() {
        super("xpress", "BAS as Xpress reads it");
        add(Feature.COLUMN_VALUES, Feature.ROW_VALUES, Feature.SUPERBASIC, Feature.BLANKS_IN_NAMES);
        extensions = List.of("bss");
        lastCard = "ENDATA ";
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        LeadingCards leading = LeadingCards.of(lines);
        boolean recognised = matches(leading) || XpressEscapes.areDeclaredIn(lines) || hasLongTitle(leading, lines);
        return recognised ? Match.YES : Match.NO;
    }

    /** With no room for padding, only the last card tells; or the padding of the others, if that is out of sight. */
    private boolean hasLongTitle(LeadingCards leading, Iterable<Line> lines) {
        Line name = leading.nameCard();
        if (name == null || leading.namePadding() > 0 || name.text().width() < NAME_CARD_WIDTH) {
            return false;
        }
        for (Line line : lines) {
            if (SpecialCards.isEnd(line)) {
                return line.toString().equals(lastCard);
            }
        }
        return name.size() == 2 && leading.anyCard(card -> card.toString().endsWith(" "));
    }

    @Override
    protected boolean allowsAmbiguousTitle(String title) {
        return Text.of(NAME + title).width() >= NAME_CARD_WIDTH;
    }

    /** If the data cards are as wide, the whole file has been padded. */
    @Override
    protected boolean matches(LeadingCards leading) {
        return leading.namePadding() > 0
                && "NAME".length() + Text.of(leading.afterName()).width() == NAME_CARD_WIDTH
                && (leading.cards().isEmpty() || leading.anyCard(card -> !isPaddedAlike(card)));
    }

    private static boolean isPaddedAlike(Line card) {
        return card.text().width() == NAME_CARD_WIDTH
                && card.end(card.size() - 1) < card.text().length();
    }

    @Override
    protected String nameCard(String title, Basis basis, NameCardCounts counts) {
        String card = NAME + title;
        return card + " ".repeat(Math.max(0, NAME_CARD_WIDTH - Text.of(card).width()));
    }

    @Override
    protected CardSpacing spacing(Basis basis) {
        int width = FixedFields.NAME_WIDTH;
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                while (width < WIDEST_FIELD && entries.nameAt(i).width() > width) {
                    width += FixedFields.NAME_WIDTH;
                }
            }
        }
        return new CardSpacing(width, 2, true, "");
    }

    @Override
    protected Optional<String> refusalOfOtherFile(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        String heading = start.next().from(0).toString();
        boolean compact = heading.contains(", ")
                && heading.matches("(?:.*\\s)?\\d+,\\s+\\d+")
                && start.hasNext()
                && start.next().from(0).toString().matches("\\d+");
        return compact
                ? Optional.of("this is a basis in Xpress's compact form, which has no names and is not read; "
                        + "save it without the flag t")
                : Optional.empty();
    }

    @Override
    protected @Nullable UnaryOperator<Text> names(Iterable<Line> lines) {
        return XpressEscapes.areDeclaredIn(lines) ? XpressEscapes::unescape : null;
    }

    @Override
    public boolean isMark(String comment) {
        return SpecialCards.declaresEscapes(comment);
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        if (!isInterior(in.peek())) {
            super.read(in, basis);
        } else if (in.model().isEmpty()) {
            in.warn(
                    0,
                    0,
                    INTERIOR + "pass the model with " + in.nameOf(Setting.MODEL)
                            + ", and bas makes a basis from the values");
            super.read(in, basis);
        } else {
            readValues(in, basis);
        }
    }

    /** A free column at zero has an SB card in a basis too. */
    private static boolean isInterior(Iterable<Line> lines) {
        boolean offZero = false;
        for (Line line : lines) {
            CardCode code = CardCode.of(line);
            if (code != null && (code != CardCode.SB || line.size() != 3)) {
                return false;
            }
            offZero |= code != null && line.word(2).decimal() != 0;
        }
        return offZero;
    }

    private void readValues(TextInput in, Draft basis) throws IOException {
        Values values = basis.values();
        new BasReader(this, in, basis)
                .withCardHandler((line, card) -> values.value(
                        Axis.COLUMN, card.column(), line.word(line.size() - 1), line.number(), line.column(1)))
                .read();
        values.insteadOfBasis("what Xpress saves after a barrier run with no crossover");
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        super.write(XpressEscapes.escape(basis), out);
    }

    @Override
    protected void check(Basis basis, TextOutput out) {
        Statuses columns = basis.columns();
        if (columns.count(Status.SUPERBASIC) + columns.count(Status.FREE) == columns.size()
                && IntStream.range(0, columns.size())
                        .anyMatch(i -> columns.valueAt(i).orElse(0) != 0)) {
            out.warn(INTERIOR + "use " + out.nameOf(Setting.REPAIR) + " to make a vertex of it");
        }
        for (int i = 0; columns.count(Status.SUPERBASIC) > 0 && i < columns.size(); i++) {
            if (columns.statusAt(i) == Status.SUPERBASIC && columns.valueAt(i).isEmpty()) {
                out.error("Xpress reads no SB card without a value; give one to column "
                        + columns.nameAt(i).quoted());
            }
        }
    }

    /** Documents with slack sides hold the rows and the names as the cards had them. */
    @Override
    public Optional<Basis> adopt(Basis basis) {
        return basis.dialect().isPresent() && basis.rowSides() == RowSides.SLACK
                ? Optional.of(XpressEscapes.unescape(withRowsReversed(basis).build()))
                : Optional.empty();
    }

    /** It saves no row at a bound that the row lacks. */
    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        Statuses rows = basis.rows();
        boolean hasUnnamedRows = model.unnamedRows().findAny().isPresent();
        for (int i = 0; hasUnnamedRows && i < rows.size(); i++) {
            int row = rows.statusAt(i) == Status.LOWER ? model.indexOf(Axis.ROW, rows.nameAt(i)) : -1;
            if (row >= 0 && Double.isInfinite(model.lower(Axis.ROW, row))) {
                return Optional.of(exportedRangesWarning("two rows each"));
            }
        }
        return Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.SEMI_CONTINUOUS, Trait.UPPER_THEN_FREE, Trait.UNBOUNDED_INTEGER, Trait.REPEATED_ROW_NAME);
        reverseInequalities(view);
        view.model().ifPresent(model -> {
            model.boundsOnlyColumns().forEach(column -> view.omit(Axis.COLUMN, column));
            if (model.has(Trait.LAZY_ROW)) {
                view.adds(Axis.ROW, "lazy constraints");
            }
            if (model.has(Trait.ESCAPED_NAMES)) {
                unescapeNames(view, model);
            }
        });
        view.model("lp").ifPresent(model -> nameRows(view, model));
    }

    private static void unescapeNames(SolverView view, Model model) {
        for (Axis axis : Axis.values()) {
            for (int i = 0; i < model.size(axis); i++) {
                view.rename(
                        axis, i, XpressEscapes.unescape(model.nameAt(axis, i)).toString());
            }
        }
    }

    /** An unnamed row gets its own number, or the next that is free. */
    private static void nameRows(SolverView view, Model model) {
        int number = 0;
        for (int row : model.unnamedRows().toArray()) {
            number = Math.max(number, row);
            String name;
            do {
                String digits = Integer.toString(++number);
                name = "C" + "0".repeat(Math.max(0, ROW_DIGITS - digits.length())) + digits;
            } while (model.indexOf(Axis.ROW, Text.of(name)) >= 0);
            view.rename(Axis.ROW, row, name);
        }
    }
}
