package io.lpbasis.solvers.valuelist;

import static io.lpbasis.solvers.LineChecks.has;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Any table of names and values: the solution files of Gurobi, COPT and SCIP, and what pandas, R or a spreadsheet
 * saves.
 */
public final class ValueListCodec extends SolutionCodec implements BuiltIn {
    private static final String JSON = "^(?:\\{|\\[\\s*+[\\[{\"])";
    private static final String JSON_LINES = "[]}]\n[\\[{]";
    private static final String NUMBER = "[\\s,;|=:]\"?[-+\u2212]?(?:\\.?\\d|np\\.|nan)|^\"?[-+.\\d]++[\\s,;|=:\"]";

    /** A mapping with a status in it, and no list of records. */
    private static final String DOCUMENT =
            "(?is)^(?!.*(?:\\[\\s*+|}\n)\\{).*?: *+[\"']?(?:basic|lower|upper)[\"']?(?:$|[,}\n])";

    /** Several words, with nothing but blanks between them. */
    private static final String WORDS = "(?=[^,;|=:\t]*+$).*?\\p{L} \"?\\p{L}.*";

    /** AMPL's solution has a message, and then this word above a count. */
    private static final String AMPL_SOLUTION = "(?im)^Options\n\\d+$";

    private static final String AMPL_STATUSES = "(?m)^(?:: +_varname +)?\\S+\\.sstatus.* :=$";
    private static final String NO_SOLUTION = "(?im)^(?:no solution available$|=infeas=)";
    private static final String AMPL = "this is a solution file of AMPL, which has no names and is not read; "
            + "have the solver save a basis, or display the values as a list";

    public ValueListCodec() {
        super("values", "Names and values, as from Gurobi, COPT, SCIP or a spreadsheet", "sol", "csv");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        String text = LineChecks.start(lines);
        if (has(text, DOCUMENT)) {
            return Match.NO;
        }
        boolean isTable = has(text, JSON) ? has(text, NUMBER) : isTable(text);
        // A solver's file is known by its header, so that a fault in it gets its own error.
        return ListWriter.of(text) != ListWriter.ANYONE ? Match.YES : isTable ? Match.MAYBE : Match.NO;
    }

    /** Returns whether most lines below the titles have a number, or at least cells. */
    private static boolean isTable(String text) {
        List<String> rows = text.lines()
                .filter(line -> !line.startsWith("# ") && !line.matches(RemarkReader.RULE))
                .dropWhile(line -> !has(line, NUMBER) && !line.contains(":"))
                .toList();
        List<String> entries = new ArrayList<>(rows);
        entries.removeIf(line -> !has(line, NUMBER) && !line.matches("[^ ,;\t]*+[,;\t][^ ]*+"));
        return 2 * entries.size() > rows.size()
                && (entries.size() > 2 || !isProse(entries.get(0), entries.get(entries.size() - 1)));
    }

    /** Lines of several words are a list only if they are different words before a number. */
    private static boolean isProse(String first, String last) {
        String words = first.replaceFirst("[-.\\d]+\\)?$", "");
        return first.matches(WORDS) && (words.equals(first) || last.startsWith(words));
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        String text = LineChecks.start(lines);
        if (has(text, NO_SOLUTION)) {
            return Optional.of(LineChecks.noSolution("the run", LineChecks.firstLine(lines)));
        } else if (has(text, AMPL_STATUSES)) {
            return Optional.of("these are statuses as AMPL displays them; display the values, or "
                    + ValueFieldFinder.SAVE_THE_BASIS);
        }
        return has(text, AMPL_SOLUTION) ? Optional.of(AMPL) : Optional.empty();
    }

    @Override
    public Optional<String> refusalOfBinary(String start) {
        boolean isWorkbook = start.startsWith("\320\317\021\340")
                || (start.startsWith("PK") && (start.contains("xl/") || start.contains("opendocument.spreadsheet")));
        if (isWorkbook) {
            return Optional.of("this is a binary workbook of a spreadsheet; save the sheet with the values as CSV");
        }
        return start.startsWith("\6\0\0\0binary") ? Optional.of(AMPL) : Optional.empty();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        String text = LineChecks.start(in.peek());
        ListWriter writer = ListWriter.of(text);
        if (in.model().isPresent() && has(text, JSON)) {
            // JSON has its numbers as a program writes them between commas.
            TableReader table = new TableReader(in, basis.values(), ',', false);
            new JsonRows(in, table).read(has(text, JSON_LINES));
            table.finish();
        } else if (in.model().isPresent()) {
            List<Line> sample = LineChecks.first(in.peek()).toList();
            SeparatedRows rows = SeparatedRows.showing(new ColumnNames(in.requireModel())::has, sample)
                    .or(() -> SeparatedRows.showing(ColumnNames::couldBeOne, sample))
                    .orElse(new SeparatedRows(' '));
            writer = rows.separator() <= ' ' ? writer : ListWriter.ANYONE;
            TableReader table = new TableReader(in, basis.values(), rows.separator(), writer != ListWriter.ANYONE);
            rows.read(in, text, table);
            table.finish();
        }
        writer.describe(basis);
    }
}
