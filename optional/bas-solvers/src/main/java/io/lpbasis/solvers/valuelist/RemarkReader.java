package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.solvers.LineChecks;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines that are no rows of a table: rules, comments, footers, the status and the objective. */
record RemarkReader(TextInput in, ColumnNames names, Values values, char separator) {
    /** It may also be a row of empty cells. */
    static final String RULE = "[-\\s=+|:,;]*+";

    private static final String BEFORE = "(?i)[#\\s|]*+";
    private static final String BETWEEN = "[\\s:=,;|]++";
    private static final Pattern OBJECTIVE =
            Pattern.compile(BEFORE + "(?:=obj=|(?:optimal |best )?obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?)"
                    + BETWEEN + "([-+.\\d][^\\s;|]*?)[\\s,;|]*+");

    /** Without a colon or one of these words, the line is a header over status codes. */
    private static final Pattern STATUS = Pattern.compile(
            BEFORE + "(?:sol\\w+[ _])?status" + "(?= ?[:=]|.*(?:opt|feas|bound|solved|defined|limit|succ|\\bok\\b|\\d))"
                    + BETWEEN + "([\\w ]++)[\\s,;|]*+");

    /** A rule, what pandas or CPLEX prints below a table, or a fence of Markdown. */
    private static final Pattern DECORATION = Pattern.compile(RULE + "|(?:Name: (.*), )?(?:Length: \\d+, )?"
            + "dtype: \\w+|\\[\\d+ rows x \\d+ columns]|All other variables .*|```\\w*");

    /** Returns whether a row is a remark. It hands on the objective, and warns of a run that failed. */
    boolean read(List<Cell> row) {
        Cell first = row.get(0);
        // Most rows start with none of these, and are spared the patterns.
        if ((!first.text().isEmpty()
                        && "#-+=:,;|[.`AbBdLNoOsS".indexOf(first.text().charAt(0)) < 0)
                || names.lengthAtStart(row, separator) > 0) {
            return false;
        }
        String text = Cell.join(row, separator).text();
        Matcher objective = OBJECTIVE.matcher(text);
        Matcher status = STATUS.matcher(text);
        Matcher decoration = DECORATION.matcher(text);
        if (text.startsWith("..") && text.matches("[. ]++")) {
            throw first.fail(
                    in,
                    "rows are left out here, as in a table that pandas has printed; save it with to_csv or to_string");
        } else if (objective.matches()) {
            values.objective(Text.of(objective.group(1)), first.line(), first.column() + objective.start(1));
        } else if (status.matches()) {
            if (status.group(1).matches("(?i).*(?:infeasible|unbounded|not solved|undefined).*")) {
                first.warn(in, LineChecks.noSolution("the run", status.group(1)));
            }
        } else if (!decoration.matches()) {
            return text.startsWith("#") && isComment(row);
        } else if (decoration.group(1) != null && Header.is(Header.STATUS, decoration.group(1))) {
            throw first.fail(in, ValueFieldFinder.statusCodes(decoration.group(1)));
        }
        return true;
    }

    /** A header or an unknown name may start with # too. A column's name after it is an entry that is switched off. */
    private boolean isComment(List<Cell> row) {
        String name = row.get(0).text().substring(1);
        boolean isEntry = row.size() == 2 && row.get(1).isNumber() && name.matches("\\S+") && !names.has(name);
        return !isEntry && (separator == ' ' || !new Header(Cell.texts(row)).isLabelled(0));
    }
}
