package io.lpbasis.core.internal.values;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import io.lpbasis.core.internal.storage.AxisStorage;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The numbers of a solution file, by the model's indexes. An algebra reads them through a {@link Solution}. */
public final class ModelValues {
    public final Model model;
    public final ListedValues file;
    private final double relativeError;
    private final double absoluteError;
    private final AxisStorage columns;
    private final AxisStorage rows;
    private final double[] reducedCosts;
    private final double[] duals;

    public ModelValues(Model model, ListedValues file) {
        this.model = model;
        this.file = file;
        relativeError = file.relativeError();
        absoluteError = file.absoluteError();
        columns = new AxisStorage(CORE.storage(model).names(Axis.COLUMN));
        rows = new AxisStorage(CORE.storage(model).names(Axis.ROW));
        reducedCosts = new double[columns.size()];
        duals = new double[rows.size()];
        Arrays.fill(reducedCosts, Double.NaN);
        Arrays.fill(duals, Double.NaN);
    }

    public double value(Axis axis, int index) {
        double value = table(axis).value(index);
        return axis == Axis.COLUMN && Double.isNaN(value) ? 0 : value;
    }

    public double[] prices(Axis axis) {
        return axis == Axis.ROW ? duals : reducedCosts;
    }

    public double error(double value) {
        return Math.max(absoluteError, relativeError * Math.abs(value));
    }

    /** Copies an entry of the file to an index of the model. */
    public void assign(Axis axis, int index, int entry) {
        table(axis).assign(index, file.table(axis), entry);
        prices(axis)[index] = file.price(axis, entry);
    }

    /** Gives a value to each column that the file does not list, where the model leaves no doubt about it. */
    public void addImpliedValues() {
        for (int column = 0; column < columns.size(); column++) {
            if (model.lower(Axis.COLUMN, column) == model.upper(Axis.COLUMN, column)) {
                imply(column, model.lower(Axis.COLUMN, column));
            }
        }
        // Solvers drop these, and any value within the bounds will do.
        model.unusedColumns()
                .forEach(column -> imply(
                        column,
                        Math.max(model.lower(Axis.COLUMN, column), Math.min(model.upper(Axis.COLUMN, column), 0))));
        if (!CORE.storage(model).slackColumns.isEmpty()) {
            model.coefficients().ifPresent(this::addSlacks);
        }
    }

    private void addSlacks(Coefficients matrix) {
        double[] activities = new double[rows.size()];
        double[] errors = new double[rows.size()];
        for (int column = 0; column < columns.size(); column++) {
            double value = value(Axis.COLUMN, column);
            for (int entry = matrix.start(column); entry < matrix.start(column + 1); entry++) {
                activities[matrix.rowAt(entry)] += matrix.valueAt(entry) * value;
                errors[matrix.rowAt(entry)] += Math.abs(matrix.valueAt(entry)) * error(value);
            }
        }
        CORE.storage(model).slackColumns.forEach((row, column) -> {
            double slack = activities[row] - model.lower(Axis.ROW, row);
            imply(
                    column,
                    DoubleStream.of(model.lower(Axis.COLUMN, column), model.upper(Axis.COLUMN, column))
                            .filter(bound -> Math.abs(slack - bound) <= errors[row])
                            .findFirst()
                            .orElse(slack));
        });
    }

    private void imply(int column, double value) {
        if (!hasValue(column) && Double.isFinite(value)) {
            columns.setValue(column, value);
        }
    }

    boolean hasValue(int column) {
        return !Double.isNaN(columns.value(column));
    }

    public AxisStorage table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }
}
