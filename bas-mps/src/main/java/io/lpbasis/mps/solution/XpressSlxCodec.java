package io.lpbasis.mps.solution;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.mps.card.SpecialCards;
import io.lpbasis.mps.dialect.xpress.XpressEscapes;
import java.io.IOException;

/** Xpress's .slx file: a NAME card, then a letter, a name and a number on each card. */
public final class XpressSlxCodec extends SolutionCodec implements BuiltIn {
    public XpressSlxCodec() {
        super("xpress-slx", "Xpress solution, with values and perhaps duals", "slx");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {

        boolean named = false;
        for (Line line : lines) {
            if (SpecialCards.isEnd(line)) {
                // So it is after a run with no solution. An empty basis looks the same, but lacks this extension.
                return Match.YES;
            } else if (named && !SpecialCards.isComment(line)) {
                return line.size() == 3 && line.is(0, "C") ? Match.YES : Match.NO;
            } else if (!SpecialCards.isComment(line) && !line.is(0, "NAME")) {
                break;
            }
            named |= line.is(0, "NAME");
        }
        return Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("xpress");
    }

    // card = ("C" value | "R" reduced cost | "D" dual value | "S" slack) name number
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        boolean escaped = XpressEscapes.areDeclaredIn(in.peek());
        Values values = basis.values();
        boolean hasValues = false;
        Line line = in.nextNonBlankLine();
        for (; line != null && !SpecialCards.isEnd(line); line = in.nextNonBlankLine()) {
            if (line.size() == 3 && line.end(0) - line.start(0) == 1 && !SpecialCards.isComment(line)) {
                hasValues |= line.is(0, "C");
                read(in, line, escaped ? XpressEscapes.unescape(line.word(1)) : line.word(1), values);
            } else if (!SpecialCards.isComment(line) && !line.is(0, "NAME")) {
                in.error(
                        line,
                        0,
                        "a letter, a name and a number belong on this card; copy the file again if it is cut short");
            }
        }
        if (line == null) {
            throw in.failAtEnd("the file ends before ENDATA, so it is cut short; copy it again");
        } else if (!hasValues) {
            throw in.fail(
                    0, 0, "the file has no values, so Xpress found no solution; pass the file of a run that found one");
        }
        values.significantDigits(12);
        values.insteadOfBasis("a solution file of Xpress");
    }

    private static void read(TextInput in, Line card, Text name, Values values) {
        if (card.is(0, "C")) {
            values.value(Axis.COLUMN, name, card.word(2), card.number(), card.column(1));
        } else if (card.is(0, "R") || card.is(0, "D")) {
            values.price(card.is(0, "D") ? Axis.ROW : Axis.COLUMN, name, card.word(2), card.number(), card.column(1));
        } else if (!card.is(0, "S")) {
            in.error(card, 0, "unknown code " + card.word(0).quoted() + "; use C, R, D or S");
        }
    }
}
