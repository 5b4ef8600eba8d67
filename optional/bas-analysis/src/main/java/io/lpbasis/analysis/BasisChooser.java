package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.LuFactorisation;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import io.lpbasis.core.Status;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a basis for a solution: the first independent columns of [A I], in the order of {@link BasicPriority}. */
final class BasisChooser {
    private final Solution solution;
    private final Model model;
    private final SolutionPoint point;
    private final int[] columnTiers;
    private final int[] rowTiers;
    private final DoubleConsumer progress;
    private boolean moved;

    BasisChooser(Solution solution, DoubleConsumer progress) {
        this.solution = solution;
        this.progress = progress;
        model = solution.model();
        point = new SolutionPoint(solution);
        BasicPriority priorities = new BasicPriority(point);
        columnTiers = priorities.of(Axis.COLUMN);
        rowTiers = priorities.of(Axis.ROW);
    }

    /** Sets every status in the solution, and returns the factors of that basis. */
    FactorisedBasis choose() {
        point.warnIfInfeasible();
        int last = firstTierWithEnough();
        // Each candidate adds to the fill, and those that are just enough in number often are in rank too.
        FactorisedBasis factorised = factoriseIfSquare(last)
                .orElseGet(() -> NonsingularSubset.factorise(
                        chooseUpTo(last).or(() -> chooseUpTo(Integer.MAX_VALUE)).orElseThrow(), progress));
        for (Axis axis : Axis.values()) {
            BitSet members = factorised.submatrix().members(axis);
            for (int index = 0; index < model.size(axis); index++) {
                boolean basic = members.get(index) == (axis == Axis.COLUMN);
                moved |= !basic && point.isInside(axis, index);
                Status side = SolutionPoint.nearestSide(model, axis, index, point.value(axis, index));
                solution.setStatus(axis, index, basic ? Status.BASIC : side);
            }
        }
        return factorised;
    }

    /** Returns whether an entry had to move to a bound, so that the basis stands for another point. */
    boolean movedAValue() {
        return moved;
    }

    private int firstTierWithEnough() {
        int[] counts = new int[BasicPriority.TIERS];
        Stream.of(columnTiers, rowTiers).flatMapToInt(Arrays::stream).forEach(tier -> counts[tier]++);
        int tier = 0;
        for (int lacking = rowTiers.length - counts[0]; lacking > 0; lacking -= counts[tier]) {
            tier++;
        }
        return tier;
    }

    /** At a vertex that is not degenerate there are exactly enough candidates, and nothing is left to choose. */
    private Optional<FactorisedBasis> factoriseIfSquare(int last) {
        return Optional.of(BasisSubmatrix.of(model, column -> columnTiers[column] <= last, row -> rowTiers[row] > last))
                .filter(all -> all.columns.length == all.rows.length)
                .map(square -> FactorisedBasis.of(square, progress))
                .filter(FactorisedBasis::isNonsingular);
    }

    /** Chooses among the candidates up to a tier, unless that is not the last and they are too few. */
    private Optional<BasisSubmatrix> chooseUpTo(int last) {
        // A row of the first tier is basic whatever else is, so it need not be in the matrix.
        BasisSubmatrix candidates =
                BasisSubmatrix.of(model, column -> columnTiers[column] <= last, row -> rowTiers[row] > 0);
        int[] slacks = IntStream.range(0, candidates.rows.length)
                .filter(i -> rowTiers[candidates.rows[i]] <= last)
                .toArray();
        int[] tiers = IntStream.concat(
                        Arrays.stream(candidates.columns).map(column -> columnTiers[column]),
                        Arrays.stream(slacks).map(i -> rowTiers[candidates.rows[i]]))
                .toArray();
        LuFactorisation lu = LuFactorisation.preferringColumns(candidates.matrix(slacks), tiers, progress);
        if (lu.rank() < candidates.rows.length && last < Integer.MAX_VALUE) {
            return Optional.empty();
        }
        BitSet basicRows = new BitSet();
        for (int i = 0; i < slacks.length; i++) {
            basicRows.set(slacks[i], lu.hasColumn(candidates.columns.length + i));
        }
        return Optional.of(candidates.keep(lu::hasColumn, row -> !basicRows.get(row)));
    }
}
