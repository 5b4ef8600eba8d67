package io.lpbasis.mps.solution;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Xpress's solution as text: the .asc file, with commas, and the .prt file, which is a report. Both have the statuses.
 */
public final class XpressTextCodec extends SolutionCodec implements BuiltIn {
    public XpressTextCodec() {
        super("xpress-sol", "Xpress solution as text, with a basis or values", "asc", "prt");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Text first = lines.iterator().next().from(0);
        return first.isKeyword("Problem Statistics")
                        || XpressTextReader.ASC.matcher(first.toString()).matches()
                ? Match.YES
                : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        Line first = lines.iterator().next();
        return first.startsWith('"') && first.from(0).toString().matches("\".*\",(?: *-?\\d+,){3}\"\\w\",.*")
                ? Optional.of(
                        "this is the header of a solution of Xpress, which has no values; pass the .asc file beside it")
                : Optional.empty();
    }

    /** It has a title of 8 characters, three counts, and a letter for the status; and at byte 80, three names. */
    @Override
    public Optional<String> refusalOfBinary(String start) {
        return Pattern.compile("(?s)[^\\x00]{8}.{12}[A-Z].{59}[^\\x00]{24}\\x00")
                        .matcher(start)
                        .lookingAt()
                ? Optional.of("this is a binary solution file of Xpress, "
                        + "which is not read; save a basis with writeBasis, or a .slx file with writeSlxSol")
                : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.like("xpress");
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new XpressTextReader(in, basis).read();
    }
}
