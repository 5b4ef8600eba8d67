package io.lpbasis.core.internal.patch;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.matching.NameMatcher;
import io.lpbasis.core.internal.matching.SolverToModelMapper;
import io.lpbasis.core.internal.matching.UnknownNameReporter;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.solverview.RangeColumn;
import java.util.BitSet;
import java.util.List;

/** Finds the entries of one patch in the model, and reports to the patch's file. */
final class PatchMatcher {
    private final Settings settings;
    private final DiagnosticCollector problems;
    private final NameMatcher names;

    PatchMatcher(Settings settings, Model model, Basis patch) {
        this.settings = settings;
        problems = settings.problems(patch);
        names = NameMatcher.ofBasis(settings, patch, model, problems, false);
    }

    void checkNames() {
        reportUnknownNames();
        problems.finish();
    }

    /** Returns the patch with the model's names and activity sides. */
    Basis inModel() {
        reportUnknownNames();
        BitSet unlistedColumns = names.unlisted(Axis.COLUMN);
        BitSet unlistedRows = names.unlisted(Axis.ROW);
        if (names.lacksSlackColumns()) {
            CORE.storage(names.model).slackColumns.values().forEach(unlistedColumns::clear);
        }
        listRangedRows(unlistedRows);
        Basis complete = problems.finish(new SolverToModelMapper(settings.formats, names, problems).map());
        return CORE.build(
                CORE.setProvenance(Basis.builder(), CORE.provenance(complete)),
                CORE.table(complete.columns()).filter(index -> !unlistedColumns.get(index)),
                CORE.table(complete.rows()).filter(index -> !unlistedRows.get(index)));
    }

    /** A basic {@link RangeColumn} makes its row basic. A nonbasic one alone does not tell the row's status. */
    private void listRangedRows(BitSet unlistedRows) {
        List<RangeColumn> ranges = List.copyOf(names.view.rangeColumns.values());
        Statuses columns = names.basis.columns();
        for (int i = 0; i < columns.size(); i++) {
            int range = names.on(Axis.COLUMN).targets[i] - names.model.size(Axis.COLUMN);
            if (range >= 0 && columns.statusAt(i) == Status.BASIC) {
                unlistedRows.clear(ranges.get(range).row());
            } else if (range >= 0 && unlistedRows.get(ranges.get(range).row())) {
                String message = "only " + names.view.solver + " has the column "
                        + columns.nameAt(i).quoted() + ", so this patch fits only its own bases; make the patch with "
                        + problems.nameOf(Setting.MODEL);
                problems.error(CORE.table(columns), i, message);
            }
        }
    }

    /** A repair drops the names that the model lacks. In a patch, such a name may be a typo too. */
    private void reportUnknownNames() {
        if (settings.repair == null) {
            new UnknownNameReporter(names, false, problems).report();
            return;
        }
        for (Axis axis : Axis.values()) {
            Statuses entries = names.basis.statuses(axis);
            int first = names.on(axis).firstUnmatched();
            if (first >= 0) {
                String message =
                        "the model lacks " + names.on(axis).unmatched() + " of the patch's " + axis + "s, such as "
                                + entries.nameAt(first).quoted() + ", which the repair drops; check the spelling";
                problems.warn(CORE.table(entries), first, message);
            }
        }
    }
}
