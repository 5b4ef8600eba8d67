package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.Status;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.ModelChange;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Runs the repair for a model that has changed, and warns if so little of the basis survives that a cold start may be
 * faster. Names that the model lacks are expected here, and are dropped.
 */
record ChangedModelApplier(Settings settings, Model model, Consumer<Overlap> repair, DiagnosticCollector problems)
        implements BasisApplier {
    private static final String NO_NAMES =
            "a file with no names cannot be matched to a changed model; convert it with the old model first";

    /** A file with no names is accepted only if nothing in it contradicts the model. */
    @Override
    public FileContent read(InputReader reader) throws IOException {
        FileContent file;
        try {
            file = reader.read();
        } catch (BasisException e) {
            throw reader.isPositional() ? problems.fail(NO_NAMES) : e;
        }
        if (reader.isPositional() && problems.doubtsContent()) {
            throw problems.fail(NO_NAMES);
        } else if (reader.isPositional()) {
            problems.warn("the file has no names, so bas assumes that it is for exactly this model; if the model has "
                    + "changed, convert the file with the old model first");
        }
        return file;
    }

    /** The chosen basis needs no repair. The overlap only tells the caller how the file differs from the model. */
    @Override
    public Basis chooseBasis(FileContent file) throws IOException {
        SolutionToBasis solution = new SolutionToBasis(settings, model, file, problems, true);
        NameMatcher names = solution.names;
        checkSizeOfChange(names);
        problems.throwIfErrors();
        int warnings = problems.warnings();
        Basis chosen = solution.chooseBasis();
        if (names.positional && problems.warnings() > warnings) {
            throw problems.fail(NO_NAMES);
        }
        Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
        if (file.listsEveryColumn()) {
            added.put(Axis.COLUMN, namesOf(Axis.COLUMN, solution.missingColumns()));
        }
        OptionalInt values = OptionalInt.of(names.basis.columns().size());
        return repaired(
                CORE.overlap(chosen, model, new ModelChange(names.unknownNames(), added, new BitSet(), 0, values)));
    }

    @Override
    public Basis apply(Basis saved, UnaryOperator<Basis> edit) {
        NameMatcher names = NameMatcher.ofBasis(settings, saved, model, problems, true);
        checkSizeOfChange(names);
        Basis applied = edit.apply(new SolverToModelMapper(settings.formats, names, problems).map());
        if (problems.errors() > 0) {
            return applied;
        }
        warnOfUnnamedRows(names.basis);
        Overlap overlap = overlap(names, applied);
        Basis repaired = repaired(overlap);
        if (overlap.keptBasics() * 2L < overlap.savedBasics()) {
            boolean noRows = saved.rows().count(Status.BASIC) == saved.rows().size();
            problems.warn("only " + overlap.keptBasics() + " of the " + overlap.savedBasics() + " basic columns are "
                    + "kept, so the start may be no better than a cold one; "
                    + (noRows
                            ? "give the basis a nonbasic row for each"
                            : "check that it is for a model like this one"));
        }
        return repaired;
    }

    private Basis repaired(Overlap overlap) {
        repair.accept(overlap);
        return overlap.basis();
    }

    private Overlap overlap(NameMatcher names, Basis applied) {
        Basis saved = names.basis;
        Map<Axis, List<String>> added = new EnumMap<>(Axis.class);
        for (Axis axis : saved.isComplete() ? Axis.values() : new Axis[0]) {
            added.put(axis, namesOf(axis, names.unlisted(axis)));
        }
        int columns = names.view.on(Axis.COLUMN).solverSize();
        boolean otherModel =
                names.unmatched() > 0 || saved.statedCount(Axis.COLUMN).orElse(columns) != columns;
        BitSet maybeNew = saved.isComplete() || otherModel ? names.unlisted(Axis.COLUMN) : new BitSet();
        // Counted from the applied basis, so that columns which only the solver has are left out.
        int basics = applied.columns().count(Status.BASIC);
        int[] targets = names.on(Axis.COLUMN).targets;
        for (int i = 0; i < targets.length; i++) {
            basics += targets[i] < 0 && saved.columns().statusAt(i) == Status.BASIC ? 1 : 0;
        }
        return CORE.overlap(
                applied, model, new ModelChange(names.unknownNames(), added, maybeNew, basics, OptionalInt.empty()));
    }

    private List<String> namesOf(Axis axis, BitSet indexes) {
        return indexes.stream().mapToObj(i -> model.nameAt(axis, i).toString()).toList();
    }

    /** Reports a model that has changed too much for its names to be trusted. */
    private void checkSizeOfChange(NameMatcher names) {
        int all = names.basis.columns().size() + names.basis.rows().size();
        int known = all - names.unmatched();
        Optional<String> advice = names.advice();
        if (known * 2L < all) {
            throw problems.fail("the model has only " + known + " of the basis's " + all + " names, so it is probably "
                    + "the wrong one; " + advice.orElse("pass a model that has changed less"));
        }
        boolean poor = false;
        for (Axis axis : Axis.values()) {
            int listed = names.basis.statuses(axis).size();
            int found = listed - names.on(axis).unmatched();
            if (found * 2L < listed) {
                poor = true;
                problems.warn(
                        "the model has only " + found + " of the basis's " + listed + " " + axis + "s, so the start "
                                + "may be a poor one; " + advice.orElse("check that both models name them alike"));
            }
        }
        if (!poor) {
            advice.ifPresent(problems::hint);
        }
        NameMatchAdvice.forNumberedNames(model).ifPresent(problems::hint);
    }

    /** A generated name goes to another row as soon as one above it is added or removed. */
    private void warnOfUnnamedRows(Basis saved) {
        OptionalInt before = saved.isComplete() ? OptionalInt.of(saved.rows().size()) : saved.statedCount(Axis.ROW);
        if (model.unnamedRows().findAny().isEmpty() || before.equals(OptionalInt.of(model.size(Axis.ROW)))) {
            return;
        }
        String message = "rows with no name are matched by position; "
                + "if rows above them were added or removed, name every row in both models";
        if (before.isPresent()) {
            problems.warn(message);
        } else {
            problems.hint(message);
        }
    }
}
