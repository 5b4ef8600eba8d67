package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the objective among the rows of GLPK's file, where it stands after a MathProg model and from HiGHS. */
record GlpkObjectiveRowFinder(TextInput in, Model model, List<GlpkEntry> rows, double objective) {
    /** Returns the rows without those that the model does not count, or nothing if no basic rows can be them. */
    Optional<List<GlpkEntry>> withoutObjective() {
        List<GlpkEntry> rest = new ArrayList<>(rows);
        if (rows.size() == model.size(Axis.ROW) + 1) {
            int place = place();
            if (place < 0) {
                return Optional.empty();
            }
            rest.remove(place);
            return Optional.of(rest);
        }
        for (Model.FreeRow free : model.freeRows()) {
            if (rest.remove(free.rowsBefore()).status() != Status.BASIC) {
                return Optional.empty();
            }
        }
        return Optional.of(rest);
    }

    /** A model in an LP format has lost the objective's place, so the values have the last word. */
    private int place() {
        // Rows before the objective fit the model's rows of their own numbers, and rows after it those one lower.
        int last = 0;
        while (last < model.size(Axis.ROW) && rows.get(last).fits(model, Axis.ROW, last, false)) {
            last++;
        }
        int first = model.size(Axis.ROW);
        while (first > 0 && rows.get(first).fits(model, Axis.ROW, first - 1, false)) {
            first--;
        }
        // If none fits, the model's bounds have changed, and the warning about that follows.
        List<Integer> places =
                basicRows(first, last).isEmpty() ? basicRows(0, rows.size() - 1) : basicRows(first, last);
        List<Integer> likely =
                places.stream().filter(place -> rows.get(place).isAt(objective)).toList();
        if (likely.isEmpty() && basicRows(first, last).isEmpty()) {
            return -1;
        }
        places = likely.isEmpty() ? places : likely;
        int stated = model.freeRows().isEmpty() ? 0 : model.freeRows().get(0).rowsBefore();
        int chosen = places.contains(stated) ? stated : places.get(0);
        int from = places.get(0);
        int to = places.get(places.size() - 1);
        // Among neighbours that are all basic, it makes no difference which one goes.
        if (basicRows(from, to).size() <= to - from && (chosen != stated || stated == 0)) {
            in.warn(
                    rows.get(chosen).line(),
                    1,
                    "the file counts the objective as a row, and bas assumes that it is this one, though others fit too; "
                            + "pass the model as 'glpsol --wfreemps' writes it");
        }
        return chosen;
    }

    private List<Integer> basicRows(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .filter(row -> rows.get(row).status() == Status.BASIC)
                .boxed()
                .toList();
    }
}
