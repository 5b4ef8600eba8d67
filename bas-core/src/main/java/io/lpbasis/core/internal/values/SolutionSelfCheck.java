package io.lpbasis.core.internal.values;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Trait;
import io.lpbasis.core.Word;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns if a solution file shows that the values, as they were read, are not the solver's whole solution. */
public record SolutionSelfCheck(ModelValues solution, DiagnosticCollector problems) {
    /** Half a unit in the sixth digit, which is the least that solvers print. */
    private static final double PRINTING_ERROR = 5e-6;

    public void warnIfOnlyIntegers() {
        if (solution.file.listsOnlyIntegers) {
            missingColumns()
                    .ifPresent(missing -> problems.warn(
                            "the file lists only integer columns, so " + missing + "; save the whole solution"));
        }
    }

    public void compareObjective(Word text) {
        Model model = solution.model;
        PrintedNumber stated = PrintedNumber.of(text.text());
        if (!Double.isFinite(stated.value())
                || model.coefficients().isEmpty()
                || model.has(Trait.QUADRATIC)
                || model.has(Trait.PIECEWISE_OBJECTIVE)) {
            return;
        }
        double rounding =
                solution.file.digitsAreKnown && stated.decimals() <= 0 ? 0 : Math.pow(10, -stated.decimals()) / 2;
        ObjectiveOfValues actual = ObjectiveOfValues.of(solution);
        if (!actual.mayBePrintedAs(stated.value(), rounding + PRINTING_ERROR * Math.abs(stated.value()))) {
            String cause = missingColumns()
                    .map(missing -> missing + ", so check that it is complete and has the continuous columns")
                    .orElse("check that its numbers have not been edited, "
                            + "and that the model's costs and constant are the solver's");
            problems.warn(
                    text.line(),
                    text.column(),
                    "the file states the objective " + text.text() + ", but its values give " + (float) actual.value()
                            + "; " + cause);
        }
    }

    /** Describes the columns that count as 0 because the file does not list them. */
    private Optional<String> missingColumns() {
        Model model = solution.model;
        int[] missing = IntStream.range(0, model.size(Axis.COLUMN))
                .filter(column -> !solution.hasValue(column))
                .toArray();
        return missing.length == 0
                ? Optional.empty()
                : Optional.of("bas sets to 0 what it leaves out ("
                        + model.nameAt(Axis.COLUMN, missing[0]).quoted()
                        + (missing.length > 1 ? " and " + (missing.length - 1) + " more" : "") + ")");
    }
}
