package io.lpbasis.analysis.internal;

import java.util.List;

/**
 * The rules of an elimination.
 *
 * @param threshold a pivot is at least this share of the largest entry in its column
 * @param inRowToo whether the same holds for its row
 * @param noise an entry that has cancelled to this share of its largest term is zero
 */
record PivotRule(double threshold, boolean inRowToo, double noise) {
    /** Keeps the fill low, and serves nearly every matrix. */
    static final PivotRule SPARSE = new PivotRule(0.1, false, 1e-11);

    /** Size decides, and sparsity only among near equals. */
    static final PivotRule PARTIAL = new PivotRule(0.5, false, 1e-11);

    /** The last resort: elements hardly grow, and little is taken for noise. */
    static final PivotRule ROOK = new PivotRule(0.9, true, 1e-15);

    static final List<PivotRule> IN_ORDER_OF_STRICTNESS = List.of(SPARSE, PARTIAL, ROOK);
}
