package io.lpbasis.mps.dialect.lpsolve;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.card.FixedFields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How lp_solve sees a model. */
record LpSolveView(SolverView view, Model model) {
    /** A column that reaches this far below zero, and not as far above, is negated. */
    private static final double FAR = 1e6;

    /** The bounds are tested after scaling, which may carry them this many times nearer or further. */
    private static final double SCALING = 10;

    void describe() {
        Set<Text> freeRows = new HashSet<>();
        model.freeRows().forEach(row -> freeRows.add(row.name()));
        for (int row = 0; row < model.size(Axis.ROW); row++) {
            cut(Axis.ROW, row);
            number(row, freeRows);
        }
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            cut(Axis.COLUMN, column);
            negate(column);
        }
        if (view.model("lp_solve").isPresent()) {
            model.unnamedRows().filter(row -> row >= model.size(Axis.COLUMN)).forEach(this::refuseUnlabelled);
        }
    }

    /** Such a row has only its number, which is looked up among the columns' numbers. */
    private void refuseUnlabelled(int row) {
        view.refuse(
                Axis.ROW,
                row,
                "row " + model.nameAt(Axis.ROW, row).quoted()
                        + " has no label, and lp_solve loads no such row whose number is past the number of "
                        + "columns; label it in the model");
    }

    private void cut(Axis axis, int index) {
        Text name = model.nameAt(axis, index);
        if (Dialect.bytes(name, model.charset()) > FixedFields.NAME_WIDTH) {
            view.alias(
                    axis,
                    index,
                    Dialect.cut(name, FixedFields.NAME_WIDTH, model.charset()).stripTrailing());
        }
    }

    /** It looks a row up among the columns first, so one that shares a column's name must go by its number. */
    private void number(int row, Set<Text> freeRows) {
        List<String> numbers = new ArrayList<>();
        for (String number : List.of("R" + (row + 1), "C" + (row + 1))) {
            Text text = Text.of(number);
            if (row < model.size(Axis.COLUMN)
                    && text.length() <= FixedFields.NAME_WIDTH
                    && model.indexOf(Axis.ROW, text) < 0
                    && model.indexOf(Axis.COLUMN, text) < 0
                    && !freeRows.contains(text)) {
                numbers.add(number);
                view.alias(Axis.ROW, row, number);
            }
        }
        Text name = model.nameAt(Axis.ROW, row);
        if (model.indexOf(Axis.COLUMN, name) < 0) {
            return;
        }
        if (numbers.isEmpty()) {
            view.refuse(
                    Axis.ROW,
                    row,
                    "row " + name.quoted() + " has the name of a column, and lp_solve has no other way to refer to it; "
                            + "rename one of them in the model");
        } else {
            view.rename(Axis.ROW, row, numbers.get(0));
            view.alias(Axis.ROW, row, name.toString());
        }
    }

    /** It never swaps the status of a negated column back. */
    private void negate(int column) {
        double lower = model.lower(Axis.COLUMN, column);
        double upper = model.upper(Axis.COLUMN, column);
        if (lower == Double.NEGATIVE_INFINITY ? Double.isFinite(upper) : lower <= -FAR && upper < FAR) {
            view.swapSides(Axis.COLUMN, column);
        }
        // Some scale would negate it and some would not.
        boolean near = -lower > upper && (isNear(-lower) || isNear(upper));
        if (near && model.hasTwoSides(Axis.COLUMN, column)) {
            view.doubt(
                    Axis.COLUMN,
                    column,
                    "column " + model.nameAt(Axis.COLUMN, column).quoted() + " has a bound near a million, where "
                            + "scaling decides whether lp_solve swaps its sides; check that the solver starts warm");
        }
    }

    private static boolean isNear(double bound) {
        return bound > FAR / SCALING && bound < FAR * SCALING;
    }
}
