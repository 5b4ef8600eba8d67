package io.lpbasis.mps.bas;

import io.lpbasis.core.Line;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.SpecialCards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The first cards of a file, which show whether it is BAS and in which dialect.
 *
 * @param ended whether ENDATA is among them
 * @param titled whether text that is no card comes first
 * @param hasOtherText whether a line that cannot be a card follows the NAME card
 */
public record LeadingCards(
        @Nullable Line nameCard, List<Line> cards, boolean ended, boolean titled, boolean hasOtherText) {
    private static final int MAX_CARDS = 8;
    private static final int MAX_TITLES = 100;

    public static LeadingCards of(Iterable<Line> lines) {
        Line nameCard = null;
        List<Line> cards = new ArrayList<>();
        int others = 0;
        boolean hasOtherText = false;
        Line first = null;
        boolean ended = false;
        for (Line line : lines) {
            first = first == null && !SpecialCards.isComment(line) ? line : first;
            if (SpecialCards.isEnd(line)) {
                ended = true;
            } else if (CardCode.of(line) != null) {
                cards.add(line);
            } else if (line.is(0, "NAME") && (cards.isEmpty() || (nameCard == null && areTitles(cards)))) {
                cards.clear();
                nameCard = line;
                others++;
            } else if (!SpecialCards.isComment(line)) {
                hasOtherText |= nameCard != null && !mayBeDamagedCard(line);
                others++;
            }
            if (ended || cards.size() == MAX_CARDS || others == MAX_TITLES) {
                break;
            }
        }
        boolean titled =
                first != null && !first.is(0, "NAME") && CardCode.of(first) == null && !SpecialCards.isEnd(first);
        return new LeadingCards(nameCard, cards, ended, titled, hasOtherText);
    }

    /** A code may be mistyped, and a file may be cut short inside a code or inside ENDATA. */
    private static boolean mayBeDamagedCard(Line line) {
        boolean hasCode = line.start(0) == 1
                && line.end(0) == 3
                && Double.isNaN(line.from(1).decimal());
        return hasCode
                || line.from(0).length() == 1
                || "ENDATA".startsWith(line.from(0).toString());
    }

    /** A title may happen to start with a code, but not in the code's column. */
    private static boolean areTitles(List<Line> lines) {
        return lines.stream().allMatch(line -> line.start(0) == 0);
    }

    public boolean looksLikeBas() {
        // In lower case and before a colon, the word is a key and no card.
        return nameCard == null
                ? ended || !cards.isEmpty()
                : !nameCard.from(0).toString().startsWith("name :") && (ended || !cards.isEmpty() || !hasOtherText);
    }

    /** Returns whether the NAME card has lost the blanks before its text. */
    public boolean isCollapsed() {
        return nameCard != null && nameCard.size() > 1 && nameCard.start(1) - nameCard.start(0) < Dialect.NAME.length();
    }

    /** Returns what follows the word NAME, with its blanks. */
    public String afterName() {
        return nameCard == null ? "" : nameCard.toString().substring(nameCard.end(0));
    }

    /** Returns how many blanks end the NAME card. */
    public int namePadding() {
        return nameCard == null ? 0 : nameCard.text().length() - nameCard.end(nameCard.size() - 1);
    }

    public boolean everyCard(Predicate<Line> test) {
        return cards.stream().allMatch(test);
    }

    public boolean anyCard(Predicate<Line> test) {
        return cards.stream().anyMatch(test);
    }
}
