package io.lpbasis.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * The numbers of a solution file, by the model's indexes. An {@link Algebra} reads them, and sets the statuses of the
 * basis that it chooses.
 */
public final class Solution {
    private final Model model;
    private final DiagnosticCollector problems;
    private final double relativeError;
    private final double absoluteError;
    private final AxisStorage columns;
    private final AxisStorage rows;
    private final double[] reducedCosts;
    private final double[] duals;
    private final Basis header;
    private final String file;

    Solution(Basis header, Model model, Values values, DiagnosticCollector problems) {
        this.header = header;
        file = values.fileDescription().orElseThrow();
        this.model = model;
        this.problems = problems;
        relativeError = values.relativeError();
        absoluteError = values.absoluteError();
        columns = new AxisStorage(model.storage.names(Axis.COLUMN));
        rows = new AxisStorage(model.storage.names(Axis.ROW));
        reducedCosts = new double[columns.size()];
        duals = new double[rows.size()];
        Arrays.fill(reducedCosts, Double.NaN);
        Arrays.fill(duals, Double.NaN);
    }

    /** Copies an entry of the file to an index of the model. */
    void assign(Axis axis, int index, Values values, int entry) {
        table(axis).assign(index, values.table(axis), entry);
        (axis == Axis.ROW ? duals : reducedCosts)[index] = values.price(axis, entry);
    }

    /** Gives a value to each column that the file does not list, where the model leaves no doubt about it. */
    void addImpliedValues() {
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
        if (!model.storage.slackColumns.isEmpty()) {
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
        model.storage.slackColumns.forEach((row, column) -> {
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

    /** Returns the model. It has coefficients if its reader supports them. */
    public Model model() {
        return model;
    }

    /**
     * Returns the value of a column or row. If the file has none, it is NaN for a row. For a column it is then 0, unless
     * the model implies another value, as it does for a fixed column.
     */
    public double value(Axis axis, int index) {
        double value = table(axis).value(index);
        return axis == Axis.COLUMN && Double.isNaN(value) ? 0 : value;
    }

    /**
     * Returns a column's reduced cost or a row's dual value, with the sign that it has in the file. It is NaN if the
     * file has none.
     */
    public double price(Axis axis, int index) {
        return (axis == Axis.ROW ? duals : reducedCosts)[index];
    }

    /** Returns the greatest rounding error that a value can have, given the digits that the file prints. */
    public double error(double value) {
        return Math.max(absoluteError, relativeError * Math.abs(value));
    }

    /**
     * Returns whether a number is the objective of these values, as far as their digits can tell.
     *
     * @throws java.util.NoSuchElementException if the model has no coefficients
     */
    public boolean hasObjective(double number) {
        return ObjectiveOfValues.of(this).isNear(number, 0);
    }

    /** Sets the status of a column or row. Its bounds must allow the status. Call this for every entry. */
    public void setStatus(Axis axis, int index, Status status) {
        table(axis).setStatus(Objects.checkIndex(index, model.size(axis)), status);
    }

    /** Returns the complete basis with the statuses that have been set. */
    public Basis basis() {
        return Basis.builder()
                .provenance(new Provenance(header.provenance.origin()))
                .name(header.name().orElse(null))
                .encoding(ModelStorage.solversEncoding(model))
                .complete(true)
                .tables(columns.withoutValues(), rows.withoutValues())
                .build();
    }

    /** Reports a warning about a column or row, at its line if the file lists it. */
    public void warn(Axis axis, int index, String message) {
        problems.warn(table(axis), index, message);
    }

    /**
     * Tells the user, in a hint, that a basis was made from the values.
     *
     * @param verdict the end of a sentence about that basis, such as "is optimal"
     */
    public void announce(String verdict) {
        problems.hint(problems.origin.name() + " is " + file + "; a basis is made from its values, and " + verdict);
    }

    private AxisStorage table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }
}
