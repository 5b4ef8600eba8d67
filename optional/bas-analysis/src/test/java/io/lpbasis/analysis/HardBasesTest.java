package io.lpbasis.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Test;

/** Families of bases that are hard to factorise, and whose truth is known by the way that they are made. */
class HardBasesTest {
    private static final Bas BAS = Bas.of(List.of()).withWarnings(warning -> {});

    private record Entry(int row, int column, double value) {}

    /** A square matrix whose columns are all basic and whose rows are all tight, at a known optimum. */
    private record Family(int size, List<Entry> entries) {
        Family(int size) {
            this(size, new ArrayList<>());
        }

        void add(int row, int column, double value) {
            entries.add(new Entry(row, column, value));
        }

        /** Returns it with its rows and columns shuffled, and multiplied by powers of two. */
        Family disguised(Random random) {
            List<Integer> rows = shuffled(random);
            List<Integer> columns = shuffled(random);
            int[] powers = random.ints(2L * size, -30, 31).toArray();
            Family other = new Family(size);
            entries.forEach(at -> other.add(
                    rows.get(at.row),
                    columns.get(at.column),
                    Math.scalb(at.value, powers[at.row] + powers[size + at.column])));
            return other;
        }

        private List<Integer> shuffled(Random random) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(order, random);
            return order;
        }

        Analysis with(double[] x, double[] y) {
            double[] sides = new double[size];
            double[] costs = new double[size];
            for (Entry at : entries) {
                sides[at.row] += at.value * x[at.column];
                costs[at.column] += at.value * y[at.row];
            }
            return withSides(sides, costs);
        }

        Analysis withSides(double[] sides, double[] costs) {
            Model.Builder model = Model.builder();
            for (int i = 0; i < size; i++) {
                model.column("x" + i, 0, 1e30).row("r" + i, sides[i], 1e30).cost(i, costs[i]);
            }
            entries.forEach(at -> model.coefficient(at.row, at.column, at.value));
            return Analysis.of(BAS, model.build());
        }

        Basis basis() {
            Basis.Builder basis = Basis.builder();
            IntStream.range(0, size)
                    .forEach(i -> basis.column("x" + i, Status.BASIC).row("r" + i, Status.LOWER));
            return basis.build();
        }

        Analysis bare() {
            return withSides(new double[size], new double[size]);
        }

