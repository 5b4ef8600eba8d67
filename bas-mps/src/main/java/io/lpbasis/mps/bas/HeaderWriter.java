package io.lpbasis.mps.bas;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.card.SpecialCards;
import java.util.ArrayList;
import java.util.List;

/** Formats the comments and the NAME card of a BAS file. */
record HeaderWriter(Dialect dialect, Basis basis, TextOutput out) {
    List<String> lines() {
        List<String> comments = new ArrayList<>(basis.comments());
        // In another dialect that comment is untrue, and would make the file pass for the one that has it.
        comments.removeIf(comment -> SpecialCards.declaresEscapes(comment) && !dialect.isMark(comment));
        if (EncodingComment.isIn(comments)) {
            EncodingComment.correct(comments, out.charset(), basis.isAscii());
        }
        List<String> lines = new ArrayList<>();
        comments.forEach(comment -> wrap(comment, lines));
        lines.add(nameCard());
        return lines;
    }

    /** Adds a comment in lines that the solver reads, broken before a blank where there is one. */
    private void wrap(String comment, List<String> lines) {
        Text text = Text.of(comment);
        int room = dialect.longestLine - 1;
        while (text.length() > room) {
            int cut = room;
            while (cut > room / 2 && text.byteAt(cut) != ' ') {
                cut--;
            }
            cut = text.byteAt(cut) == ' ' ? cut : room;
            while ((text.byteAt(cut) & 0xC0) == 0x80) { // inside a character
                cut--;
            }
            lines.add("*" + text.slice(0, cut));
            text = text.slice(cut, text.length());
        }
        lines.add("*" + text);
    }

    /** Keeps only a name that reads back. It must not be mistaken for counts, or for another dialect's keywords. */
    private String nameCard() {
        String title = basis.name().orElse("");
        NameCardCounts counts = NameCardCounts.of(basis, out.model());
        for (String attempt : List.of(title, title.replace('\u00A0', ' ').strip())) {
            String card = dialect.nameCard(attempt, basis, counts);
            if (readsBack(card, attempt)) {
                if (!attempt.equals(title)) {
                    out.hint("the NAME card cannot hold the name's outer or no-break blanks, so it is written as "
                            + Text.quote(attempt) + "; remove them");
                }
                return card;
            }
        }
        if (!title.isEmpty()) {
            out.hint("the name " + Text.quote(title) + " is dropped, since it would not read back from a NAME card; "
                    + "choose another");
        }
        return dialect.nameCard("", basis, counts);
    }

    private boolean readsBack(String card, String title) {
        Line line = Line.of(card);
        Basis.Builder read = Basis.builder();
        dialect.readNameCard(line, read);

        return read.build().name().orElse("").equals(title)
                && line.text().length() <= dialect.longestLine
                && Text.of(title).length() <= dialect.longestTitle
                && !UnsupportedBasFiles.hasColon(line)
                && (dialect.allowsAmbiguousTitle(title) || out.keepsDialect(line));
    }
}
