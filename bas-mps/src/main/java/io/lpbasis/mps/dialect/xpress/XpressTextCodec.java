package io.lpbasis.mps.dialect.xpress;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Xpress's solution as text: the .asc file, with commas, and the .prt file, which is a report. Both have the statuses. */
public final class XpressTextCodec extends SolutionCodec {
    private static final Pattern ASC = Pattern.compile(
            "(?i)\\d+, *\"(?<name>.*?) *\", *\"(?<kind>\\w)\", *\"(?<status>\\w\\w)\",(?<value>[^,]+)(?:,[^,]+){3},(?<price>[^,]+)(?:,[^,]+)?");
    private static final Pattern PRT = Pattern.compile(
            "(?i)(?<kind>[CNLGE])\\s+\\d+\\s+(?<name>\\S.*?)\\s+(?<status>[A-Z*]{2})\\s+(?<value>\\S+)\\s+\\S+\\s+(?<price>\\S+)(?:\\s+[-.\\d]+)?");
    private static final Pattern HDR = Pattern.compile("\".*\",(?: *-?\\d+,){3}\"\\w\",.*");
    private static final Map<String, Status> STATUSES = Map.of(
            "BS",
            Status.BASIC,
            "**",
            Status.BASIC,
            "LL",
            Status.LOWER,
            "EQ",
            Status.LOWER,
            "UL",
            Status.UPPER,
            "SB",
            Status.FREE);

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
                        || ASC.matcher(first.toString()).matches()
                ? Match.YES
                : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        return HDR.matcher(lines.iterator().next().from(0).toString()).matches()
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
                ? Optional.of(
                        "this is a binary solution file of Xpress, which is not read; save a basis with writeBasis, or a .slx file with writeSlxSol")
                : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.like("xpress");
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        boolean isReport = in.peek().iterator().next().is(0, "Problem");
        boolean inTable = !isReport;
        int basics = 0;
        int rows = 0;
        int columns = 0;
        boolean isVertex = true;
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            Matcher fields = (isReport ? PRT : ASC).matcher(line.from(0).toString());
            if (inTable && fields.matches()) {
                Axis axis = fields.group("kind").equalsIgnoreCase("C") ? Axis.COLUMN : Axis.ROW;
                Status status = add(in, line, axis, fields, basis);
                basics += status == Status.BASIC ? 1 : 0;
                rows += axis == Axis.ROW ? 1 : 0;
                columns += axis == Axis.COLUMN ? 1 : 0;
                isVertex &=
                        status != Status.FREE || Text.of(fields.group("value")).decimal() == 0;
            } else if (line.is(1, "Section") || line.is(0, "Number")) {
                inTable = true;
            } else if (inTable) {
                throw in.fail(line, 0, "this is not a whole entry; copy the file again if it is cut short");
            } else if (line.is(0, "Objective") && line.is(1, "function")) {
                basis.values().objective(line.from(4), line.number(), line.column(4));
            }
        }
        if (columns == 0) {
            throw in.failAtEnd("the file has no columns, so it is cut short; copy it again");
        } else if (isVertex && basics == rows) {
            basis.header().complete(true);
        } else {
            basis.values().listEveryColumn();
            basis.values().insteadOfBasis("a solution of Xpress from a MIP or a barrier run");
        }
    }

    private static Status add(TextInput in, Line line, Axis axis, Matcher fields, Draft basis) {
        Status status = STATUSES.get(fields.group("status").toUpperCase(Locale.ROOT));
        if (status == null) {
            throw in.fail(
                    line, 0, "unknown status " + Text.quote(fields.group("status")) + "; use BS, LL, UL, EQ or SB");
        }
        Text name = Text.of(fields.group("name"));
        // A row with no bounds is not among the model's rows.
        if (!fields.group("kind").equalsIgnoreCase("N")
                || in.model().filter(model -> model.indexOf(axis, name) >= 0).isPresent()) {
            // The view reverses the rows, as Xpress does on its cards.
            basis.add(axis, name, axis == Axis.ROW ? status.opposite() : status, line.number(), 1);
            basis.values().value(axis, name, Text.of(fields.group("value").strip()), line.number(), 1);
            basis.values().price(axis, name, Text.of(fields.group("price").strip()), line.number(), 1);
        }
        return status;
    }
}
