package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.solvers.LineChecks;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the lines that are no rows of a table: rules, comments, footers, the status and the objective. */
record RemarkReader(TextInput in, Model model, Values values, List<Separator> separators) {
    private static final String BEFORE = "(?i)[#\\s\"'|]*+";
    private static final String BETWEEN = "[\"'\\s:=,;|]++";
    private static final Pattern OBJECTIVE =
            Pattern.compile(BEFORE + "(?:=obj=|(?:optimal |best )?obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?)"
                    + BETWEEN + "([-+.\\d][^\\s;|\"]*?)[\\s,;|\"]*+");
    private static final Pattern STATUS =
            Pattern.compile(BEFORE + "(?:sol\\w+[ _])?status" + BETWEEN + "([\\w ]++)[\\s,;|\"']*+");

    /** What pandas prints below a series or a table, what CPLEX prints below its list, and a fence of Markdown. */
    private static final Pattern FOOTER = Pattern.compile(
            "(?:Name: .*, )?(?:Length: \\d+, )?dtype: \\w+|\\[\\d+ rows x \\d+ columns]|All other variables .*|```\\w*");

    /** Most lines start with none of these, and are spared the patterns. */
    private static final String FIRST_CHARACTERS = "#=|[.`AbBdLNoOsS";

    /** Returns whether a line is a remark. It hands on the objective, and warns of a run that failed. */
    boolean read(TableLine line) {
        if (FIRST_CHARACTERS.indexOf(line.first()) < 0 && !line.isEmpty()) {
            return false;
        }
        String text = line.text().toString();
        if (line.first() == '.' && text.replace(" ", "").replace(".", "").isEmpty()) {
            throw in.fail(
                    line.number(),
                    line.column(),
                    "rows are left out here, as in a table that pandas has printed; save it with to_csv or to_string");
        }
        Matcher status = STATUS.matcher(text);
        Matcher objective = OBJECTIVE.matcher(text);
        boolean statesObjective = objective.matches();
        boolean statesStatus = status.matches();
        boolean looksLikeRemark = statesObjective
                || statesStatus
                || line.isEmpty()
                || isComment(line)
                || FOOTER.matcher(text).matches();
        if (!looksLikeRemark || rows(line).anyMatch(this::startsWithColumn)) {
            return false;
        } else if (statesObjective) {
            values.objective(Text.of(objective.group(1)), line.number(), line.column() + objective.start(1));
        } else if (statesStatus && status.group(1).matches("(?i).*(?:infeasible|unbounded|not solved|undefined).*")) {
            in.warn(line.number(), line.column(), LineChecks.noSolution("the run", status.group(1)));
        }
        return true;
    }

    private boolean isComment(TableLine line) {
        return line.first() == '#' && !isHeader(line) && rows(line).noneMatch(this::isUnknownEntry);
    }

    private static boolean isHeader(TableLine line) {
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                .anyMatch(separator -> Header.labelsValues(separator.split(line), 0));
    }

    /**
     * A name may start with #. So a name and a number are a comment only if a blank or a column's name follows that.
     */
    private boolean isUnknownEntry(List<Cell> row) {
        Text name = row.get(0).text();
        return row.size() == 2
                && row.get(1).isNumber()
                && name.length() > 1
                && name.indexOf(' ') < 0
                && !isColumn(name.slice(1, name.length()));
    }

    private Stream<List<Cell>> rows(TableLine line) {
        return separators.stream().map(separator -> separator.split(line)).filter(row -> !row.isEmpty());
    }

    /** The name may have blanks, and so be several cells. */
    private boolean startsWithColumn(List<Cell> row) {
        return row.stream()
                .limit(TableLayout.MAX_CELLS)
                .anyMatch(last -> isColumn(row.get(0).through(last).text()));
    }

    private boolean isColumn(Text name) {
        return model.indexOf(Axis.COLUMN, name) >= 0;
    }
}
