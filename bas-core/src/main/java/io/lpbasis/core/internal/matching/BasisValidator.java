package io.lpbasis.core.internal.matching;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Report;
import io.lpbasis.core.Status;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.settings.Settings;
import java.util.Optional;

/** Checks a basis that has been read: its counts, whether it defines a vertex, and whether it is singular. */
public record BasisValidator(Settings settings, DiagnosticCollector problems) {
    public static final String MAKE_EQUAL = "an LP basis has as many of each, so change some statuses";

    /** Takes a basis as it was saved, and as it is after the model has been applied. */
    public Report check(Basis saved, Basis applied, Optional<Codec> format, boolean mayBeSingular) {
        boolean whole = problems.errors() == 0;
        Optional<String> singularity = Optional.empty();
        // With entries lost to errors, the counts would be a false alarm.
        if (whole) {
            checkCounts(
                    applied,
                    format.filter(BasisValidator::allowsSurplus).isPresent() || allowsSurplus(saved, settings.formats));
            if (mayBeSingular && settings.model != null && settings.algebra != null && applied.surplus() == 0) {
                singularity = settings.algebra.singularity(applied, settings.model);
                singularity.ifPresent(problems::warn);
            }
        }
        new UnknownDialectCheck(saved, settings.formats, problems).reportForCheck();
        problems.giveHints();
        String dialect = saved.dialect().orElse(null);
        return CORE.report(format.orElse(null), dialect, whole ? applied : null, singularity.isPresent(), problems);
    }

    /** Checks the counts. {@code surplusExplained} says that the format has a card for a basic column with no row. */
    private void checkCounts(Basis basis, boolean surplusExplained) {
        if (basis.surplus() > 0 && surplusExplained) {
            problems.warn(noLpBasis(basis));
        } else if (basis.surplus() != 0) {
            problems.error(describeImbalance(basis) + "; " + MAKE_EQUAL);
        }
        for (Axis axis : Axis.values()) {
            int listed = basis.statuses(axis).size();
            int stated = basis.statedCount(axis).orElse(listed);
            if (stated < listed || (stated > listed && basis.isComplete())) {
                problems.warn("the stated number of " + axis + "s is " + stated + ", but the basis lists " + listed
                        + "; correct the count");
            }
        }
    }

    /** Checks that a basis which has been applied to a model determines every value. */
    void requireVertex(Basis applied, boolean movedSuperbasic) {
        if (problems.errors() > 0) {
            return;
        }
        int basic = applied.columns().count(Status.BASIC);
        if (movedSuperbasic
                || applied.columns().count(Status.SUPERBASIC) + applied.rows().count(Status.SUPERBASIC) > 0) {
            problems.error(
                    "the basis has superbasic columns or rows, so it does not define a vertex; put them at a bound, "
                            + "or convert it with " + problems.nameOf(Setting.REPAIR));
        } else if (applied.surplus() != 0) {
            problems.error("the count is wrong, with basic columns " + basic + " and nonbasic rows "
                    + (basic - applied.surplus()) + "; make the two equal, or convert the basis with "
                    + problems.nameOf(Setting.REPAIR));
        }
    }

    /** Returns whether the basis comes from a solver that saves unpaired basic columns. */
    public static boolean allowsSurplus(Basis basis, FormatRegistry formats) {
        return basis.dialect()
                .flatMap(formats::find)
                .filter(BasisValidator::allowsSurplus)
                .isPresent();
    }

    private static boolean allowsSurplus(Codec codec) {
        return FormatRegistry.has(codec, Feature.UNPAIRED_BASICS);
    }

    public static String noLpBasis(Basis basis) {
        return describeImbalance(basis)
                + ", so this is not an LP basis; unless the model is quadratic, make the two numbers equal";
    }

    public static String describeImbalance(Basis basis) {
        int basic = basis.columns().count(Status.BASIC);
        return "the basis has " + count(basic, "basic column") + " and "
                + count(basic - basis.surplus(), "nonbasic row");
    }

    private static String count(int count, String what) {
        return count + " " + what + (count == 1 ? "" : "s");
    }
}
