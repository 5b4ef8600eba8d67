package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.mps.card.CardNumbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One solver's way of writing BAS. A subclass declares how the solver differs from the standard format: it sets fields
 * in its constructor, and nowhere else, and overrides methods where a value is not enough.
 */
public abstract class Dialect implements Codec, BuiltIn {
    protected static final String STANDARD = "bas";

    /** The start of a NAME card whose text is in column 15. */
    public static final String NAME = "NAME          ";

    /** A count that fits its type and is written back the same. */
    private static final String COUNT = "0|[1-9]\\d{0,8}";

    protected static final String ITERATIONS = "(?<iterations>0|[1-9]\\d{0,17})";
    protected static final String ROWS = "(?<rows>" + COUNT + ")";
    protected static final String COLUMNS = "(?<columns>" + COUNT + ")";

    protected final Set<Feature> features = EnumSet.of(Feature.NAME, Feature.COMMENTS);
    protected List<String> otherNames = List.of();
    protected List<String> extensions = List.of("bas");
    protected @Nullable NameCardSuffix suffix;
    protected CardSpacing spacing = CardSpacing.FIXED;
    protected String lastCard = "ENDATA";

    /** The layout, if the solver reads only one. */
    protected @Nullable Layout layout;

    /** Whether the solver measures a name in bytes, and not in characters. */
    protected boolean countsBytes;

    /** Whether SB may name a row. */
    protected boolean hasSuperbasicRows;

    /** The greatest {@link #width} of a name that the solver reads. */
    protected int longestName = Integer.MAX_VALUE;

    /** The most bytes that the solver reads in the title. */
    protected int longestTitle = Integer.MAX_VALUE;

    /** The most bytes that the solver reads in a line. */
    protected int longestLine = Integer.MAX_VALUE;

    private final String name;
    private final String description;
    private final RowSides rowSides;

    protected Dialect(String name, String description, RowSides rowSides) {
        this.name = name;
        this.description = description;
        this.rowSides = rowSides;
    }

    protected final void add(Feature... more) {
        features.addAll(List.of(more));
    }

    /** Returns whether a file's first cards are in this dialect. */
    protected boolean matches(LeadingCards leading) {
        return suffix != null && suffix.findIn(leading.afterName().strip()) != null;
    }

    /** Returns the NAME card for a name, which may be empty. */
    protected abstract String nameCard(String title, Basis basis, NameCardCounts counts);

    protected void readNameCard(Line card, Basis.Builder basis) {
        String title = card.from(1).toString();
        Matcher found = suffix == null ? null : suffix.findIn(title);
        if (found != null) {
            readCounts(found, basis);
            title = (title.substring(0, found.start()).strip() + title.substring(found.end())).strip();
        }
        basis.name(title.isEmpty() ? null : title);
    }

    protected final void readCounts(Matcher found, Basis.Builder basis) {
        group(found, "iterations").ifPresent(basis::iterations);
        // A solver's card cannot do without the counts, so there 0 stands for unknown.
        int least = dialectOf().isPresent() ? 1 : 0;
        for (Axis axis : Axis.values()) {
            long count = group(found, axis + "s").orElse(-1);
            if (count >= least) {
                basis.statedCount(axis, (int) count);
            }
        }
    }

