package io.lpbasis.solvers;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads the lines and counts that a file must have, and reports a file that is damaged or cut short. */
public final class LineChecks {
    public static final String CUT_SHORT = "the file is cut short; copy it again";

    /** So many lines show what a file is. */
    public static final int SAMPLE = 200;

    private LineChecks() {}

    /** Returns the message for a file from a run that ended with a status such as "infeasible". */
    public static String noSolution(String solver, Object status) {
        return solver + " found no solution (" + status + "); pass the file of a run that found one";
    }

    /** Warns if a status says that the model has no optimum, so that the file holds only where the run ended. */
    public static void warnIfNoSolution(TextInput in, int line, String solver, Object status) {
        if (status.toString().matches("(?i).*\\b(?:infeasible|unbounded)\\b(?! \\(INTERMEDIATE).*")) {
            in.warn(line, 1, noSolution(solver, status));
        }
    }

    /** Returns the next line that has a word, which must be there. */
    public static Line next(TextInput in) throws IOException {
        Line line = in.nextNonBlankLine();
        if (line == null) {
            throw in.failAtEnd(CUT_SHORT);
        }
        return line;
    }

    /** Returns the first line, without the blanks around it. */
    public static String firstLine(Iterable<Line> lines) {
        return lines.iterator().next().from(0).toString();
    }

    /** Returns the first lines, which show what a file is. */
    public static Stream<Line> first(Iterable<Line> lines) {
        return StreamSupport.stream(lines.spliterator(), false).limit(SAMPLE);
    }

    /** Returns the first lines as one text, without the blanks around each. */
    public static String start(Iterable<Line> lines) {
        return first(lines).map(line -> line.from(0).toString()).collect(joining("\n"));
    }

    /** Compiles the pattern only now, since a codec is loaded in every run. */
    public static boolean has(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    /** Returns the words of a line from one to just before another, as one name. */
    public static Text name(Line line, int from, int to) {
        return line.text().slice(line.start(from), line.end(to - 1));
    }

    /** Fails unless a line has at least so many words. */
    public static void requireWords(TextInput in, Line line, int count, String what) {
        if (line.size() < count) {
            throw in.fail(
                    line,
                    line.size(),
                    what + " belong on this line; correct it, or copy the file again if it is cut short");
        }
    }

    /** Fails if text follows, other than the ranging that HiGHS may add to a file in any style. */
    public static void requireEnd(TextInput in, Draft basis) throws IOException {
        Line line = in.nextNonBlankLine();
        if (line != null && line.is(0, "#") && line.is(1, "Ranging")) {
            basis.skip("ranging values");
        } else if (line != null) {
            throw in.fail(line, 0, "text follows the end of the basis, perhaps a second one; keep one basis in a file");
        }
    }

    /** Returns a word that counts something. */
    public static int count(TextInput in, Line line, int word) {
        String digits = word < line.size() ? line.word(word).toString() : "";
        if (digits.isEmpty() || digits.length() > 9 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw in.fail(
                    line, word, "a whole number belongs here; the file is damaged or cut short, so copy it again");
        }
        return Integer.parseInt(digits);
    }

    /** Returns the stated number of rows or columns, in a file whose entries go by the model's order. */
    public static int requireModelsCount(TextInput in, Line line, int word, Axis axis) {
        int count = count(in, line, word);
        if (count != in.requireModel().size(axis)) {
            throw wrongCount(in, line, word, axis);
        }
        return count;
    }

    public static BasisException wrongCount(TextInput in, Line line, int word, Axis axis) {
        return in.fail(
                line,
                word,
                "the basis has " + line.word(word) + " " + axis + "s and the model has "
                        + in.requireModel().size(axis) + "; pass the model that the basis was saved for");
    }
}
