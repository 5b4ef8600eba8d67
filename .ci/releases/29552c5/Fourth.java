import io.lpbasis.core.*;
import java.io.IOException;
import java.util.*;

/** A codec that uses every call that the fourth release added. Its class gives it its name. */
public class Fourth implements SimpleCodec {
    @Override
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "FOURTH") ? Match.YES : Match.NO;
    }

    @Override
    public Optional<String> refusalOfBinary(String start) {
        return start.startsWith("\0\1FOURTH") ? Optional.of("plug-in: binary; save it as text") : Optional.empty();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Basis.Builder entries = Basis.builder();
        for (Line each : in.linesBetween("FOURTH", "END")) {
            Line line = each.withNoBreakSpacesInWords();
            if (line.startsWith('#')) {
                basis.skip("plug-in: notes");
                in.hint("plug-in: notes are skipped " + in.nameOf(Diagnostic.Setting.STRICT));
            } else if (in.parse(Axis.class, line, 0) == Axis.ROW) {
                entries.row(
                        line.word(1).toString(), in.parse(Status.class, line, 2).opposite());
            } else {
                entries.column(
                        line.word(1).toString(),
                        in.parse(Status.class, line.word(2).toString(), line.number(), 1));
            }
        }
        basis.addAll(entries.build());
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.write("FOURTH\n# written without " + out.nameOf(Diagnostic.Setting.MODEL) + "\n");
        for (Axis axis : Axis.values()) {
            for (Map.Entry<String, Status> entry : basis.statuses(axis).entrySet()) {
                Status status = axis == Axis.ROW ? entry.getValue().opposite() : entry.getValue();
                out.write(axis + " " + entry.getKey() + " " + status + "\n");
            }
        }
        out.write("END\n");
    }

    /** A table that is known by its extension. Its rows are reversed, so that no other reader gives the same result. */
    public static class Sheet implements SimpleCodec {
        @Override
        public List<String> extensions() {
            return List.of("csv");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "axis,name,status") ? Match.MAYBE : Match.NO;
        }

        @Override
        public void view(SolverView view) {
            view.reverseRows();
        }

        @Override
        public void read(TextInput in, Draft basis) throws IOException {
            in.nextLine();
            for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
                String[] cells = line.toString().split(",", -1);
                Axis axis = in.parse(Axis.class, cells[0], line.number(), 1);
                basis.add(
                        axis, Text.of(cells[1]), in.parse(Status.class, cells[2], line.number(), 1), line.number(), 1);
            }
        }

        @Override
        public void write(Basis basis, TextOutput out) throws IOException {
            out.write("axis,name,status\n");
            for (Axis axis : Axis.values()) {
                for (Map.Entry<String, Status> entry : basis.statuses(axis).entrySet()) {
                    out.write(axis + "," + entry.getKey() + "," + entry.getValue() + "\n");
                }
            }
        }
    }

    /** A log of several solutions, of which the last counts. */
    public static class Rounds extends SolutionCodec {
        public Rounds() {
            super("rounds", "Solutions, for the fourth release", "rounds");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "ROUND") ? Match.YES : Match.NO;
        }

        @Override
        public void read(TextInput in, Draft basis) throws IOException {
            Values values = basis.values();
            values.significantDigits(12);
            for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
                if (line.is(0, "ROUND")) {
                    values.startOver();
                    values.objective(line.word(1), line.number(), 1);
                } else if (line.is(0, "INTEGERS")) {
                    values.listOnlyIntegers();
                } else {
                    values.value(Axis.COLUMN, line.word(0), line.word(1).decimal(), line.number(), 1);
                    values.price(Axis.COLUMN, line.word(0), line.word(2).decimal(), line.number(), 1);
                    if (line.size() > 3) {
                        values.otherReading(line.word(0), line.word(3).decimal());
                    }
                }
            }
            values.insteadOfBasis("plug-in: rounds");
        }
    }

    /** A model reader that uses the call that the fourth release added to the builder. */
    public static class Models implements ModelReader {
        @Override
        public boolean recognises(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "FOURTH-MODEL");
        }

        @Override
        public Model read(TextInput in) {
            Model.Builder model = Model.builder().column("x", 0, 9).column("slack", 0, 2);
            return model.row("r", 1, 1).slackColumn(0, 1).build();
        }
    }
}
