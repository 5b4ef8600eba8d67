package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.PluginInvoker;
import io.lpbasis.core.internal.formats.SolverViews;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import io.lpbasis.core.internal.storage.AxisStorage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Finds the names of a basis in a model, through the view of its solver. It reports names that are ambiguous or
 * repeated, and leaves unknown names to the {@link BasisApplier}.
 */
public final class NameMatcher {
    public final Basis basis;
    public final Model model;
    public final DeclaredView view;

    /** Whether the file had no names, so that its reader took them from the model. */
    final boolean positional;

    private final FormatRegistry formats;
    private final DiagnosticCollector problems;
    private final NamePartRemover keys;
    private final Map<Axis, AxisNameMatcher> matches = new EnumMap<>(Axis.class);

    /** Whether the model may have changed, so that some names are expected to be missing. */
    private final boolean changed;

    NameMatcher(Settings settings, Basis basis, Model model, DiagnosticCollector problems, boolean changed) {
        this.basis = basis;
        this.model = model;
        this.problems = problems;
        formats = settings.formats;
        this.changed = changed;
        keys = new NamePartRemover(settings.ignored, problems);
        Optional<Codec> solver = basis.dialect().flatMap(formats::find).or(() -> formats.sourceOf(basis));
        positional = solver.isPresent() && FormatRegistry.has(solver.get(), Feature.POSITIONAL);
        view = new SolverViews(formats).view(solver.orElse(null), model);
        for (Axis axis : Axis.values()) {
            matches.put(axis, match(axis, view));
        }
    }

    /** Matches a basis, after warning if its dialect is unknown or leaves its meaning for this model unclear. */
    public static NameMatcher ofBasis(
            Settings settings, Basis saved, Model model, DiagnosticCollector problems, boolean changed) {
        Basis basis = new DialectFinder(settings.formats).withInferredDialect(saved);
        new UnknownDialectCheck(basis, settings.formats, problems).reportForModel();
        new TableDialectCheck(basis, settings, problems).reportForModel(model);
        basis.dialect()
                .flatMap(settings.formats::find)
                .flatMap(solver -> PluginInvoker.call(solver, () -> solver.doubt(basis, model)))
                .ifPresent(problems::warn);
        return new NameMatcher(settings, basis, model, problems, changed);
    }

    public AxisNameMatcher on(Axis axis) {
        return requireNonNull(matches.get(axis));
    }

    int unmatched() {
        return on(Axis.COLUMN).unmatched() + on(Axis.ROW).unmatched();
    }

    /** Returns the names of the basis that the model lacks. */
    Map<Axis, List<String>> unknownNames() {
        return Map.of(
                Axis.COLUMN, on(Axis.COLUMN).unmatchedNames(CORE.table(basis.columns()).names),
                Axis.ROW, on(Axis.ROW).unmatchedNames(CORE.table(basis.rows()).names));
    }

    /** Returns the model's entries that the basis does not list. */
    public BitSet unlisted(Axis axis) {
        return on(axis).unlistedIndexes(model.size(axis));
    }

    /** Returns the unlisted entries, except those that the solver itself leaves out. */
    BitSet missing(Axis axis) {
        BitSet missing = unlisted(axis);
        missing.andNot(view.on(axis).omitted);
        if (axis == Axis.COLUMN) {
            CORE.storage(model).slackColumns.values().forEach(missing::clear);
        }
        return missing;
    }

    /**
     * Returns whether the solver had ranged rows where the model has equalities and their {@link Model#slackColumn}.
     */
    public boolean lacksSlackColumns() {
        if (CORE.storage(model).slackColumns.isEmpty()) {
            return false;
        }
        int withoutThem = view.on(Axis.COLUMN).solverSize()
                - CORE.storage(model).slackColumns.size();
        BitSet unlisted = unlisted(Axis.COLUMN);
        return (basis.isComplete() || basis.statedCount(Axis.COLUMN).equals(OptionalInt.of(withoutThem)))
                && CORE.storage(model).slackColumns.values().stream().allMatch(unlisted::get);
    }

