package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Applies patches to one base. {@link Patches} merges the entries; this first brings each patch to the base's names and
 * row sides, and then checks that the result is a basis.
 */
final class PatchApplier {
    private final Settings settings;
    private final BasisApplier toModel;

    /** The base's problems. Each patch reports to its own file. */
    private final DiagnosticCollector problems;

    /** Whether the result is written at once, so that the writer's errors can still point into the patches. */
    private final boolean keepsPlaces;

    private int addedSurplus;
    private BasisOrigin lastUnbalanced = BasisOrigin.NONE;

    PatchApplier(Settings settings, BasisApplier toModel, boolean keepsPlaces) {
        this.settings = settings;
        this.toModel = toModel;
        this.keepsPlaces = keepsPlaces;
        problems = toModel.problems();
    }

    /** Takes a base and patches as they were saved. The result has been applied to the model, if there is one. */
    Basis apply(Basis saved, List<Basis> savedPatches) {
        Basis base = settings.formats.withInferredDialect(saved);
        List<Basis> patches = new ArrayList<>();
        for (Basis patch : savedPatches) {
            patches.add(withDialectOf(
                    settings.formats.withSolversDialect(base), settings.formats.withInferredDialect(patch)));
        }
        int merged = 0;
        for (; merged < patches.size() && mergesAsSaved(base, patches.get(merged)); merged++) {
            base = mergeAsSaved(base, patches.get(merged));
        }
        List<Basis> rest = patches.subList(merged, patches.size());
        Basis result = toModel.apply(base, applied -> mergeInModel(applied, rest));
        problems.throwIfErrors();
        checkBalance(result);
        return result;
    }

    /** A table has no dialect. If it has the base's row sides, and those are a solver's own, it is that solver's too. */
    private static Basis withDialectOf(Basis base, Basis patch) {
        return patch.dialect().isEmpty() && patch.rowSides() == base.rowSides() && base.rowSides() != RowSides.ACTIVITY
                ? patch.toBuilder().dialect(base.dialect().orElse(null)).build()
                : patch;
    }

    /**
     * With a model, a patch is matched to it first. But where a range is a row and a column, a solver's patch may list
     * only one of the two, and only that solver's own base has the other.
     */
    private boolean mergesAsSaved(Basis base, Basis patch) {
        Model model = settings.model;
        if (model == null) {
            return true;
        }
        Optional<String> dialect = settings.formats.withSolversDialect(base).dialect();
        Optional<Codec> solver = dialect.flatMap(settings.formats::find);
        return solver.isPresent()
                && dialect.equals(patch.dialect())
                && base.rowSides() == patch.rowSides()
                && settings.ignored == null
                && !(model.slackColumns.isEmpty()
                        && settings.formats
                                .view(solver.get(), model)
                                .rangeColumns
                                .isEmpty());
    }

    private Basis mergeAsSaved(Basis base, Basis patch) {
        DiagnosticCollector ofPatch = settings.problems(patch.origin);
        if (settings.model != null) {
            checkNames(new ModelMatcher(settings, patch, settings.model, ofPatch, false), ofPatch);
        } else {
            reportUnlistedNames(base, patch, ofPatch);
        }
        return merge(ofPatch.finish(withSidesOf(patch, base, ofPatch)), patch);
    }

    /** Row sides mean nothing to a basis that has no row at a bound. */
    private static Basis withSidesOf(Basis patch, Basis base, DiagnosticCollector ofPatch) {
        if (patch.rowSides() == base.rowSides() || !hasRowAtBound(patch)) {
            return base;
        } else if (hasRowAtBound(base)) {
            throw ofPatch.fail("this patch has '" + patch.rowSides() + "' row sides and the base has '"
                    + base.rowSides() + "', and converting them needs the model; " + ofPatch.askForModel());
        }
        return base.toBuilder()
                .rowSides(patch.rowSides())
                .dialect(patch.dialect().orElse(null))
                .build();
    }

    private static boolean hasRowAtBound(Basis basis) {
        return basis.rows().count(Status.LOWER) + basis.rows().count(Status.UPPER) > 0;
    }

