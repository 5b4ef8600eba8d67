package io.lpbasis.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

/** Holds the factorisation to a dense library's singular values. */
class LuFactorisationTest {
    private static SparseMatrix sparse(double[][] dense) {
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(dense.length);
        for (int column = 0; column < dense[0].length; column++) {
            for (int row = 0; row < dense.length; row++) {
                if (dense[row][column] != 0) {
                    matrix.add(row, dense[row][column]);
                }
            }
            matrix.endColumn();
        }
        return matrix.build();
    }

    private static LuFactorisation lu(double[][] dense) {
        return LuFactorisation.of(sparse(dense), share -> {});
    }

    private static int rank(double[][] dense, int[] rows, int[] columns) {
        if (rows.length == 0 || columns.length == 0) {
            return 0;
        }
        RealMatrix part = MatrixUtils.createRealMatrix(dense).getSubMatrix(rows, columns);
        return (int) Arrays.stream(new SingularValueDecomposition(part).getSingularValues())
                .filter(value -> value > 1e-10)
                .count();
    }

    private static int[] those(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).toArray();
    }

    /** Tenths, which doubles round, with some columns that are sums of others. */
    private static double[][] random(Random random, int rows, int columns, boolean dependent) {
        double[][] dense = new double[rows][columns];
        double density = 0.05 + random.nextDouble() * random.nextDouble();
        for (int column = 0; column < columns; column++) {
            boolean sum = dependent && column > 0 && random.nextInt(5) == 0;
            int first = random.nextInt(Math.max(column, 1));
            int second = random.nextInt(Math.max(column, 1));
            for (double[] row : dense) {
                double value = random.nextDouble() < density ? (random.nextInt(39) - 19) / 10.0 : 0;
                value = sum ? 0.3 * row[first] + 0.7 * row[second] : value;
                row[column] = Math.abs(value) < 1e-12 ? 0 : value;
            }
        }
        return dense;
    }

    @Property(seed = "13", tries = 1500)
    void thePivotsMakeALargestNonsingularSubmatrixAtAnyScale(@ForAll Random random) {
        int rows = 1 + random.nextInt(14);
        int columns = 1 + random.nextInt(14);
        double[][] dense = random(random, rows, columns, true);
        double[] columnScales =
                random.doubles(columns, -6, 6).map(power -> Math.pow(10, power)).toArray();
        double[][] scaled = Arrays.stream(dense).map(double[]::clone).toArray(double[][]::new);
        for (double[] row : scaled) {
            double scale = Math.pow(10, random.nextInt(13) - 6);
            Arrays.setAll(row, column -> row[column] * scale * columnScales[column]);
        }
        int rank = rank(dense, those(rows, any -> true), those(columns, any -> true));
        for (LuFactorisation lu : List.of(lu(dense), lu(scaled))) {
            assertThat(lu.rank()).isEqualTo(rank);
            assertThat(rank(dense, those(rows, lu::hasRow), those(columns, lu::hasColumn)))
                    .isEqualTo(rank);
        }
    }

    @Property(seed = "14", tries = 500)
    void noColumnIsLeftOutForOneOfAHigherTier(@ForAll Random random) {
        int rows = 1 + random.nextInt(10);
        int columns = 1 + random.nextInt(16);
        double[][] dense = random(random, rows, columns, true);
        int[] tiers = random.ints(columns, 0, 3).toArray();
        LuFactorisation lu = LuFactorisation.preferringColumns(sparse(dense), tiers, share -> {});
        for (int tier = 0; tier < 3; tier++) {
            int last = tier;
            assertThat(those(columns, column -> tiers[column] <= last && lu.hasColumn(column)))
                    .hasSize(rank(dense, those(rows, any -> true), those(columns, column -> tiers[column] <= last)));
        }
    }

    @Property(seed = "15", tries = 500)
    void solvesBothWays(@ForAll Random random) {
        int size = 1 + random.nextInt(40);
        double[][] dense = random(random, size, size, false);
        for (int i = 0; i < size; i++) {
            dense[i][(i + 3) % size] += 2 + random.nextDouble();
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(dense);
        double[] known = random.doubles(size).toArray();
        LuFactorisation lu = lu(dense);
        double error = 1e-12 * new SingularValueDecomposition(matrix).getConditionNumber();
        assertThat(lu.solve(matrix.operate(known))).containsExactly(known, within(error));
        assertThat(lu.solveTransposed(matrix.preMultiply(known))).containsExactly(known, within(error));
    }

    @Test
    void aMatrixThatIsSingularOnlyToRoundingIsSingular() {
        double[][] hilbert = new double[20][20];
        for (int i = 0; i < 400; i++) {
            hilbert[i / 20][i % 20] = 1.0 / (i / 20 + i % 20 + 1);
        }
        assertThat(lu(hilbert).rank()).isBetween(8, 14);
    }

    /** With a full row and a full column it has no singleton, and work that followed their length would never end. */
    @Test
    void factorisesALargeArrow() {
        int size = 300_000;
        SparseMatrix.Builder arrow = new SparseMatrix.Builder(size);
        IntStream.range(0, size).forEach(row -> arrow.add(row, 1));
        arrow.endColumn();
        for (int column = 1; column < size; column++) {
            arrow.add(0, 1);
            arrow.add(column, 2);
            arrow.endColumn();
        }
        LuFactorisation lu = LuFactorisation.of(arrow.build(), share -> {});
        assertThat(lu.rank()).isEqualTo(size);
        assertThat(lu.lower.starts[size] + lu.upper.starts[size]).isEqualTo(2 * (size - 1));
    }
}
