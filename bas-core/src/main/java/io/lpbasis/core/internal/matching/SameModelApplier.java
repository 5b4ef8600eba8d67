package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Model;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/** Applies a basis to the model that it was saved for, and reports every name and count that does not fit. */
record SameModelApplier(Settings settings, Model model, DiagnosticCollector problems) implements BasisApplier {
    @Override
    public Basis chooseBasis(FileContent file) throws IOException {
        SolutionToBasis solution = new SolutionToBasis(settings, model, file, problems, false);
        new UnknownNameReporter(solution.names, true, problems).report();
        problems.throwIfErrors();
        BitSet missing = solution.missingColumns();
        if (file.listsEveryColumn() && !missing.isEmpty()) {
            throw problems.fail("the file lacks " + missing.cardinality() + " of the model's columns, such as "
                    + model.nameAt(Axis.COLUMN, missing.nextSetBit(0)).quoted()
                    + ", so it is cut short or for another model; copy it again, or set them to 0 with "
                    + problems.nameOf(Setting.REPAIR));
        }
        return solution.chooseBasis();
    }

    @Override
    public Basis apply(Basis saved, UnaryOperator<Basis> edit) {
        return edit.apply(match(saved).map());
    }

    @Override
    public Basis applyAsVertex(Basis saved) {
        SolverToModelMapper mapper = match(saved);
        Basis applied = mapper.map();
        new BasisValidator(settings, problems).requireVertex(applied, mapper.movedSuperbasic());
        return applied;
    }

    private SolverToModelMapper match(Basis saved) {
        NameMatcher names = NameMatcher.ofBasis(settings, saved, model, problems, false);
        new UnknownNameReporter(names, false, problems).report();
        for (Axis axis : Axis.values()) {
            int slacks = axis == Axis.COLUMN && names.lacksSlackColumns()
                    ? CORE.storage(model).slackColumns.size()
                    : 0;
            names.basis.statedCount(axis).ifPresent(stated -> checkCount(axis, stated + slacks, names.view.on(axis)));
        }
        for (Axis axis : Axis.values()) {
            // An unknown name has been reported, and explains why another is missing.
            if (names.basis.isComplete() && names.on(axis).unmatched() == 0) {
                checkComplete(axis, names.missing(axis));
            }
        }
        return new SolverToModelMapper(settings.formats, names, problems);
    }

    private void checkCount(Axis axis, int stated, SolverViewAxis view) {
        int size = model.size(axis);
        if (stated != size && stated != view.solverSize() && (view.unmapped == null || stated < view.solverSize())) {
            problems.warn("the basis was saved for a model of " + stated + " " + axis + "s, and this one has " + size
                    + "; check that it is the right model");
        }
    }

    private void checkComplete(Axis axis, BitSet missing) {
        // Several solvers drop a column that is only under Bounds, and a document does not say which one it came from.
        if (axis == Axis.COLUMN) {
            model.boundsOnlyColumns().forEach(missing::clear);
        }
        if (!missing.isEmpty()) {
            problems.warn("the basis claims to be complete but lacks " + missing.cardinality() + " of the model's "
                    + axis + "s, which are assumed to be " + axis.standardStatus()
                    + "; check that it is the right model");
        }
    }
}
