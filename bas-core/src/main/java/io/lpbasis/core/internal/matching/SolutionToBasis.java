package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Algebra;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.values.ListedValues;
import io.lpbasis.core.internal.values.ModelValues;
import io.lpbasis.core.internal.values.SolutionSelfCheck;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Matches the values of a solution file to the model by name, and lets the {@link Algebra} choose a basis. */
final class SolutionToBasis {
    final NameMatcher names;

    private final Settings settings;
    private final Algebra algebra;
    private final ListedValues values;
    private final DiagnosticCollector problems;
    private final boolean changed;

    SolutionToBasis(Settings settings, Model model, FileContent file, DiagnosticCollector problems, boolean changed) {
        if (settings.algebra == null) {
            throw problems.fail(noBasisIn(file) + "read it with Analysis.bas(), which makes one from its values");
        }
        this.settings = settings;
        this.problems = problems;
        this.changed = changed;
        algebra = settings.algebra;
        values = file.values();
        Basis listed =
                CORE.build(file.build().toBuilder().complete(false), values.table(Axis.COLUMN), values.table(Axis.ROW));
        names = new NameMatcher(settings, listed, model, problems, changed);
    }

    static String noBasisIn(FileContent file) {
        return "this is " + file.values().fileDescription + ", which holds no basis; ";
    }

    /** Returns the columns that the solver had, and for which the file has no value. */
    BitSet missingColumns() {
        BitSet missing = names.missing(Axis.COLUMN);
        Model model = names.model;
        model.unusedColumns().forEach(missing::clear);
        // An export may add a fixed column for the objective's constant.
        IntStream.range(0, model.size(Axis.COLUMN))
                .filter(column -> model.lower(Axis.COLUMN, column) == model.upper(Axis.COLUMN, column))
                .forEach(missing::clear);
        return missing;
    }

    /** Returns a complete, nonsingular basis of the model. */
    Basis chooseBasis() throws IOException {
        Model model = new ModelLoader(settings).withCoefficients(names.model, problems);
        ModelValues solution = values.otherReadings.isEmpty() ? solutionOf(model) : feasibleReading(model);
        SolutionSelfCheck check = new SolutionSelfCheck(solution, problems);
        check.warnIfOnlyIntegers();
        // A changed model has another objective, unless the file has no names and so must be for this very model.
        if (values.objective != null && (!changed || names.positional)) {
            check.compareObjective(values.objective);
        }
        Solution chosen = forAlgebra(solution);
        algebra.choose(chosen);
        return new DialectFinder(settings.formats).withoutDialectTitle(chosen.basis());
    }

    private Solution forAlgebra(ModelValues solution) {
        return CORE.solution(solution, names.basis, problems);
    }

    private ModelValues feasibleReading(Model model) {
        ModelValues first = solutionOf(model);
        values.swapReadings();
        ModelValues second = solutionOf(model);
        boolean feasible = algebra.isFeasible(forAlgebra(first));
        if (feasible != algebra.isFeasible(forAlgebra(second))) {
            return feasible ? first : second;
        }
        AxisStorage columns = values.table(Axis.COLUMN);
        int entry = values.otherReadings.keySet().iterator().next();
        throw problems.fail(
                columns.line(entry),
                columns.column(entry),
                "this number may mean " + values.otherReadings.get(entry) + " or " + columns.value(entry) + ", and "
                        + (feasible ? "both readings are" : "neither reading is")
                        + " feasible; save the numbers with no separator of thousands, "
                        + "and not with exactly three decimals");
    }

    private ModelValues solutionOf(Model model) {
        ModelValues solution = new ModelValues(model, values);
        for (Axis axis : Axis.values()) {
            int[] targets = names.on(axis).targets;
            for (int i = 0; i < targets.length; i++) {
                if (targets[i] >= 0 && targets[i] < names.model.size(axis)) {
                    solution.assign(axis, targets[i], i);
                }
            }
        }
        solution.addImpliedValues();
        return solution;
    }
}
