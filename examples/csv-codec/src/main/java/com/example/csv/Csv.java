package com.example.csv;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.SimpleCodec;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A basis as a table for spreadsheets: a heading, a line for each column and row, and a last line to show it whole. */
public final class Csv implements SimpleCodec {
    private static final String HEADING = "kind,status,name";
    private static final Pattern ENTRY = Pattern.compile("([^,]*),([^,]*),(.+)");

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "A table for spreadsheets";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.BLANKS_IN_NAMES, Feature.SUPERBASIC, Feature.UNPAIRED_BASICS);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        return start.hasNext() && start.next().is(0, HEADING) ? Match.YES : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Line line = in.nextNonBlankLine();
        if (line == null || !line.is(0, HEADING)) {
            throw in.fail(1, 1, "the heading is missing; start the file with " + HEADING);
        }
        while ((line = in.nextNonBlankLine()) != null && !line.toString().matches("end,*")) {
            Matcher entry = ENTRY.matcher(line.toString());
            if (entry.matches()) {
                Axis axis = in.parse(Axis.class, entry.group(1), line.number(), 1);
                Status status = in.parse(Status.class, entry.group(2), line.number(), entry.start(2) + 1);
                basis.add(axis, Text.of(fromCell(entry.group(3))), status, line.number(), entry.start(3) + 1);
            } else {
                in.error(line, 0, "this is no entry; write column or row, a status and a name, with commas between");
            }
        }
        if (line == null) {
            throw in.failAtEnd("the file is cut short; copy it again, or add the line 'end' if it is whole");
        }
        if ((line = in.nextNonBlankLine()) != null) {
            in.error(line, 0, "text follows the end; move it above");
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.write(HEADING + "\n");
        for (Axis axis : Axis.values()) {
            for (Map.Entry<String, Status> entry : basis.statuses(axis).entrySet()) {
                out.write(axis + "," + entry.getValue() + "," + toCell(entry.getKey()) + "\n");
            }
        }
        out.write("end,,\n");
    }

    /** An apostrophe keeps a spreadsheet from taking a name for a formula or a number. */
    private static String toCell(String name) {
        String text = Character.isLetter(name.codePointAt(0)) ? name : "'" + name;
        return text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String fromCell(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        String text = quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
