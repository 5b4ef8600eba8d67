package io.lpbasis.core.internal.patch;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.storage.Provenance.originOf;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.SolverViews;
import io.lpbasis.core.internal.matching.BasisApplier;
import io.lpbasis.core.internal.matching.BasisValidator;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import io.lpbasis.core.internal.storage.StandardBasis;
import java.util.List;
import java.util.Optional;

/**
 * Applies patches to one base. {@link Patches} merges the entries; this first brings each patch to the base's names and
 * row sides, and then checks that the result is a basis.
 */
public final class PatchApplier {
    private final Settings settings;
    private final BasisApplier toModel;

    /** The base's problems. Each patch reports to its own file. */
    private final DiagnosticCollector problems;

    /** Whether the result is written at once, so that the writer's errors can still point into the patches. */
    private final boolean keepsPlaces;

    /** Each patch replaces it, so that a large basis is in memory no more than twice. */
    private Basis base;

    private int addedSurplus;
    private BasisOrigin lastUnbalanced = BasisOrigin.NONE;

    /** Takes the base as it was saved. */
    public PatchApplier(Settings settings, BasisApplier toModel, Basis saved, boolean keepsPlaces) {
        this.settings = settings;
        this.toModel = toModel;
        this.keepsPlaces = keepsPlaces;
        problems = toModel.problems();
        base = new DialectFinder(settings.formats).withInferredDialect(saved);
    }

    /** Returns the base without its entries. */
    public Basis header() {
        return CORE.build(base.toBuilder(), new AxisStorage(), new AxisStorage());
    }

    /** Takes the patches as they were saved. The result has been applied to the model, if there is one. */
    public Basis apply(List<Basis> saved) {
        Optional<String> dialect =
                new DialectFinder(settings.formats).withSolversDialect(base).dialect();
        List<Basis> patches = saved.stream()
                .map(patch -> withDialect(dialect, new DialectFinder(settings.formats).withInferredDialect(patch)))
                .toList();
        int merged = 0;
        for (; merged < patches.size() && mergesAsSaved(dialect, patches.get(merged)); merged++) {
            mergeAsSaved(patches.get(merged));
        }
        List<Basis> rest = patches.subList(merged, patches.size());
        Basis result = toModel.apply(base, applied -> mergeInModel(applied, rest));
        problems.throwIfErrors();
        checkBalance(result);
        return result;
    }

    /** A table has no dialect. If it has the base's row sides, and those are a solver's own, it is that solver's too. */
    private Basis withDialect(Optional<String> ofBase, Basis patch) {
        return patch.dialect().isEmpty() && patch.rowSides() == base.rowSides() && base.rowSides() != RowSides.ACTIVITY
                ? patch.toBuilder().dialect(ofBase.orElse(null)).build()
                : patch;
    }

    /**
     * With a model, a patch is matched to it first. But where a range is a row and a column, a solver's patch may list
     * only one of the two, and only that solver's own base has the other.
     */
    private boolean mergesAsSaved(Optional<String> dialect, Basis patch) {
        Model model = settings.model;
        if (model == null) {
            return true;
        }
        Optional<Codec> solver = dialect.flatMap(settings.formats::find);
        return solver.isPresent()
                && dialect.equals(patch.dialect())
                && base.rowSides() == patch.rowSides()
                && settings.ignored == null
                && !(CORE.storage(model).slackColumns.isEmpty()
                        && new SolverViews(settings.formats)
                                .view(solver.get(), model)
                                .rangeColumns
                                .isEmpty());
    }

    private void mergeAsSaved(Basis patch) {
        if (settings.model == null) {
            fitWithoutModel(patch);
        } else {
            new PatchMatcher(settings, settings.model, patch).checkNames();
        }
        merge(patch);
    }

    private void fitWithoutModel(Basis patch) {
        DiagnosticCollector ofPatch = settings.problems(patch);
        if (patch.rowSides() != base.rowSides() && hasRowAtBound(patch)) {
            if (!takesAnySides(base)) {
                throw ofPatch.fail("this patch has '" + patch.rowSides() + "' row sides and the base has '"
                        + base.rowSides() + "', and converting them needs the model; " + ofPatch.askForModel());
            }
            base = base.toBuilder()
                    .rowSides(patch.rowSides())
                    .dialect(patch.dialect().orElse(null))
                    .build();
        }
        reportUnlistedNames(patch, ofPatch);
        ofPatch.finish();
    }

    /** Row sides mean nothing to a basis that has no row at a bound, unless it is in or from a solver's format. */
    private boolean takesAnySides(Basis basis) {
        return !hasRowAtBound(basis)
                && basis.dialect().isEmpty()
                && settings.formats
                        .sourceOf(basis)
                        .map(FormatRegistry::holdsPatches)
                        .orElse(true);
    }

    private static boolean hasRowAtBound(Basis basis) {
        return basis.rows().count(Status.LOWER) + basis.rows().count(Status.UPPER) > 0;
    }

    /** Without a model, a name that the base does not list is the only sign of a typo. */
    private void reportUnlistedNames(Basis patch, DiagnosticCollector ofPatch) {
        boolean hinted = patch.isComplete();
        for (Axis axis : Axis.values()) {
            Statuses entries = patch.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                Text name = entries.nameAt(i);
                boolean unlisted = base.statuses(axis).indexOf(name) < 0;
                if (unlisted && base.isComplete()) {
                    String message = "the base lists every " + axis + " but has no " + name.quoted()
                            + ", which is added; check the spelling";
                    ofPatch.warn(CORE.table(entries), i, message);
                } else if (unlisted && !hinted && StandardBasis.isStandard(axis, entries.statusAt(i))) {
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
        base = applied;
        for (Basis patch : patches) {
            merge(new PatchMatcher(settings, requireNonNull(settings.model), patch).inModel());
        }
        return base;
    }

    private void merge(Basis patch) {
        int before = base.surplus();
        base = Patches.apply(base, patch, keepsPlaces ? problems.markFor(patch) : 0);
        if (base.surplus() != before) {
            addedSurplus += base.surplus() - before;
            lastUnbalanced = originOf(patch);
        }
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
