package io.lpbasis.mps.solution;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one .asc or .prt file of Xpress. */
record XpressTextReader(TextInput in, Draft basis) {
    // entry = number name kind status value (slack | cost) lower upper price [rhs]
    static final Pattern ASC =
            Pattern.compile("(?i)\\d+, *\"(?<name>.*?) *\", *\"(?<kind>\\w)\", *\"(?<status>[\\w*]{2})\","
                    + "(?<value>[^,]+)(?:,[^,]+){3},(?<price>[^,]+)(?:,[^,]+)?");

    // entry = kind number name status value (slack | cost) price [rhs]
    private static final Pattern PRT =
            Pattern.compile("(?i)(?<kind>[CNLGE])\\s+\\d+\\s+(?<name>\\S.*?)\\s+(?<status>[A-Z*]{2})"
                    + "\\s+(?<value>[-.\\d]\\S*)\\s+\\S+\\s+(?<price>\\S+)(?:\\s+\\S+)?");

    void read() throws IOException {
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
                Status status = add(line, axis, fields);
                basics += status == Status.BASIC ? 1 : 0;
                rows += axis == Axis.ROW ? 1 : 0;
                columns += axis == Axis.COLUMN ? 1 : 0;
                isVertex &=
                        status != Status.FREE || Text.of(fields.group("value")).decimal() == 0;
            } else if (line.is(1, "Section") || line.is(0, "Number")) {
                inTable = true;
            } else if (inTable) {
                throw in.fail(line, 0, "this is not a whole entry; copy the file again if it is cut short");
            } else if (line.is(0, "Problem") && (line.is(2, "infeasible") || line.is(2, "unbounded"))) {
                in.warn(
                        line,
                        2,
                        "Xpress found no solution (" + line.word(2) + "); pass the file of a run that found one");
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

    private Status add(Line line, Axis axis, Matcher fields) {
        Status status = switch (fields.group("status").toUpperCase(Locale.ROOT)) {
            // The stars mark a basic entry that is infeasible.
            case "BS", "**" -> Status.BASIC;
            case "LL", "EQ" -> Status.LOWER;
            case "UL" -> Status.UPPER;
            case "SB" -> Status.FREE;
            default ->
                throw in.fail(
                        line, 0, "unknown status " + Text.quote(fields.group("status")) + "; use BS, LL, UL, EQ or SB");
        };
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
