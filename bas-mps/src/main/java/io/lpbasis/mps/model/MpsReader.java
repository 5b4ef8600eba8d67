package io.lpbasis.mps.model;

import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.Cards;
import io.lpbasis.mps.card.Code;
import java.io.IOException;
import java.util.List;

/** Models in MPS, fixed or free. It also knows a model in the LP format when it sees one, to say what to do. */
public final class MpsReader implements ModelReader {
    static final String FORMAT = "mps";

    private static final int MOST_LINES = 50;
    private static final List<String> LP_STARTS =
            List.of("min", "max", "minimize", "maximize", "minimise", "maximise", "minimum", "maximum");

    private enum Kind {
        MPS,
        LP,
        NONE
    }

    /** Makes the reader. */
    public MpsReader() {}

    @Override
    public boolean recognises(Iterable<Line> lines) {
        return kind(lines) != Kind.NONE;
    }

    @Override
    public Model read(TextInput in) throws IOException {
        if (kind(in.peek()) == Kind.LP) {
            throw in.fail(
                    0,
                    0,
                    "this model is in the LP format, and only MPS is read; have a solver convert it, with "
                            + "'glpsol --lp model.lp --check --wfreemps model.mps' for CPLEX's LP format or "
                            + "'lp_solve model.lp -wfmps model.mps' for lp_solve's");
        }
        return new MpsParser(in).parse();
    }

    private static Kind kind(Iterable<Line> lines) {
        boolean lp = false;
        boolean commented = false;
        int seen = 0;
        for (Line line : lines) {
            if (Cards.isComment(line)) {
                continue;
            }
            if (line.is(0, "ROWS") && Section.wordsBeforeComment(line) == 1) {
                return Kind.MPS;
            }
            // A basis may have any title, so its cards overrule the look of the first line.
            if (Cards.isEnd(line) || (Code.of(line) != null && line.size() <= 3)) {
                return Kind.NONE;
            }
            // Past the first line, min and max could be names in a document; the LP formats have comments above them.
            commented |= seen == 0 && (line.startsWith('\\') || line.startsWith('/'));
            lp |= (seen == 0 || commented) && isObjective(line.word(0));
            if (++seen == MOST_LINES) {
                break;
            }
        }
        return lp ? Kind.LP : Kind.NONE;
    }

    private static boolean isObjective(Text word) {
        Text keyword = word.indexOf(':') < 0 ? word : word.slice(0, word.indexOf(':'));
        return LP_STARTS.stream().anyMatch(keyword::isKeyword);
    }
}
