package io.lpbasis.core;

import java.util.Arrays;
import java.util.Objects;

/** The numbers of a solution file by the model's indexes, for an {@link Algebra} to choose a basis by. */
public final class Solution {
    private final Model model;
    private final DiagnosticCollector problems;
    private final double relativeError;
    private final double absoluteError;
    private final StatusTable columns;
    private final StatusTable rows;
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
        columns = new StatusTable(model.names(Axis.COLUMN));
        rows = new StatusTable(model.names(Axis.ROW));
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

    /** Returns the model, which has its coefficients if its reader gives them. */
    public Model model() {
        return model;
    }

    /** Returns a value. Where the file has none, that of a column is 0 and that of a row is NaN. */
    public double value(Axis axis, int index) {
        double value = table(axis).value(index);
        return axis == Axis.COLUMN && Double.isNaN(value) ? 0 : value;
    }

    /** Returns a reduced cost or a dual value, with the sign that the file gives it; or NaN. */
    public double price(Axis axis, int index) {
        return (axis == Axis.ROW ? duals : reducedCosts)[index];
    }

    /** Returns the most by which printing has changed a value, going by the file's digits. */
    public double error(double value) {
        return Math.max(absoluteError, relativeError * Math.abs(value));
    }

    /** Gives an entry its status, which its bounds must allow. Every entry needs one. */
    public void setStatus(Axis axis, int index, Status status) {
        table(axis).setStatus(Objects.checkIndex(index, model.size(axis)), status);
    }

    /** Returns the complete basis of the statuses that have been set. */
    public Basis basis() {
        return Basis.builder()
                .name(header.name().orElse(null))
                .origin(header.origin)
                .complete(true)
                .tables(columns.withoutValues(), rows.withoutValues())
                .build();
    }

    /** Reports a risk to do with an entry, pointing at its line if the file has one. */
    public void warn(Axis axis, int index, String message) {
        problems.warn(table(axis), index, message);
    }

    /** Says that the basis has been made, and how good it is, as in "is optimal". */
    public void announce(String verdict) {
        problems.hint(problems.origin.name() + " is " + file + "; a basis is made from its values, and " + verdict);
    }

    private StatusTable table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }
}
