package io.lpbasis.solvers.valuelist;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/**
 * Any table of names and values: the solution files of Gurobi, COPT and SCIP, and what pandas, R or a spreadsheet
 * saves.
 */
public final class ValueListCodec extends SolutionCodec {
    private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+[\\[{\"]");
    private static final Pattern JSON_LINES = Pattern.compile("[]}]\n[\\[{]");
    private static final Pattern RECORDS = Pattern.compile("\\[\\s*+\\{|}\n\\{");
    private static final Pattern NUMBER =
            Pattern.compile("[\\s,;|=:]\"?[-+\u2212]?(?:\\.?\\d|np\\.|nan)|^\"?[-+.\\d]++[\\s,;|=:\"]");
    private static final Pattern STATUS_IN_DOCUMENT =
            Pattern.compile("(?i): *+[\"']?(?:basic|lower|upper)\\b[\"']?(?:$|[,}\n])");
    private static final String PROSE = "[^,;|=:\t]*\\p{L} \"?\\p{L}[^,;|=:\t]*";

    private static final String AMPL_STATUSES = "(?:: +_varname +)?\\S+\\.sstatus\\w*(?: \\S+)* +:=\\s*";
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
        List<Line> sample = first(lines);
        String text = textOf(sample);
        if (STATUS_IN_DOCUMENT.matcher(text).find() && !RECORDS.matcher(text).find()) {
            return Match.NO;
        } else if (JSON.matcher(text).lookingAt()) {
            return hasNumber(text) ? Match.MAYBE : Match.NO;
        }
        // A solver's file is known by its header, so that a fault in it gets its own error.
        return ListWriter.of(sample) != ListWriter.ANYONE ? Match.YES : isTable(text) ? Match.MAYBE : Match.NO;
    }

    /** Returns whether most lines below the titles have a number. One or two may still be prose. */
    private static boolean isTable(String text) {
        List<String> rows = text.lines()
                .filter(line -> !line.startsWith("# ") && !line.matches(RemarkReader.RULE))
                .dropWhile(line -> !hasNumber(line) && !line.contains(":"))
                .toList();
        List<String> entries = rows.stream()
                .filter(line -> hasNumber(line) || line.matches("\\S*[,;\t]\\S*"))
                .toList();
        if (2 * entries.size() <= rows.size()) {
            return false;
        }
        boolean isList = entries.stream()
                                .map(line -> line.replaceAll("\\d+$", ""))
                                .distinct()
                                .count()
                        > 1
                && entries.get(0).matches(".*[\\d)]");
        return entries.size() > 2 || isList || !entries.get(0).matches(PROSE);
    }

    private static boolean hasNumber(String text) {
        return NUMBER.matcher(text).find();
    }

    private static List<Line> first(Iterable<Line> lines) {
        return StreamSupport.stream(lines.spliterator(), false)
                .limit(TableReader.SAMPLE)
                .toList();
    }

    private static String textOf(List<Line> lines) {
        return lines.stream().map(line -> line.from(0).toString()).collect(joining("\n"));
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        List<Line> sample = first(lines);
        for (int i = 0; i < sample.size(); i++) {
            Line line = sample.get(i);
            if (line.from(0).isKeyword("no solution available") || line.is(0, "=infeas=")) {
                return Optional.of(LineChecks.noSolution("the run", LineChecks.firstLine(lines)));
            }
            // AMPL's has a message, and then the word Options above a count.
            if (i > 0
                    && sample.get(i - 1).from(0).isKeyword("Options")
                    && !Double.isNaN(line.from(0).decimal())) {
                return Optional.of(AMPL);
            } else if (line.toString().matches(AMPL_STATUSES)) {
                return Optional.of("these are statuses as AMPL displays them; display the values, or "
                        + ValueFieldFinder.SAVE_THE_BASIS);
            }
        }
        return Optional.empty();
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
        List<Line> sample = first(in.peek());
        ListWriter writer = ListWriter.of(sample);
        String text = textOf(sample);
        if (in.model().isPresent() && JSON.matcher(text).lookingAt()) {
            // JSON has its numbers as a program writes them between commas.
            TableReader table = new TableReader(in, basis.values(), ',', false);
            new JsonRows(in, table).read(JSON_LINES.matcher(text).find());
            table.finish();
        } else if (in.model().isPresent()) {
            SeparatedRows rows = SeparatedRows.of(sample, new ColumnNames(in.requireModel()));
            writer = rows.separator() <= ' ' ? writer : ListWriter.ANYONE;
            TableReader table = new TableReader(in, basis.values(), rows.separator(), writer != ListWriter.ANYONE);
            rows.read(in, text, table);
            table.finish();
        }
        writer.describe(basis);
    }
}