    /** Without a model, a name that the base does not list is the only sign of a typo. */
    private static void reportUnlistedNames(Basis base, Basis patch, DiagnosticCollector ofPatch) {
        boolean hinted = patch.isComplete();
        for (Axis axis : Axis.values()) {
            Statuses entries = patch.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                Text name = entries.nameAt(i);
                boolean unlisted = base.statuses(axis).indexOf(name) < 0;
                if (unlisted && base.isComplete()) {
                    String message = "the base lists every " + axis + " but has no " + name.quoted()
                            + ", which is added; check the spelling";
                    ofPatch.warn(entries.table, i, message);
                } else if (unlisted && !hinted && Patches.isStandard(axis, entries.statusAt(i))) {
                    hinted = true;
                    ofPatch.hint(axis + " " + name.quoted() + " is " + entries.statusAt(i)
                            + " already, since the base does not list it; to check a patch's names, "
                            + ofPatch.askForModel());
                }
            }
        }
    }

    private Basis mergeInModel(Basis applied, List<Basis> patches) {
        problems.throwIfErrors();
        Basis base = applied;
        for (Basis patch : patches) {
            base = merge(base, inModel(patch));
        }
        return base;
    }

    /** Returns the entries of a patch with the model's names and activity sides. */
    private Basis inModel(Basis patch) {
        DiagnosticCollector ofPatch = settings.problems(patch.origin);
        ModelMatcher names = ModelMatcher.ofBasis(settings, patch, requireNonNull(settings.model), ofPatch, false);
        checkNames(names, ofPatch);
        BitSet unlistedColumns = names.unlisted(Axis.COLUMN);
        BitSet unlistedRows = names.unlisted(Axis.ROW);
        if (names.lacksSlackColumns()) {
            names.model.slackColumns.values().forEach(unlistedColumns::clear);
        }
        listRangedRows(names, unlistedRows, ofPatch);
        Basis complete = ofPatch.finish(new SolverToModelMapper(settings.formats, names, ofPatch).map());
        return Basis.builder()
                .origin(patch.origin)
                .tables(
                        complete.columns().table.filter(index -> !unlistedColumns.get(index)),
                        complete.rows().table.filter(index -> !unlistedRows.get(index)))
                .build();
    }

    /** A basic {@link RangeColumn} makes its row basic. A nonbasic one alone does not tell the row's status. */
    private static void listRangedRows(ModelMatcher names, BitSet unlistedRows, DiagnosticCollector ofPatch) {
        List<RangeColumn> ranges = List.copyOf(names.view.rangeColumns.values());
        Statuses columns = names.basis.columns();
        for (int i = 0; i < columns.size(); i++) {
            int range = names.on(Axis.COLUMN).targets[i] - names.model.size(Axis.COLUMN);
            if (range >= 0 && columns.statusAt(i) == Status.BASIC) {
                unlistedRows.clear(ranges.get(range).row());
            } else if (range >= 0 && unlistedRows.get(ranges.get(range).row())) {
                String message = "only " + names.view.solver + " has the column "
                        + columns.nameAt(i).quoted() + ", so this patch fits only its own bases; make the patch with "
                        + ofPatch.nameOf(Diagnostic.Setting.MODEL);
                ofPatch.error(columns.table, i, message);
            }
        }
    }

    /** A repair drops the names that the model lacks. In a patch, such a name may be a typo too. */
    private void checkNames(ModelMatcher names, DiagnosticCollector ofPatch) {
        if (settings.repair == null) {
            new UnknownNameReporter(names, false, ofPatch).report();
            return;
        }
        for (Axis axis : Axis.values()) {
            Statuses entries = names.basis.statuses(axis);
            int first = names.on(axis).firstUnmatched();
            if (first >= 0) {
                String message =
                        "the model lacks " + names.on(axis).unmatched() + " of the patch's " + axis + "s, such as "
                                + entries.nameAt(first).quoted() + ", which the repair drops; check the spelling";
                ofPatch.warn(entries.table, first, message);
            }
        }
    }

    private Basis merge(Basis base, Basis patch) {
        Basis result = Patches.apply(base, patch, keepsPlaces ? problems.markFor(patch) : 0);
        if (result.surplus() != base.surplus()) {
            addedSurplus += result.surplus() - base.surplus();
            lastUnbalanced = patch.origin;
        }
        return result;
    }

    /** The basis of a quadratic program has a surplus of its own, which a patch may keep. */
    private void checkBalance(Basis result) {
        if (result.surplus() != 0 && addedSurplus != 0) {
            throw settings.problems(lastUnbalanced)
                    .fail("after this patch " + BasisValidator.describeImbalance(result)
                            + "; for each column or row that enters the basis, let another leave it");
        } else if (result.surplus() < 0) {
            throw problems.fail(BasisValidator.describeImbalance(result) + "; " + BasisValidator.MAKE_EQUAL);
        } else if (result.surplus() > 0 && !BasisValidator.allowsSurplus(result, settings.formats)) {
            problems.warn(BasisValidator.noLpBasis(result));
        }
    }
}
