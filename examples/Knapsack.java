import io.lpbasis.core.*;
import java.io.IOException;

/** A model: an item with its weight and its worth on each line, between the lines KNAPSACK and END. */
public class Knapsack implements ModelReader {
    public boolean recognises(Iterable<Line> lines) {
        return lines.iterator().next().is(0, "KNAPSACK");
    }

    public Model read(TextInput in) throws IOException {
        Model.Builder model = Model.builder().row("weight", 0, 10);
        for (Line line : in.linesBetween("KNAPSACK", "END")) {
            if (line.size() != 3 || !isNumber(line.word(1)) || !isNumber(line.word(2))) {
                throw in.fail(line, 0, "this is no item; write a name and two numbers");
            } else if (model.indexOf(Axis.COLUMN, line.word(0)) >= 0) {
                throw in.fail(line, 0, "this item is given twice; keep one");
            }
            int column = model.size(Axis.COLUMN);
            in.admit(line.word(0), column + 2, line.number(), 1); // the limits on a name, and on so many names
            model.column(line.word(0).toString(), 0, 1);
            if (in.wantsCoefficients()) {
                model.coefficient(0, column, line.word(1).decimal());
                model.cost(column, line.word(2).decimal()).sense(Coefficients.Sense.MAXIMIZE);
            }
        }
        return model.build();
    }

    private static boolean isNumber(Text word) {
        return Double.isFinite(word.decimal());
    }
}