        int dependent() {
            return bare().dependentColumns(basis()).size();
        }
    }

    /** A store with four states, whose last period is joined to its first. Elements grow in its elimination. */
    private static Family cyclic(Random random) {
        Family store = new Family(4 * 600);
        double[] step = random.doubles(16)
                .map(any -> Math.rint(200 * random.nextGaussian()) / 1000)
                .toArray();
        for (int row = 0; row < store.size; row++) {
            store.add(row, (row + 4) % store.size, 1);
            for (int state = 0; state < 4; state++) {
                store.add(row, row - row % 4 + state, -step[4 * (row % 4) + state] - (state == row % 4 ? 0.8 : 0));
            }
        }
        return store;
    }

    /** A power flow on some square grids, of which the first so many have a reference bus. */
    private static Family grids(Random random, int count, int grounded) {
        int side = 32;
        Family flow = new Family(count * side * side);
        for (int bus = 0; bus < flow.size; bus++) {
            for (int step : new int[] {1, side}) {
                if (bus / step % side < side - 1) {
                    double susceptance = Math.rint(Math.pow(10, 4 * random.nextDouble()));
                    flow.add(bus, bus, susceptance);
                    flow.add(bus + step, bus + step, susceptance);
                    flow.add(bus, bus + step, -susceptance);
                    flow.add(bus + step, bus, -susceptance);
                }
            }
        }
        IntStream.range(0, grounded).forEach(grid -> flow.add(grid * side * side, grid * side * side, 1));
        return flow;
    }

    /** Half of the numbers are 0, which makes the optimum degenerate. */
    private static double[] wholeNumbers(Random random, int size, double unit) {
        return random.ints(size, -9, 10)
                .mapToDouble(number -> unit * Math.max(0, number))
                .toArray();
    }

    @Property(seed = "21", tries = 25, shrinking = ShrinkingMode.OFF)
    void aCyclicStoreIsOptimalHoweverDearItIs(@ForAll long seed) {
        Random random = new Random(seed);
        Family store = cyclic(random);
        double[] x = wholeNumbers(random, store.size, 1);
        double[] y = wholeNumbers(random, store.size, random.nextBoolean() ? 1 : 1e9);
        double objective = store.entries.stream()
                .mapToDouble(at -> y[at.row] * at.value * x[at.column])
                .sum();
        Evaluation found = store.with(x, y).evaluate(store.basis());
        assertThat(found).hasToString("optimal");
        assertThat(found.objective().orElseThrow()).isCloseTo(objective, withinPercentage(1e-7));
        assertThat(store.disguised(random).dependent()).isZero();
    }

    @Property(seed = "22", tries = 8, shrinking = ShrinkingMode.OFF)
    void eachIslandMakesOneColumnTooManyAtAnyScaleAndInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int islands = random.nextInt(3);
        Family flow = grids(random, 2, 2 - islands);
        for (Family same : List.of(flow, flow.disguised(random))) {
            assertThat(same.dependent()).isEqualTo(islands);
            Basis repaired = same.bare().repair(same.basis()).basis();
            assertThat(repaired.columns().count(Status.BASIC)).isEqualTo(same.size - islands);
            assertThat(same.bare().dependentColumns(repaired)).isEmpty();
        }
    }

    @Test
    void aSmallViolationIsSeenBesideLargeCosts() {
        Family two = new Family(2);
        two.add(0, 0, 1);
        two.add(1, 1, 1);
        assertThat(two.with(new double[] {1, 1}, new double[] {1e12, -1e-4})
                        .evaluate(two.basis())
                        .violations())
                .extracting(Violation::name)
                .containsExactly("r1");
    }

    @Test
    void aBasisThatIsAlmostSingularIsNeitherCalledSoNorGivenAVerdict() {
        Family near = new Family(2);
        IntStream.range(0, 4).forEach(at -> near.add(at / 2, at % 2, at == 3 ? 1 + 0x1p-42 : 1));
        assertThat(near.dependent()).isZero();
        assertThatThrownBy(() ->
                        near.withSides(new double[] {1, 1}, new double[] {1, 2}).evaluate(near.basis()))
                .hasMessageContaining("cannot evaluate it");
    }

    @Property(seed = "23", tries = 1000)
    void aSmallBasisAgreesWithExactArithmetic(@ForAll Random random) {
        Family small = new Family(1 + random.nextInt(8));
        BigFraction[][] exact = new BigFraction[small.size][small.size];
        for (int at = 0; at < small.size * small.size; at++) {
            int value = random.nextBoolean() ? random.nextInt(7) - 3 : 0;
            small.add(at / small.size, at % small.size, value);
            exact[at / small.size][at % small.size] = new BigFraction(value);
        }
        int[] sides = random.ints(small.size, -2, 9).toArray();
        Evaluation found = small.withSides(IntStream.of(sides).asDoubleStream().toArray(), new double[small.size])
                .evaluate(small.basis());
        FieldDecompositionSolver<BigFraction> solver = new FieldLUDecomposition<>(
                        new Array2DRowFieldMatrix<>(BigFractionField.getInstance(), exact))
                .getSolver();
        assertThat(found.isSingular())
                .isEqualTo(!solver.isNonSingular())
                .isEqualTo(small.disguised(random).dependent() > 0);
        if (solver.isNonSingular()) {
            BigFraction[] x = solver.solve(new ArrayFieldVector<>(
                            IntStream.of(sides).mapToObj(BigFraction::new).toArray(BigFraction[]::new)))
                    .toArray();
            assertThat(found.isOptimal()).isEqualTo(Stream.of(x).allMatch(value -> value.signum() >= 0));
            IntStream.range(0, small.size)
                    .forEach(j -> assertThat(found.value(Axis.COLUMN, j)).isCloseTo(x[j].doubleValue(), within(1e-11)));
        }
    }
}
