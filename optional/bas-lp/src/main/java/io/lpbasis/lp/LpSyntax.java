package io.lpbasis.lp;

import io.lpbasis.core.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Which LP format a file is in, going by its first lines. */
public enum LpSyntax {
    CPLEX,
    LP_SOLVE,
    NEITHER;

    private static final int MAX_LINES = 1000;

    /** A model with a title or a misspelt first word is still a model, so a few lines of prose do not end the search. */
    private static final int MAX_PROSE = 8;

    private static final int LINES_AFTER_STOP = 5;
    private static final List<String> ROWS_ALONE =
            List.of("subject to", "subject to:", "such that", "st", "s.t.", "st.");
    private static final List<String> SENSES =
            List.of("min", "max", "minimize", "maximize", "minimise", "maximise", "minimum", "maximum");
    private static final List<String> ROWS = List.of("subject", "such", "st", "s.t.", "st.");

    private static final List<String> LATER_HEADINGS = List.of("bounds", "end");

    public static LpSyntax of(Iterable<Line> lines) {
        if (!lines.iterator().next().startsWith('#')) {
            return ofStatements(lines);
        }
        // Solution files and YAML have such comments too, so here only a sense and the heading of the rows make a
        // model.
        List<Line> rest = new ArrayList<>();
        for (Line line : lines) {
            if (line.startsWith('#') || line.startsWith('\\')) {
                continue;
            }
            rest.add(line);
            String text = line.from(0).toString().toLowerCase(Locale.ROOT);
            if (ROWS_ALONE.contains(text)) {
                return ofStatements(rest);
            } else if (rest.size() == 1 && !SENSES.contains(firstWord(text))) {
                break;
            }
        }
        return NEITHER;
    }

    private static LpSyntax ofStatements(Iterable<Line> lines) {
        LpSyntax guess = NEITHER;
        boolean commented = false;
        boolean inBlock = false;
        boolean inComment = false;
        int seen = 0;
        int prose = 0;
        int firstStop = 0;
        for (Line line : lines) {
            if (line.startsWith('\\') || (commented && closesBlock(line))) {
                // What seemed to be the start was inside a comment.
                seen = line.startsWith('\\') || guess != NEITHER ? seen : 0;
                inBlock = line.toString().strip().startsWith("\\*") && !closesBlock(line);
                commented = true;
                continue;
            }
            String text = line.from(0).toString().toLowerCase(Locale.ROOT);
            StringBuilder kept = new StringBuilder();
            inComment = withoutComments(text, inComment, kept);
            String code = kept.toString().strip();
            if (code.isEmpty()) {
                continue;
            }
            String word = firstWord(code);
            boolean twoNames = startsWithTwoNames(code, word, guess != NEITHER && seen == 1);
            // A declaration such as "int x;" has two names too.
            boolean isProse = code.startsWith("*") || (twoNames && (prose > 0 || !code.endsWith(";")));
            if (seen++ == 0 && SENSES.contains(word)) {
                guess = code.substring(word.length()).strip().startsWith(":") && !commented ? LP_SOLVE : CPLEX;
            } else if (seen == 1 && (code.equals("problem") || (commented && word.equals("problem")))) {
                guess = CPLEX;
            } else if (isProse && !inBlock && !ROWS.contains(word)) {
                prose++;
            }
            if (firstStop > 0) {
                // People close the statements of either format with semicolons, but only one has this heading.
                if (ROWS_ALONE.contains(code) || seen > firstStop + LINES_AFTER_STOP) {
                    return ROWS_ALONE.contains(code) ? CPLEX : LP_SOLVE;
                }
            } else if (guess == NEITHER && prose > MAX_PROSE) {
                return NEITHER;
            } else if (code.endsWith(";") && !commented && !isProse && (guess != NEITHER || hasRelation(code))) {
                firstStop = seen;
            } else if (ROWS.contains(word) && (guess != NEITHER || commented || code.equals("subject to"))) {
                return CPLEX;
            } else if (guess != NEITHER && LATER_HEADINGS.contains(code)) {
                return guess;
            } else if (guess == NEITHER
                    ? !inBlock && !couldBeStatement(code, seen)
                    : guess == CPLEX && seen == MAX_LINES) {
                break;
            }
        }
        return firstStop > 0 ? LP_SOLVE : prose > 0 && prose * 2 >= seen - 1 ? NEITHER : guess;
    }

    /** Neither format lets one name follow another with no operator between them, as prose and tables do. */
    private static boolean startsWithTwoNames(String code, String word, boolean mayBeFirstTerm) {
        String rest = code.substring(word.length()).strip();
        boolean twoNames = rest.isEmpty() ? !mayBeFirstTerm : "+-<>=:*[\\".indexOf(rest.charAt(0)) < 0;
        return twoNames && word.chars().allMatch(Character::isLetter);
    }

    /** A relation needs a right-hand side. */
    private static boolean hasRelation(String statement) {
        int last =
                Math.max(statement.lastIndexOf('='), Math.max(statement.lastIndexOf('<'), statement.lastIndexOf('>')));
        return last >= 0 && last < statement.length() - 2;
    }

    private static boolean closesBlock(Line line) {
        return line.from(0).toString().endsWith("*\\");
    }

    /** With no sense stated, lp_solve's format starts straight with the terms of its objective, which only signs carry far. */
    private static boolean couldBeStatement(String code, int number) {
        return "{[#*<\"".indexOf(code.charAt(0)) < 0
                && (number > 1 || !code.contains(":"))
                && (number < MAX_LINES
                        || "+-".indexOf(code.charAt(0)) >= 0
                        || "+-;".indexOf(code.charAt(code.length() - 1)) >= 0);
    }

    private static String firstWord(String code) {
        int end = 0;
        while (end < code.length() && " \t:\\".indexOf(code.charAt(end)) < 0) {
            end++;
        }
        return code.substring(0, end);
    }

    /** Appends a line without lp_solve's comments, and returns whether it ends inside one. */
    private static boolean withoutComments(String line, boolean startsInComment, StringBuilder code) {
        boolean inComment = startsInComment;
        for (int at = 0; at < line.length() && (inComment || !line.startsWith("//", at)); at++) {
            if (line.startsWith(inComment ? "*/" : "/*", at)) {
                inComment = !inComment;
                at++;
            } else if (!inComment) {
                code.append(line.charAt(at));
            }
        }
        return inComment;
    }
}
