package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.SpecialCards;
import java.io.IOException;

/** Models in MPS, fixed or free. */
public final class MpsReader implements ModelReader, BuiltIn {
    static final String FORMAT = "mps";

    private static final int MAX_LINES = 50;

    @Override
    public boolean recognises(Iterable<Line> lines) {
        int seen = 0;
        for (Line line : lines) {
            if (line.is(0, "ROWS") && MpsSection.wordsBeforeComment(line) == 1) {
                return true;
            }
            boolean isBasis = SpecialCards.isEnd(line) || (CardCode.of(line) != null && line.size() <= 3);
            // A solver's report may list its columns and then its rows.
            boolean isReport = line.is(0, "COLUMNS") && line.size() == 1;
            if (isBasis || isReport || (!SpecialCards.isComment(line) && ++seen == MAX_LINES)) {
                break;
            }
        }
        return false;
    }

    @Override
    public Model read(TextInput in) throws IOException {
        return new MpsParser(in).parse();
    }
}
