package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any list of names and values: the solution files of Gurobi, COPT and SCIP, and a spreadsheet's CSV. */
public final class ValueListCodec extends SolutionCodec {
    /** A file with no solver's header is a list only if this many lines are all entries. */
    private static final int SAMPLE = 50;

    /** Who writes a list, by how one of the lines above the entries starts. */
    private enum Writer {
        GUROBI("# solution for model", "a solution file of Gurobi", "gurobi", true),
        LIKE_GUROBI("# objective value =", "a solution file of Gurobi, or in its style", "gurobi", false),
        GUROBI_START("# mip start", "a MIP start of Gurobi", "gurobi", false),
        COPT("# objective value", "a solution file of COPT", "copt", true),
        SCIP("solution status:", "a solution file of SCIP", null, false),
        SCIP_WITHOUT_STATUS("objective value:", "a solution file of SCIP", null, false),
        MIPLIB("=obj=", "a solution file in the style of MIPLIB", null, false),
        ANYONE("", "a list of names and values", null, false);

        final String prefix;
        final String file;

        /** The dialect whose view the names follow. */
        final @Nullable String dialect;

        final boolean listsZeros;

        Writer(String prefix, String file, @Nullable String dialect, boolean listsZeros) {
            this.prefix = prefix;
            this.file = file;
            this.dialect = dialect;
            this.listsZeros = listsZeros;
        }

        static Writer of(Line line) {
            String text = line.from(0).toString().toLowerCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(writer -> text.startsWith(writer.prefix))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** What the first lines show. {@code firstEntry} is the number of a line. */
    private record Start(Writer writer, char separator, int firstEntry) {}

    public ValueListCodec() {
        super("values", "Names and values, as from Gurobi, COPT, SCIP or a spreadsheet", "sol", "csv");
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return start(lines)
                .map(start -> start.writer == Writer.ANYONE ? Match.MAYBE : Match.YES)
                .orElse(Match.NO);
    }

    /** AMPL's has a message, and then the word Options above a count. */
    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        boolean afterOptions = false;
        int seen = 0;
        for (Iterator<Line> start = lines.iterator(); start.hasNext() && seen++ < SAMPLE; ) {
            Line line = start.next();
            if (afterOptions && line.size() == 1 && !Double.isNaN(line.word(0).decimal())) {
                return Optional.of("this is a solution file of AMPL, which has no names and is not read; "
                        + "have the solver save a basis, or display the values as a list");
            }
            afterOptions = line.size() == 1 && line.is(0, "Options");
        }
        return Optional.empty();
    }

    private static Optional<Start> start(Iterable<Line> lines) {
        Writer writer = Writer.ANYONE;
        List<Line> sample = new ArrayList<>();
        for (Iterator<Line> start = lines.iterator(); start.hasNext() && sample.size() < SAMPLE; ) {
            Line line = start.next();
            Writer announced = sample.isEmpty() ? Writer.of(line) : Writer.ANYONE;
            writer = writer == Writer.ANYONE ? announced : writer;
            if (announced == Writer.ANYONE && !isIgnorable(line)) {
                sample.add(line);
                // Only the first may be a header, and this spares other files the rest.
                if (sample.size() == 2
                        && writer == Writer.ANYONE
                        && separator(sample.subList(1, 2)).isEmpty()) {
                    return Optional.empty();
                }
            }
        }
        if (writer != Writer.ANYONE) {
            // A solver's own file is known by its header, so that a fault in it gets its own error.
            boolean isDocument = !sample.isEmpty()
                    && separator(sample.subList(0, 1)).isEmpty()
                    && sample.get(0).text().indexOf(':') >= 0;
            int firstEntry =
                    sample.isEmpty() ? Integer.MAX_VALUE : sample.get(0).number();
            return isDocument ? Optional.empty() : Optional.of(new Start(writer, ' ', firstEntry));
        }
        return separator(sample)
                .map(separator -> new Start(Writer.ANYONE, separator, 0))
                .or(() -> afterHeader(sample));
    }

    private static Optional<Start> afterHeader(List<Line> sample) {
        return separator(sample.subList(Math.min(1, sample.size()), sample.size()))
                .filter(separator -> isHeader(sample.get(0), separator))
                .map(separator ->
                        new Start(Writer.ANYONE, separator, sample.get(1).number()));
    }

    private static boolean isHeader(Line line, char separator) {
        ValueListEntry header = ValueListEntry.of(line, separator);
        return header != null
                && !header.hasNumber()
                && (separator != ' ' || line.size() == 2 || line.text().indexOf('\t') > 0);
    }

    /** A comment, a row of empty cells, or Excel's line that names the separator. */
    private static boolean isIgnorable(Line line) {
        return (line.startsWith('#')
                        && !(line.size() == 2
                                && line.word(0).length() > 1
                                && !Double.isNaN(line.word(1).decimal())))
                || line.is(0, "sep=;")
                || line.is(0, "sep=,")
                || ((line.startsWith(',') || line.startsWith(';'))
                        && line.toString().matches("[,;\\s]*"));
    }

    /** Returns the first separator under which every line is an entry. */
    private static Optional<Character> separator(List<Line> lines) {
        for (char separator : ValueListEntry.SEPARATORS.toCharArray()) {
            if (!lines.isEmpty()
                    && lines.stream()
                            .map(line -> ValueListEntry.of(line, separator))
                            .allMatch(entry -> entry != null && entry.isPlausible())) {
                return Optional.of(separator);
            }
        }
        return Optional.empty();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        String advice = "give each line a name and a number, separated by blanks, a comma or a semicolon";
        Start start = start(in.peek()).orElseThrow(() -> in.fail(0, 0, "this is not a list of values; " + advice));
        Values values = basis.values();
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            if (line.number() >= start.firstEntry && !isIgnorable(line)) {
                readEntry(in, line, start.separator, values);
            } else if (start.writer == Writer.ANYONE && !isIgnorable(line)) {
                warnIfHeaderIsColumn(in, line, start.separator);
            }
        }
        basis.header().dialect(start.writer.dialect);
        if (start.writer.listsZeros) {
            values.listEveryColumn();
        }
        values.insteadOfBasis(start.writer.file);
    }

    private static void warnIfHeaderIsColumn(TextInput in, Line line, char separator) {
        ValueListEntry header = ValueListEntry.of(line, separator);
        if (header != null
                && in.model()
                        .filter(model -> model.indexOf(Axis.COLUMN, header.name()) >= 0)
                        .isPresent()) {
            in.warn(
                    line,
                    0,
                    "this line is read as a header, though the model has such a column; "
                            + "if it is not a header, correct its number");
        }
    }

    private static void readEntry(TextInput in, Line line, char separator, Values values) {
        ValueListEntry entry = ValueListEntry.of(line, separator);
        if (entry == null) {
            in.error(
                    line,
                    0,
                    "a name and a number belong on this line; correct it, or copy the file again if it is cut short");
            return;
        }
        if (entry.number().indexOf(',') >= 0 && entry.number().toString().matches("-?[1-9]\\d{0,2},\\d{3}")) {
            in.warn(line, 0, "a comma in a number is read as the decimal point; write a point to be sure");
        }
        values.value(Axis.COLUMN, entry.name(), entry.numberWithPoint(), line.number(), line.column(0));
    }
}
