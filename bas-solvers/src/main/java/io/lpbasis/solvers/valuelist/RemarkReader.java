package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.Values;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the lines that are no rows of a table: rules, comments, footers, and the objective. */
record RemarkReader(Model model, Values values, List<Separator> separators) {
    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)[#\\s\"'|]*+(?:=obj=|obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?)"
                    + "[\"'\\s:=,;|]++([^\\s,;|\"]++)[\\s,;|\"]*+");

    /** What pandas prints below a series or a table. */
    private static final Pattern FOOTER =
            Pattern.compile("(?:Name: .*, )?(?:Length: \\d+, )?dtype: \\w+|\\[\\d+ rows x \\d+ columns]");

    /** Most lines start with none of these, and are spared the patterns. */
    private static final String FIRST_CHARACTERS = "#=|oOdN[";

    /** Returns whether a line is a remark. If it states the objective, that goes to the values. */
    boolean read(TableLine line) {
        if (FIRST_CHARACTERS.indexOf(line.first()) < 0 && !line.isEmpty()) {
            return false;
        }
        String text = line.text().toString();
        Matcher objective = OBJECTIVE.matcher(text);
        boolean statesObjective = objective.matches();
        boolean looksLikeRemark = statesObjective
                || line.isEmpty()
                || isComment(line)
                || FOOTER.matcher(text).matches();
        if (!looksLikeRemark || rows(line).anyMatch(row -> isColumn(row.get(0).text()))) {
            return false;
        } else if (statesObjective) {
            values.objective(Text.of(objective.group(1)), line.number(), line.column() + objective.start(1));
        }
        return true;
    }

    /** A name may start with #. So a name and a number are a comment only if a blank or a column's name follows that. */
    private boolean isComment(TableLine line) {
        return line.first() == '#'
                && rows(line).noneMatch(row -> {
                    Text name = row.get(0).text();
                    return row.size() == 2
                            && row.get(1).isNumber()
                            && name.length() > 1
                            && name.indexOf(' ') < 0
                            && !isColumn(name.slice(1, name.length()));
                });
    }

    private Stream<List<Cell>> rows(TableLine line) {
        return separators.stream().map(separator -> separator.split(line)).filter(row -> !row.isEmpty());
    }

    private boolean isColumn(Text name) {
        return model.indexOf(Axis.COLUMN, name) >= 0;
    }
}
