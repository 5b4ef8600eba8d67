package io.lpbasis.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Bas BAS = Bas.of(List.of()).withWarnings(warning -> {});

    /** With x at most 3, x + y at most 10 and y at most 8, 3x + 2y + 1 is largest at (3, 7). Column z is 2y. */
    private static Model.Builder shop() {
        return Model.builder()
                .column("x", 0, 3)
                .column("y", 0, INFINITY)
                .column("z", 0, INFINITY)
                .row("sum", -INFINITY, 10)
                .row("cap", -INFINITY, 8)
                .coefficient(0, 0, 1)
                .coefficient(0, 1, 1)
                .coefficient(1, 1, 1)
                .coefficient(0, 2, 2)
                .coefficient(1, 2, 2)
                .cost(0, 3)
                .cost(1, 2)
                .constant(1);
    }

    private final Analysis shop = Analysis.of(BAS, shop().build()).withMaximize(true);
    private final Basis best = Basis.builder()
            .column("x", Status.UPPER)
            .column("y", Status.BASIC)
            .row("sum", Status.UPPER)
            .build();

    @Test
    void findsTheSolutionOfAnOptimalBasis() {
        Evaluation result = shop.evaluate(best);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.objective()).hasValue(24);
        assertThat(List.of(result.value(Axis.COLUMN, 1), result.value(Axis.ROW, 1)))
                .containsExactly(7.0, 7.0);
        assertThat(List.of(result.dual(Axis.COLUMN, 0), result.dual(Axis.ROW, 0)))
                .containsExactly(1.0, 2.0);
    }

    @Test
    void namesTheViolationsBeyondTheTolerance() {
        Basis other = best.toBuilder().column("x", Status.LOWER).build();
        assertThat(shop.evaluate(other).violations())
                .containsExactly(
                        new Violation(Violation.Kind.PRIMAL, Axis.ROW, "cap", 10, 8),
                        new Violation(Violation.Kind.DUAL, Axis.COLUMN, "x", 1, 0));
        Evaluation lenient = shop.withTolerance(1.5).evaluate(other);
        assertThat(List.of(lenient.isPrimalFeasible(), lenient.isDualFeasible()))
                .containsExactly(false, true);
        assertThat(shop.withMaximize(false).evaluate(best).isDualFeasible()).isFalse();
    }

    @Test
    void aSingularBasisHasNoSolutionAndCanBeRepaired() {
        Basis singular = best.toBuilder()
                .column("z", Status.BASIC)
                .row("cap", Status.UPPER)
                .build();
        Evaluation result = shop.evaluate(singular);
        assertThat(result.dependentColumns()).singleElement().isIn("y", "z");
        assertThat(result.objective()).isEmpty();
        assertThat(List.of(result.isOptimal(), result.isPrimalFeasible(), result.isDualFeasible()))
                .containsOnly(false);
        assertThat(shop.evaluate(shop.repair(singular).basis()).isSingular()).isFalse();
    }

    @Test
    void refusesWhatHasNoVertex() {
        assertThatThrownBy(() ->
                        shop.evaluate(best.toBuilder().column("z", Status.BASIC).build()))
                .hasMessageContaining("count is wrong");
        for (String column : List.of("x", "z")) {
            assertThatThrownBy(() -> shop.evaluate(
                            best.toBuilder().column(column, Status.SUPERBASIC).build()))
                    .hasMessageContaining("superbasic");
        }
        Map.of(
                        "quadratic", shop().trait(Trait.QUADRATIC),
                        "not finite", shop().cost(0, INFINITY),
                        "is minimised", shop().sense(Coefficients.Sense.MINIMIZE),
                        "gives no coefficients", Model.builder())
                .forEach((reason, model) -> assertThatThrownBy(() -> Analysis.of(BAS, model.build())
                                .withMaximize(true)
                                .evaluate(best))
                        .isInstanceOf(BasisException.class)
                        .hasMessageContaining(reason));
    }

    @Test
    void takesEmptyThings() {
        Basis empty = Basis.builder().build();
        assertThat(Analysis.of(BAS, Model.builder().constant(2).build())
                        .evaluate(empty)
                        .objective())
                .hasValue(2);
        Analysis noRows =
                Analysis.of(BAS, Model.builder().column("x", 1, 2).cost(0, 5).build());
        assertThat(noRows.evaluate(empty).objective()).hasValue(5);
        assertThat(noRows.repair(Basis.builder().column("x", Status.BASIC).build())
                        .basis()
                        .columns())
                .containsValue(Status.LOWER);
        Analysis emptyRow =
                Analysis.of(BAS, Model.builder().row("r", 1, 2).constant(0).build());
        assertThat(emptyRow.evaluate(empty).isPrimalFeasible()).isFalse();
    }

    @Test
    void saysIfALongChainOverflows() {
        Model.Builder model = Model.builder();
        Basis.Builder basis = Basis.builder();
        for (int i = 0; i < 100_000; i++) {
            model.column("x" + i, 0, INFINITY)
                    .row("r" + i, 1, 1)
                    .coefficient(i, i, 1e-12)
                    .coefficient(i, Math.max(i - 1, 0), 1e12);
            basis.column("x" + i, Status.BASIC).row("r" + i, Status.LOWER);
        }
        assertThatThrownBy(() -> Analysis.of(BAS, model.build()).evaluate(basis.build()))
                .hasMessageContaining("overflows");
    }

    @Test
    void saysWhatARepairDroppedAddedAndChanged() {
        Basis old = best.toBuilder()
                .complete(true)
                .column("gone", Status.BASIC)
                .row("cap", Status.UPPER)
                .build();
        Repair repair = shop.repair(old);
        assertThat(repair.dropped(Axis.COLUMN)).containsExactly("gone");
        assertThat(repair.added(Axis.COLUMN)).hasValue(List.of("z"));
        assertThat(repair)
                .hasToString(
                        "kept 1 of 2 basic columns; dropped 1 column and 0 rows; added 1 column and 0 rows; changed 0 columns and 1 row");
        assertThatThrownBy(() ->
                        shop.repair(Basis.builder().column("a", Status.UPPER).build()))
                .hasMessageContaining("probably the wrong");
    }

    @Test
    void aNewFreeColumnStartsAtTheRowThatBoundsItBelow() {
        Model model = Model.builder()
                .column("old", 0, 1)
                .column("plant", -INFINITY, INFINITY)
                .row("most", -INFINITY, 5)
                .row("least", -INFINITY, -2)
                .coefficient(0, 1, 1)
                .coefficient(1, 1, -1)
                .build();
        Basis patch = Basis.builder().column("old", Status.UPPER).build();
        Analysis analysis = Analysis.of(BAS, model);
        Basis started =
                analysis.repair(patch.toBuilder().complete(true).build()).basis();
        assertThat(started.rows()).isEqualTo(Map.of("most", Status.BASIC, "least", Status.UPPER));
        assertThat(analysis.evaluate(started).value(Axis.COLUMN, 1)).isEqualTo(2);
        assertThat(analysis.repair(patch).changes()).isEmpty();
    }

    @Test
    void ofTwoRowsTheOneThatKeepsTheColumnsApartStays() {
        Model.Builder model = Model.builder().column("x", 0, 1).column("y", 0, 1);
        Basis.Builder basis = Basis.builder().column("x", Status.BASIC).column("y", Status.BASIC);
        double[][] rows = {{1, 1}, {1, 1 + 1e-5}, {1, -1}};
        for (int i = 0; i < rows.length; i++) {
            model.row("r" + i, 0, 1).coefficient(i, 0, rows[i][0]).coefficient(i, 1, rows[i][1]);
            basis.row("r" + i, Status.LOWER);
        }
        assertThat(Analysis.of(BAS, model.build()).repair(basis.build()).basis().rows())
                .containsEntry("r2", Status.LOWER);
    }

    @Test
    void aProgramHearsOfASingularBasisAndOfAnImpliedBound() {
        List<Diagnostic> warnings = new ArrayList<>();
        Basis singular = best.toBuilder()
                .column("z", Status.BASIC)
                .row("cap", Status.UPPER)
                .build();
        assertThat(shop.bas().check(singular).diagnostics())
                .singleElement()
                .asString()
                .contains("is singular");
        Model.Builder model = Model.builder().row("r", 2, 2);
        model.coefficient(0, model.addColumn(Text.of("n"), true), 1);
        Analysis.of(BAS.withWarnings(warnings::add), model.build())
                .evaluate(Basis.builder()
                        .column("n", Status.BASIC)
                        .row("r", Status.LOWER)
                        .build());
        assertThat(warnings).singleElement().asString().contains("'n' has no stated upper bound");
    }

    @Property(seed = "16", tries = 1000)
    void aRepairedBasisIsNonsingularAsLargeAsCanBeAndStaysAsItIs(@ForAll Random random) {
        int rows = 1 + random.nextInt(10);
        int columns = 1 + random.nextInt(14);
        Model.Builder builder = Model.builder().constant(0);
        Basis.Builder basis = Basis.builder();
        double[][] dense = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            builder.row("r" + i, 0, random.nextInt(2));
            basis.row("r" + i, random.nextBoolean() ? Status.BASIC : Status.LOWER);
        }
        for (int j = 0; j < columns; j++) {
            builder.column("x" + j, j % 4 == 0 ? -INFINITY : 0, INFINITY);
            basis.column("x" + j, random.nextInt(3) > 0 ? Status.BASIC : Status.LOWER)
                    .value(Axis.COLUMN, "x" + j, random.nextInt(3));
            for (int i = 0; i < rows; i++) {
                dense[i][j] = random.nextInt(3) == 0 ? random.nextInt(5) - 2 : 0;
                builder.coefficient(i, j, dense[i][j]);
            }
        }
        Analysis analysis = Analysis.of(BAS, builder.build());
        Basis given = basis.build();
        Basis repaired = analysis.repair(given).basis();

        int basic = repaired.columns().count(Status.BASIC);
        assertThat(repaired.surplus()).isZero();
        // A free column that has to leave may go to a row of its own, and so stay basic.
        assertThat(rank(dense, repaired, column -> true))
                .isEqualTo(basic)
                .isGreaterThanOrEqualTo(rank(dense, given, column -> true));
        IntPredicate free = column -> column % 4 == 0;
        assertThat(rank(dense, repaired, free)).isGreaterThanOrEqualTo(rank(dense, given, free));
        assertThat(analysis.repair(repaired).basis()).isEqualTo(repaired);
        assertThat(analysis.repair(given).basis()).isEqualTo(repaired);
    }

    private static int rank(double[][] dense, Basis basis, IntPredicate counted) {
        int[] rows = IntStream.range(0, dense.length)
                .filter(i -> basis.rows().statusAt(i) != Status.BASIC)
                .toArray();
        int[] columns = IntStream.range(0, dense[0].length)
                .filter(counted)
                .filter(j -> basis.columns().statusAt(j) == Status.BASIC)
                .toArray();
        return rows.length * columns.length == 0
                ? 0
                : (int) Arrays.stream(new SingularValueDecomposition(
                                        MatrixUtils.createRealMatrix(dense).getSubMatrix(rows, columns))
                                .getSingularValues())
                        .filter(value -> value > 1e-9)
                        .count();
    }
}
