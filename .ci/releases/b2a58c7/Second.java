import io.lpbasis.core.*;
import java.io.IOException;
import java.util.*;

/** A codec that uses every call that the second release added. Its view takes the model for granted. */
public class Second implements Codec {
    @Override
    public String name() {
        return "second";
    }

    @Override
    public List<String> otherNames() {
        return List.of("2nd");
    }

    @Override
    public String description() {
        return "Written for the second release";
    }

    @Override
    public List<String> extensions() {
        return List.of("second");
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public boolean hasEndMark() {
        return false;
    }

    @Override
    public boolean misreadsParent(Basis basis) {
        return true;
    }

    @Override
    public Optional<Basis> adopt(Basis basis) {
        return basis.name()
                .filter("ADOPT"::equals)
                .map(title -> basis.toBuilder()
                        .name("adopted")
                        .column("YTWO", Status.UPPER)
                        .build());
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "SECOND") ? Match.YES : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "LOG") ? Optional.of("plug-in: this is a log") : Optional.empty();
    }

    @Override
    public void view(SolverView view) {
        view.respell(name -> name.replace(' ', '_'));
        view.rename(Axis.COLUMN, 0, "renamed");
        view.alias(Axis.COLUMN, 2, "alias");
        view.omit(Axis.ROW, 0);
        view.swapSides(Axis.ROW, 1);
        view.doubt(Axis.ROW, 1, "plug-in: doubts a row");
        view.refuse(Axis.COLUMN, 1, "plug-in: refuses a column");
        view.mayNumber(Axis.COLUMN, "x");
        view.misreads(Trait.QUADRATIC);
        if (view.model().orElseThrow().format().equals(Optional.of("second"))) {
            view.number(Axis.ROW, "r");
            view.misreads("plug-in: its own format");
        }
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        int length = 0;
        while (in.peekByte(length) > ' ') {
            length++;
        }
        in.take(length);
        basis.header().iterations((long) in.nextLine().word(0).decimal());
        for (Line line = in.nextNonBlankLine(); line != null; line = in.nextNonBlankLine()) {
            Axis axis = line.is(0, "row") ? Axis.ROW : Axis.COLUMN;
            int index = basis.add(axis, line.word(1), Status.FREE, line.number(), 1);
            basis.setStatus(axis, index, Status.valueOf(line.word(2).toString()));
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.write("SECOND 7\n");
        for (Axis axis : Axis.values()) {
            for (Map.Entry<String, Status> entry : basis.statuses(axis).entrySet()) {
                out.write(axis + " " + entry.getKey() + " " + entry.getValue().name() + "\n");
            }
        }
    }

    /** A model reader that uses every call that the second release added to the builder. */
    public static class Models implements ModelReader {
        @Override
        public boolean recognises(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "SECOND-MODEL");
        }

        @Override
        public Model read(TextInput in) {
            Model.Builder model = Model.builder().format("second").addFreeRow(Text.of("cost"));
            model.column("XONE", 0, 1).column("YTWO", 0, 1).column("ZTHREE", 0, 1);
            model.columnLower(0, -1).columnUpper(2, 20).unusedColumn(1);
            model.row("LIM1", 0, 5).row("LIM2", 10, 10).farEnd(1, 12).unnamedRow(0);
            if (in.wantsCoefficients()) {
                model.coefficient(1, 0, 1).coefficient(1, 2, 1).cost(2, -2).constant(3);
                model.sense(Coefficients.Sense.MAXIMIZE);
            }
            return model.trait(Trait.UNSPACED).build();
        }
    }
}
