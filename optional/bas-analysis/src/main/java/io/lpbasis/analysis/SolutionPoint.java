package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The point that a solution file describes: how far each column and row is inside its bounds, and its reduced cost or
 * dual value, which is called its price.
 */
final class SolutionPoint {
    /** A solver's own noise, which shows where a file prints every digit. */
    private static final double NOISE = 1e-9;

    private static final double NOISE_SHARE = 1e-12;

    /** Solvers leave violations of this share of a row's terms, having scaled the model. */
    private static final double FEASIBLE = 1e-5;

    final Model model;

    private final Solution solution;
    private final double[] values;
    private final double[] activities;
    private final double[] activityErrors;
    private final double[] reducedCosts;

    SolutionPoint(Solution solution) {
        this.solution = solution;
        model = solution.model();
        values = new double[model.size(Axis.COLUMN)];
        double[] errors = new double[values.length];
        for (int column = 0; column < values.length; column++) {
            double printed = solution.value(Axis.COLUMN, column);
            double bound = nearestBound(Axis.COLUMN, column, printed);
            boolean atBound = Math.abs(printed - bound) <= solution.error(printed);
            values[column] = atBound ? bound : printed;
            errors[column] = atBound ? 0 : solution.error(printed) + NOISE_SHARE * Math.abs(printed);
        }
        activities = MatrixVectorProducts.of(model, Axis.COLUMN, values);
        activityErrors = MatrixVectorProducts.ofMagnitudes(model, Axis.COLUMN, errors);
        reducedCosts = reducedCosts();
    }

    /** Returns the bound that is nearest to a value, or free if there is none. */
    static Status nearestSide(Model model, Axis axis, int index, double value) {
        double down = Math.abs(value - model.lower(axis, index));
        double up = Math.abs(model.upper(axis, index) - value);
        return up < down ? Status.UPPER : Double.isFinite(down) ? Status.LOWER : Status.FREE;
    }

    private double nearestBound(Axis axis, int index, double value) {
        return nearestSide(model, axis, index, value) == Status.UPPER
                ? model.upper(axis, index)
                : model.lower(axis, index);
    }

    /** Takes those of the file, or else works them out if it has every dual value. */
    private double[] reducedCosts() {
        double[] given = new double[values.length];
        Arrays.setAll(given, column -> solution.price(Axis.COLUMN, column));
        double[] duals = new double[activities.length];
        Arrays.setAll(duals, row -> solution.price(Axis.ROW, row));
        if (Arrays.stream(given).noneMatch(Double::isNaN)
                || Arrays.stream(duals).anyMatch(Double::isNaN)) {
            return given;
        }
        Coefficients matrix = model.coefficients().orElseThrow();
        double[] worth = MatrixVectorProducts.of(model, Axis.ROW, duals);
        // Solvers differ on the sign in a model that is maximised. The right one leaves no price inside the bounds.
        double agreement = IntStream.range(0, values.length)
                .filter(column -> isInside(Axis.COLUMN, column))
                .mapToDouble(column -> matrix.cost(column) * worth[column])
                .sum();
        double sign = agreement < 0 ? -1 : 1;
        Arrays.setAll(
                given,
                column -> Double.isNaN(given[column]) ? matrix.cost(column) - sign * worth[column] : given[column]);
        return given;
    }

    /** A row's value in the file is better than one from columns that have been rounded. */
    double value(Axis axis, int index) {
        double printed = solution.value(axis, index);
        return axis == Axis.COLUMN ? values[index] : Double.isNaN(printed) ? activities[index] : printed;
    }

    /** Returns the distance to the nearer bound, which is 0 outside the bounds. */
    double gap(Axis axis, int index) {
        return gap(axis, index, value(axis, index));
    }

    private double gap(Axis axis, int index, double value) {
        return Math.max(0, Math.min(value - model.lower(axis, index), model.upper(axis, index) - value));
    }

    /** A free entry at zero is where a nonbasic one would be, and so does not count. */
    boolean isInside(Axis axis, int index) {
        double value = value(axis, index);
        double error = Double.isNaN(solution.value(axis, index)) ? activityErrors[index] : solution.error(value);
        double gap = gap(axis, index);
        return (Double.isInfinite(gap) && axis == Axis.COLUMN ? Math.abs(value) : gap) > error + NOISE;
    }

    /** Returns whether a value that is not {@link #isInside} would be, if the file's numbers were exact. */
    boolean mayBeInside(Axis axis, int index) {
        double printed = axis == Axis.COLUMN ? solution.value(axis, index) : value(axis, index);
        return gap(axis, index, printed) > NOISE;
    }

    /** Returns the size of the reduced cost or dual value, or NaN if it is not known. */
    double price(Axis axis, int index) {
        if (axis == Axis.ROW) {
            return Math.abs(solution.price(axis, index));
        }
        // After a MIP, solvers price the LP in which the integer columns are fixed. That says nothing about those
        // columns.
        boolean mayBeInteger = values[index] == Math.rint(values[index]) && isInside(axis, index);
        return mayBeInteger ? 0 : Math.abs(reducedCosts[index]);
    }

    boolean hasPrice(Axis axis, int index) {
        return price(axis, index) > NOISE;
    }

    /** Warns of the column or row that is furthest outside its bounds, if any is by more than rounding explains. */
    void warnIfInfeasible() {
        List<Violation> found = violations();
        found.stream().max(Comparator.comparingDouble(Violation::amount)).ifPresent(worst -> warn(worst, found.size()));
    }

    List<Violation> violations() {
        double[] slack = new double[values.length];
        Arrays.setAll(slack, column -> solution.error(values[column]) + FEASIBLE * Math.abs(values[column]));
        double[] rowSlack = MatrixVectorProducts.ofMagnitudes(model, Axis.COLUMN, slack);
        model.indicatorRows().forEach(row -> rowSlack[row] = Double.POSITIVE_INFINITY);
        List<Violation> found = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < model.size(axis); index++) {
                double value = (axis == Axis.ROW ? activities : values)[index];
                double bound = Math.max(model.lower(axis, index), Math.min(model.upper(axis, index), value));
                if (Math.abs(value - bound) > FEASIBLE + (axis == Axis.ROW ? rowSlack : slack)[index]) {
                    String name = model.nameAt(axis, index).toString();
                    found.add(new Violation(Violation.Kind.PRIMAL, axis, name, value, bound));
                }
            }
        }
        return found;
    }

    private void warn(Violation worst, int count) {
        String message = "the values are infeasible: " + worst.axis() + " " + Text.quote(worst.name()) + " is at "
                + (float) worst.value() + ", past its bound of " + (float) worst.bound()
                + (count > 1 ? ", the worst of " + count : "")
                + "; check that the file is complete, and is a solution of this model";
        solution.warn(worst.axis(), model.indexOf(worst.axis(), Text.of(worst.name())), message);
    }
}
