package io.lpbasis.core;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.values.ModelValues;
import io.lpbasis.core.internal.values.ObjectiveOfValues;
import java.util.Objects;

/**
 * The numbers of a solution file, by the model's indexes. An {@link Algebra} reads them, and sets the statuses of the
 * basis that it chooses.
 */
public final class Solution {
    private final ModelValues values;
    private final Basis header;
    private final DiagnosticCollector problems;

    Solution(ModelValues values, Basis header, DiagnosticCollector problems) {
        this.values = values;
        this.header = header;
        this.problems = problems;
    }

    /** Returns the model. It has coefficients if its reader supports them. */
    public Model model() {
        return values.model;
    }

    /**
     * Returns the value of a column or row. If the file has none, it is NaN for a row. For a column it is then 0, unless
     * the model implies another value, as it does for a fixed column.
     */
    public double value(Axis axis, int index) {
        return values.value(axis, index);
    }

    /**
     * Returns a column's reduced cost or a row's dual value, with the sign that it has in the file. It is NaN if the
     * file has none.
     */
    public double price(Axis axis, int index) {
        return values.prices(axis)[index];
    }

    /** Returns the greatest rounding error that a value can have, given the digits that the file prints. */
    public double error(double value) {
        return values.error(value);
    }

    /**
     * Returns whether a number is the objective of these values, as far as their digits can tell.
     *
     * @throws java.util.NoSuchElementException if the model has no coefficients
     */
    public boolean hasObjective(double number) {
        return ObjectiveOfValues.of(values).isNear(number, 0);
    }

    /** Sets the status of a column or row. Its bounds must allow the status. Call this for every entry. */
    public void setStatus(Axis axis, int index, Status status) {
        values.table(axis).setStatus(Objects.checkIndex(index, model().size(axis)), status);
    }

    /** Returns the complete basis with the statuses that have been set. */
    public Basis basis() {
        return Basis.builder()
                .provenance(new Provenance(header.provenance.origin()))
                .name(header.name().orElse(null))
                .encoding(ModelStorage.solversEncoding(model()))
                .complete(true)
                .tables(
                        values.table(Axis.COLUMN).withoutValues(),
                        values.table(Axis.ROW).withoutValues())
                .build();
    }

    /** Reports a warning about a column or row, at its line if the file lists it. */
    public void warn(Axis axis, int index, String message) {
        problems.warn(values.table(axis), index, message);
    }

    /**
     * Tells the user, in a hint, that a basis was made from the values.
     *
     * @param verdict the end of a sentence about that basis, such as "is optimal"
     */
    public void announce(String verdict) {
        problems.hint(problems.origin.name() + " is " + values.file.fileDescription
                + "; a basis is made from its values, and " + verdict);
    }
}
