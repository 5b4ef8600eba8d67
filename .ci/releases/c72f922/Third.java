import io.lpbasis.core.*;
import java.io.IOException;
import java.util.*;
import java.util.regex.Pattern;

/** A codec that uses every call that the third release added. Its entries go by the solver's indexes. */
public class Third implements Codec {
    @Override
    public String name() {
        return "third";
    }

    @Override
    public String description() {
        return "Written for the third release";
    }

    @Override
    public List<String> extensions() {
        return List.of("third");
    }

    @Override
    public boolean isMark(String comment) {
        return comment.equals("by third");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "THIRD") ? Match.YES : Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("highs");
        view.savesWith(Axis.ROW, Pattern.compile("#\\d+$"));
        view.model("third").ifPresent(model -> {
            model.rangedRows().forEach(row -> view.rangeColumn(row, "range" + row, true));
            view.adds(Axis.ROW, "plug-in: cuts");
        });
        view.reverseRows();
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        in.nextLine();
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            Axis axis = line.is(0, "row") ? Axis.ROW : Axis.COLUMN;
            double index = line.word(1).decimal();
            Text name = Double.isNaN(index)
                    ? line.word(1)
                    : basis.solversNames(axis).get((int) index);
            basis.add(axis, name, Status.valueOf(line.word(2).toString()), line.number(), 1);
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.hint("plug-in: a hint");
        out.write("THIRD\n");
        for (Axis axis : Axis.values()) {
            for (Map.Entry<String, Status> entry : basis.statuses(axis).entrySet()) {
                out.write(axis + " " + entry.getKey() + " " + entry.getValue().name() + "\n");
            }
        }
    }

    /** A solution file with a value and a price on each line. */
    public static class Numbers extends SolutionCodec {
        public Numbers() {
            super("numbers", "A solution, for the third release", "num");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "NUMBERS") ? Match.YES : Match.NO;
        }

        @Override
        public void read(TextInput in, Draft basis) throws IOException {
            Values values = basis.values();
            in.nextLine();
            Line first = in.nextLine();
            values.value(Axis.COLUMN, first.word(0), first.word(1), first.number(), 1);
            values.price(Axis.COLUMN, first.word(0), first.word(2), first.number(), 1);
            for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
                values.value(Axis.COLUMN, line, 0, 1);
                values.price(Axis.COLUMN, line, 0, 2);
            }
            values.listEveryColumn();
            values.insteadOfBasis("plug-in: numbers");
        }
    }

    /** A model reader that uses every call that the third release added to the builder. */
    public static class Models implements ModelReader {
        @Override
        public boolean recognises(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "THIRD-MODEL");
        }

        @Override
        public Model read(TextInput in) {
            Model.Builder model = Model.builder().format("third");
            model.column("XONE", 0, 1).column("YTWO", 0, 1).column("ZTHREE", 0, 1);
            return model.row("LIM1", 0, 5)
                    .row("LIM2", 10, 12)
                    .boundsOnlyColumn(1)
                    .indicatorRow(0)
                    .build();
        }
    }
}