    private static OptionalLong group(Matcher found, String group) {
        String digits = found.pattern().pattern().contains("<" + group + ">") ? found.group(group) : null;
        return digits == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(digits));
    }

    protected ToDoubleFunction<Text> numbers(LeadingCards leading) {
        return CardNumbers::decimal;
    }

    /** Returns what takes the cards of a file in which they do not mean what they do in the standard, or null. */
    @Nullable
    protected BiConsumer<Line, Card> cardHandler(LeadingCards leading, TextInput in, Draft basis) {
        return null;
    }

    /** Returns what turns a name on a card into the real one, or null if they are the same. */
    @Nullable
    protected UnaryOperator<Text> names(Iterable<Line> lines) {
        return null;
    }

    protected Status columnStatus(Card card) {
        return card.code().column();
    }

    /** Returns whether a name may be the stump of a longer one. */
    protected boolean mayBeCut(Text text) {
        return false;
    }

    protected CardSpacing spacing(Basis basis) {
        return spacing;
    }

    /** Returns how much of a field a name takes. */
    final int width(Text text, Charset charset) {
        return countsBytes ? bytes(text, charset) : text.width();
    }

    /** Returns the {@link #width} of a name for a solver that counts bytes. */
    public static int bytes(Text text, Charset charset) {
        return text.isAscii() ? text.length() : text.toString().getBytes(charset).length;
    }

    /** Returns the first so many bytes of a name. */
    public static String cut(Text name, int length, Charset charset) {
        byte[] bytes = name.toString().getBytes(charset);
        return new String(bytes, 0, Math.min(length, bytes.length), charset);
    }

    /** Returns whether a title is written although it makes the file another dialect's. */
    protected boolean allowsAmbiguousTitle(String title) {
        return false;
    }

    /** Returns a value as it is written. */
    protected String formatValue(double value, TextOutput out) {
        return CardNumbers.format(value);
    }

    /** Reports what the solver would make of the cards, other than is meant. */
    protected void check(Basis basis, TextOutput out) {}

    /** Returns the code for a column that is not paired with a row, or null if it gets no card. */
    @Nullable
    protected String code(Status status) {
        return switch (status) {
            case BASIC -> "BS";
            case LOWER -> "LL";
            case UPPER -> "UL";
            case SUPERBASIC -> "SB";
            case FREE -> null;
        };
    }

    /** Returns the code for a row that gets a card of its own, after those of the columns, or null. */
    protected @Nullable String rowCode(Status status, boolean hasValue) {
        return status == Status.SUPERBASIC && hasSuperbasicRows ? "SB" : null;
    }

    /** Reads a card whose code only this solver has, and returns false for any other. */
    protected boolean readOwnCard(Line card, TextInput in, Draft basis) {
        return false;
    }

    /**
     * Warns if nothing shows whether a patch is for the ranged rows, or for the columns that an LP file has instead.
     */
    protected final Optional<String> warnOfSlackColumns(Basis basis, Model model) {
        if (basis.isComplete() || basis.statedCount(Axis.COLUMN).isPresent()) {
            return Optional.empty();
        }
        List<Text> slacks = IntStream.range(0, model.size(Axis.ROW))
                .map(model::slackColumn)
                .filter(column -> column >= 0)
                .mapToObj(column -> model.nameAt(Axis.COLUMN, column))
                .toList();
        boolean listsOne = slacks.stream().anyMatch(name -> basis.columns().indexOf(name) >= 0);
        return slacks.isEmpty() || listsOne
                ? Optional.empty()
                : Optional.of(
                        exportedRangesWarning("columns such as " + slacks.get(0).quoted()));
    }

    protected final String exportedRangesWarning(String into) {
        return name + " has turned ranges into " + into + " in this LP file, and a basis of the model with the ranges "
                + "is none of this one; if it is that, pass the model as MPS";
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return matches(LeadingCards.of(lines)) ? Match.YES : Match.NO;
    }

    @Override
    public final Optional<String> refusal(Iterable<Line> lines) {
        return refusalOfOtherFile(lines).or(() -> UnsupportedBasFiles.refusal(lines));
    }

    /** Names a file that the solver writes, and that is no basis. */
    protected Optional<String> refusalOfOtherFile(Iterable<Line> lines) {
        return Optional.empty();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new BasReader(this, in, basis).read();
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        new BasWriter(this, basis, out).write();
    }

    @Override
    public boolean misreadsParent(Basis basis) {
        return Stream.of(basis.columns(), basis.rows())
                        .anyMatch(entries -> IntStream.range(0, entries.size())
                                .anyMatch(i -> entries.nameAt(i).length() > longestName))
                || Stream.concat(basis.comments().stream(), basis.name().map(title -> NAME + title).stream())
                        .anyMatch(line -> Text.of(line).length() >= longestLine);
    }

    @Override
    public void view(SolverView view) {}

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<String> otherNames() {
        return otherNames;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public Set<Feature> features() {
        return Collections.unmodifiableSet(features);
    }

    @Override
    public RowSides rowSides() {
        return rowSides;
    }

    @Override
    public Optional<String> dialectOf() {
        return Optional.of(STANDARD);
    }
}