    Optional<String> advice() {
        return keys.ignored() == null ? NameMatchAdvice.forIgnoring(this, problems) : Optional.empty();
    }

    private AxisNameMatcher match(Axis axis, DeclaredView own) {
        AxisStorage listed = CORE.table(basis.statuses(axis));
        AxisNameMatcher exact = AxisNameMatcher.exact(
                keys.of(listed.names, axis, "basis's"),
                keys.of(CORE.storage(model).names(axis), axis, "model's"));
        AxisNameMatcher match = exact.matchWith(own.on(axis), keys);
        if (match.unmatched() > 0
                && basis.dialect().isEmpty()
                && own.on(axis).renamed.isEmpty()) {
            match = matchWithAnyView(axis, exact, match);
        }
        if (!own.on(axis).numberPrefixes.isEmpty() && match.unmatched() > (changed ? listed.size() / 2 : 0)) {
            Optional<AxisNameMatcher> numbered = exact.numbered(own.on(axis));
            if (numbered.isPresent()
                    && !model.has(axis == Axis.ROW ? Trait.ORIGINAL_ROW_ORDER : Trait.ORIGINAL_COLUMN_ORDER)) {
                problems.warn("the names are read as the default names of " + own.solver
                        + " and matched by position; check that the model is in the order that it had, "
                        + "which an export keeps only in MPS");
            }
            match = numbered.orElse(match);
        }
        if (changed && match.byPosition) {
            problems.warn("the solver numbered the " + axis + "s, so they are matched by position; if the model has "
                    + "changed, convert the basis with the old model first");
        }
        reportAmbiguousNames(axis, match, own);
        reportRepeats(axis, match);
        return match;
    }

    private void reportRepeats(Axis axis, AxisNameMatcher match) {
        BitSet seen = new BitSet();
        for (int i = 0; i < match.targets.length; i++) {
            int target = match.targets[i];
            if (target >= 0 && target < model.size(axis)) {
                if (seen.get(target)) {
                    String subject = axis + " " + model.nameAt(axis, target).quoted();
                    problems.error(
                            CORE.table(basis.statuses(axis)),
                            i,
                            subject + " is given twice, under two spellings; keep one");
                }
                seen.set(target);
            }
        }
    }

    /** A document does not say which solver generated its names, but they may fit the view of only one. */
    private AxisNameMatcher matchWithAnyView(Axis axis, AxisNameMatcher exact, AxisNameMatcher own) {
        AxisNameMatcher best = own;
        boolean disputed = false;
        for (Codec codec : formats.codecs) {
            SolverViewAxis seen = new SolverViews(formats).view(codec, model).on(axis);
            // A truncated name could be a typo, so it is no evidence for a solver.
            seen.aliases.clear();
            seen.renamed.keySet().removeIf(index -> index >= model.size(axis));
            AxisNameMatcher match = exact.matchWith(seen, keys);
            if (match.unmatched() < best.unmatched() && (!match.byPosition || match.unmatched() == 0)) {
                best = match;
                disputed = false;
            } else if (match.unmatched() == best.unmatched()) {
                disputed |= !Arrays.equals(match.targets, best.targets);
            }
        }
        return disputed ? own : best;
    }

    private void reportAmbiguousNames(Axis axis, AxisNameMatcher match, DeclaredView view) {
        AxisStorage listed = CORE.table(basis.statuses(axis));
        match.ambiguous.forEach((entry, ambiguous) -> {
            String subject = axis + " " + listed.names.get(entry).quoted();
            if (match.isExact(entry)) {
                String rival = view.solver + " also writes a longer name that way; shorten the model's names";
                problems.warn(listed, entry, subject + " is matched exactly, but " + rival);
            } else {
                SolverViewAxis seen = view.on(axis);
                List<Text> names = ambiguous.stream()
                        .map(index -> index < model.size(axis) ? model.nameAt(axis, index) : seen.solverName(index))
                        .toList();
                String candidates = UnknownNameReporter.either(names) + " in the model";
                problems.error(
                        listed, entry, subject + " could be " + candidates + "; write the full name of the right one");
            }
        });
    }
}
