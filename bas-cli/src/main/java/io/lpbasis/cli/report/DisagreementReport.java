package io.lpbasis.cli.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Difference.Kind;
import io.lpbasis.core.Disagreement;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.SpreadsheetCell;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What {@code bas diff} says of many bases: a table for people, the same as CSV, or a summary by family. */
public record DisagreementReport(List<String> files, List<Disagreement> entries, Terminal terminal) {
    private static final int LONGEST_BAR = 30;

    /** A longer cell pushes the rest of its own line along, so that it does not widen every line. */
    private static final int WIDEST_FIELD = 60;

    /** In the order of {@link Kind}. */
    private static final String BAR_MARKS = "+-~";

    private record Family(Axis axis, String name) {}

    public void printTable() throws IOException {
        if (!entries.isEmpty()) {
            printAligned(rows(name -> name), false);
        }
    }

    public void printCsv() throws IOException {
        StringWriter line = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line);
        // A terminal would obey a control character, so only a name that has one is escaped.
        for (List<String> row : rows(
                name -> SpreadsheetCell.of(name.chars().anyMatch(Text::isControl) ? Text.printable(name) : name))) {
            csv.writeRecord(row);
            terminal.print(line.toString());
            line.getBuffer().setLength(0);
        }
    }

    /** The rows are made as they are printed, since there may be millions. */
    private Iterable<List<String>> rows(UnaryOperator<String> asCell) {
        List<String> header = new ArrayList<>(List.of("axis", "name"));
        // Scripts look for a file's name as they passed it, so only one that would be a formula changes.
        files.forEach(file -> header.add(file.matches("[^-=+@\\p{Cc}]\\P{Cc}*") ? file : asCell.apply(file)));
        return () -> Stream.concat(Stream.of(header), entries.stream().map(entry -> row(entry, asCell)))
                .iterator();
    }

    private static List<String> row(Disagreement entry, UnaryOperator<String> asCell) {
        List<String> row = new ArrayList<>(List.of(entry.axis().toString(), asCell.apply(entry.name())));
        entry.statuses().forEach(status -> row.add(status.toString()));
        return row;
    }

    /** Prints a line for each family, the largest first. */
    public void printSummary() throws IOException {
        Map<Family, int[]> families = new LinkedHashMap<>();
        for (Disagreement entry : entries) {
            Family family = new Family(entry.axis(), entry.family());
            families.computeIfAbsent(family, first -> new int[BAR_MARKS.length()])[
                    entry.kind().ordinal()]++;
        }
        List<Map.Entry<Family, int[]>> sorted = new ArrayList<>(families.entrySet());
        sorted.sort(Comparator.comparingInt(family -> -total(family.getValue())));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("axis", "family", "differ", "entered +", "left -", "changed bound ~", ""));
        for (Map.Entry<Family, int[]> family : sorted) {
            rows.add(summary(
                    family.getKey(), family.getValue(), total(sorted.get(0).getValue())));
        }
        if (!entries.isEmpty()) {
            printAligned(rows, true);
        }
    }

    private static List<String> summary(Family family, int[] counts, int largest) {
        String name = family.name.isEmpty() ? "(only an index)" : family.name;
        List<String> row = new ArrayList<>(List.of(family.axis.toString(), name, Integer.toString(total(counts))));
        StringBuilder bar = new StringBuilder();
        double scale = Math.min(1, (double) LONGEST_BAR / largest);
        for (int kind = 0; kind < counts.length; kind++) {
            row.add(Integer.toString(counts[kind]));
            bar.append(BAR_MARKS.substring(kind, kind + 1).repeat((int) Math.ceil(counts[kind] * scale)));
        }
        row.add(bar.toString());
        return row;
    }

    private static int total(int[] counts) {
        return Arrays.stream(counts).sum();
    }

    /** Takes whether the fields between the name and the last one are counts, which are aligned to the right. */
    private void printAligned(Iterable<List<String>> rows, boolean counts) throws IOException {
        int[] widths = new int[rows.iterator().next().size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(row.get(i).length(), WIDEST_FIELD)));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
                boolean right = counts && i > 1 && i < widths.length - 1;
                line.append(right ? padding + row.get(i) : row.get(i) + padding).append("  ");
            }
            terminal.println(line.toString().stripTrailing());
        }
    }
}
