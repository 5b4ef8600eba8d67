package io.lpbasis.core;

/** The checks that a basis can fail although it was read without fault. */
final class BasisValidator {
    static final String MAKE_EQUAL = "an LP basis has as many of each, so change some statuses";
    static final String UNLESS_QUADRATIC = "unless the model is quadratic, make the two numbers equal";

    private BasisValidator() {}

    /** Checks the counts of a basis; {@code surplusExplained} says that its file had a way to mark unpaired columns. */
    static void checkCounts(Basis basis, boolean surplusExplained, DiagnosticCollector problems) {
        if (basis.surplus() > 0 && surplusExplained) {
            problems.warn(describeImbalance(basis) + ", so this is no LP basis; " + UNLESS_QUADRATIC);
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

    /** Checks that a basis which has been applied to a model settles every value. */
    static void requireVertex(Basis applied, boolean movedSuperbasic, DiagnosticCollector problems) {
        if (problems.errors() > 0) {
            return;
        }
        int basic = applied.columns().count(Status.BASIC);
        if (movedSuperbasic
                || applied.columns().count(Status.SUPERBASIC) + applied.rows().count(Status.SUPERBASIC) > 0) {
            problems.error("the basis has superbasic columns or rows, so it stands for no vertex; put them at a bound, "
                    + "or convert it with --repair");
        } else if (applied.surplus() != 0) {
            problems.error("the count is wrong, with basic columns " + basic + " and nonbasic rows "
                    + (basic - applied.surplus()) + "; make the two equal, or convert the basis with --repair");
        }
    }

    /** Returns whether the basis comes from a solver that saves unpaired basic columns. */
    static boolean allowsSurplus(Basis basis, FormatRegistry formats) {
        return basis.dialect()
                .flatMap(formats::find)
                .filter(solver -> FormatRegistry.has(solver, Feature.UNPAIRED_BASICS))
                .isPresent();
    }

    static String describeImbalance(Basis basis) {
        int basic = basis.columns().count(Status.BASIC);
        return "the basis has " + count(basic, "basic column") + " and "
                + count(basic - basis.surplus(), "nonbasic row");
    }

    private static String count(int count, String what) {
        return count + " " + what + (count == 1 ? "" : "s");
    }
}
