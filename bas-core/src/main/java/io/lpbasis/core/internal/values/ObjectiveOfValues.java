package io.lpbasis.core.internal.values;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import java.util.stream.DoubleStream;

/** The objective of the values in a solution file, and how far rounding may have moved it. */
public record ObjectiveOfValues(double value, double error, double constant) {
    /** A solver's tolerances may move the objective by this share of its terms. */
    private static final double TOLERANCE = 1e-6;

    public static ObjectiveOfValues of(ModelValues solution) {
        Coefficients costs = solution.model.coefficients().orElseThrow();
        double sum = costs.constant();
        double error = TOLERANCE * (1 + Math.abs(sum));
        for (int column = 0; column < solution.model.size(Axis.COLUMN); column++) {
            double value = solution.value(Axis.COLUMN, column);
            sum += costs.cost(column) * value;
            error += Math.abs(costs.cost(column)) * (solution.error(value) + TOLERANCE * Math.abs(value));
        }
        return new ObjectiveOfValues(sum, error, costs.constant());
    }

    public boolean isNear(double number, double itsError) {
        return Math.abs(number - value) <= error + itsError;
    }

    /** Solvers may flip the sign, leave out the constant, or read it from MPS with the other sign. */
    boolean mayBePrintedAs(double number, double itsError) {
        return DoubleStream.of(0, constant, 2 * constant)
                .anyMatch(lost -> isNear(number + lost, itsError) || isNear(lost - number, itsError));
    }
}
