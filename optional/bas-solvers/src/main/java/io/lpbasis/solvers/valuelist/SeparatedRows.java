package io.lpbasis.solvers.valuelist;

import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.CsvRowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads rows whose cells have one separator. A blank stands for any run of blanks and tabs. */
record SeparatedRows(char separator) {
    /** In the order in which they win a tie. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', '=', ':', ' ');

    /** Takes the separator that shows the most names, if any shows one. */
    static Optional<SeparatedRows> showing(Predicate<String> isName, List<Line> sample) {
        List<Line> lines = new ArrayList<>(sample);
        lines.removeIf(line -> line.is(0, "#") || line.toString().matches(RemarkReader.RULE));
        SeparatedRows best = null;
        int most = 0;
        for (char separator : SEPARATORS) {
            SeparatedRows syntax = new SeparatedRows(separator);
            Stream<Line> split = lines.stream()
                    .filter(line -> separator == ' ' || line.text().indexOf(separator) >= 0);
            int found = ColumnNames.find(split.map(syntax::split).toList(), separator, isName)
                    .names();
            best = found > most ? syntax : best;
            most = Math.max(most, found);
        }
        return Optional.ofNullable(best);
    }

    private List<Cell> split(Line line) {
        List<Cell> cells = new ArrayList<>();
        if (separator != ' ' || line.text().indexOf('"') >= 0) {
            String text = separator == ' ' ? line.toString().replace('\t', ' ') : line.toString();
            int end = 0;
            for (String cell : CsvRowReader.split(text, separator)) {
                end = Math.max(end, text.indexOf(cell, end)) + cell.length();
                cells.add(new Cell(cell, line.number(), end - cell.length() + 1));
            }
            cells.removeIf(cell -> separator == ' ' && cell.text().isEmpty());
        }
        // Without quotes, or with quotes that are not around cells, the words are the cells.
        for (int word = 0, words = cells.isEmpty() ? line.size() : 0; word < words; word++) {
            cells.add(new Cell(line.word(word).toString(), line.number(), line.start(word) + 1));
        }
        return cells;
    }

    void read(TextInput in, String example, TableReader table) throws IOException {
        if (separator == ' ') {
            for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
                table.add(split(line));
            }
            return;
        }
        for (CsvRowReader row = new CsvRowReader(in, 0, example.contains("\"") ? example : "", separator);
                row.next(); ) {
            List<Cell> cells = new ArrayList<>(row.size());
            for (int at = 0; at < row.size(); at++) {
                String cell = row.cell(at);
                // Text from a web page has no-break spaces for blanks, but a name may have them too.
                String padded = cell.indexOf('\u00A0') < 0 || table.names.has(cell.strip())
                        ? cell
                        : cell.replace('\u00A0', ' ');
                String text = padded.strip();
                cells.add(new Cell(text, row.line(), row.column(at) + padded.indexOf(text)));
            }
            table.add(cells);
        }
    }
}
