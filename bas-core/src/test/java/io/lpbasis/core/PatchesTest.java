package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchesTest {
    private static final int SIZE = 7;
    private static final Bas PLAIN = Bas.of(List.of()).withStrict(true);
    private static final Bas WITH_MODEL = PLAIN.withModel(model());
    private static final Basis STANDARD = Basis.builder().build();

    /** Rows and columns share their names, and have each kind of bound. */
    private static Model model() {
        double[] lowers = {0, Double.NEGATIVE_INFINITY, 1};
        double[] uppers = {1, Double.POSITIVE_INFINITY};
        Model.Builder model = Model.builder();
        for (int i = 0; i < SIZE; i++) {
            model.column("n" + i, lowers[i % 3], uppers[i % 2]).row("n" + i, lowers[i % 3], uppers[i % 2]);
        }
        return model.build();
    }

    @Provide
    Arbitrary<Basis> bases() {
        return Arbitraries.longs().map(seed -> randomBasis(new Random(seed)));
    }

    @Provide
    Arbitrary<Bas> settings() {
        return Arbitraries.of(PLAIN, WITH_MODEL, WITH_MODEL.withFull(true));
    }

    /** Returns a valid basis in any order, which lists some or all of its standard statuses. */
    private static Basis randomBasis(Random random) {
        boolean complete = random.nextInt(4) == 0;
        int pivots = random.nextInt(SIZE);
        Basis.Builder basis = Basis.builder().name("p" + random.nextInt(9)).complete(complete);
        for (Axis axis : Axis.values()) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
            Collections.shuffle(order, random);
            for (int i = 0; i < SIZE; i++) {
                Status side = random.nextBoolean() ? Status.LOWER : Status.UPPER;
                Status status = (i < pivots) == (axis == Axis.COLUMN) ? Status.BASIC : side;
                if (complete || status != axis.standardStatus() || random.nextBoolean()) {
                    String name = "n" + order.get(i);
                    (axis == Axis.ROW ? basis.row(name, status) : basis.column(name, status))
                            .value(axis, name, random.nextInt(9));
                }
            }
        }
        return basis.build();
    }

    @Property(seed = "1", tries = 300)
    void theDifferenceLeadsFromOneBasisToTheOther(
            @ForAll("settings") Bas bas, @ForAll("bases") Basis a, @ForAll("bases") Basis b) {
        Basis patch = bas.diff(a, b);

        assertThat(bas.compare(bas.patch(a, patch), b)).isEmpty();
        assertThat(patch.columns().size() + patch.rows().size())
                .isEqualTo(bas.compare(a, b).size());
    }

    @Property(seed = "2", tries = 300)
    void aBasisIsAPatchOfTheStandardBasis(@ForAll("settings") Bas bas, @ForAll("bases") Basis p) {
        assertThat(bas.compare(bas.patch(STANDARD, p), p)).isEmpty();
    }

    @Property(seed = "3", tries = 300)
    void twiceIsTheSameAsOnce(@ForAll("settings") Bas bas, @ForAll("bases") Basis a, @ForAll("bases") Basis b) {
        Basis patch = bas.diff(a, b);

        assertThat(bas.patch(a, patch, patch)).isEqualTo(bas.patch(a, patch));
    }

    @Property(seed = "4", tries = 100)
    void aBasisDoesNotDifferFromItself(@ForAll("settings") Bas bas, @ForAll("bases") Basis a) {
        assertThat(bas.diff(a, a)).isEqualTo(STANDARD);
    }

    @Property(seed = "5", tries = 300)
    void patchesApplyInOrder(
            @ForAll("settings") Bas bas, @ForAll("bases") Basis a, @ForAll("bases") Basis b, @ForAll("bases") Basis c) {
        assertThat(bas.compare(bas.patch(a, bas.diff(a, b), bas.diff(b, c)), c)).isEmpty();
    }

    @Property(seed = "6", tries = 300)
    void onlyAnEntryThatChangesLosesItsValue(@ForAll("bases") Basis a, @ForAll("bases") Basis b) {
        Basis patch = PLAIN.diff(a, b);
        Basis patched = PLAIN.patch(a, patch);

        assertThat(patched.name()).isEqualTo(a.name());
        for (Axis axis : Axis.values()) {
            for (String name : a.statuses(axis).keySet()) {
                if (patch.statuses(axis).containsKey(name)) {
                    assertThat(patched.statuses(axis).valueOf(name)).isEmpty();
                } else {
                    assertThat(patched.statuses(axis).valueOf(name))
                            .isEqualTo(a.statuses(axis).valueOf(name));
                }
            }
        }
    }

    @Property(seed = "7", tries = 300)
    void basesThatDoNotDifferHaveOneCanonicalForm(
            @ForAll("settings") Bas bas, @ForAll("bases") Basis a, @ForAll("bases") Basis b) {
        Basis canonical = bas.withCanonical(true).patch(b);

        assertThat(bas.withCanonical(true).patch(a, bas.diff(a, b))).isEqualTo(canonical);
        assertThat(bas.compare(canonical, b)).isEmpty();
    }

    @Property(seed = "8", tries = 100)
    void theCanonicalFormIsInTheOrderOfTheCodePoints(@ForAll("names") Set<String> names) {
        Basis.Builder basis = Basis.builder();
        names.forEach(name -> basis.column(name, Status.UPPER));

        assertThat(List.copyOf(
                        PLAIN.withCanonical(true).patch(basis.build()).columns().keySet()))
                .hasSameSizeAs(names)
                .isSortedAccordingTo(
                        Comparator.comparing(name -> name.codePoints().toArray(), Arrays::compare));
    }

    @Provide
    Arbitrary<Set<String>> names() {
        return Arbitraries.of("flow", "f", "\0", "_1", "é", "\uFFFD", "\uD83D\uDE00")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts))
                .set()
                .ofMaxSize(300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow[3,north] | flow
            flow(3)#17    | flow
            flow_3        | flow
            flow3         | flow
            flow_412_t37  | flow
            flow3_4       | flow
            co2_limit     | co2_limit
            co2_limit.3   | co2_limit
            co2[3]        | co2
            10022         | ''
            """)
    void aFamilyIsANameWithoutItsIndex(String name, String family) {
        assertThat(new Disagreement(Axis.ROW, name, List.of()).family()).isEqualTo(family);
    }

    @Test
    void aSuperbasicEntryTakesItsValueAlong() {
        Basis inside = Basis.builder()
                .column("x", Status.SUPERBASIC)
                .value(Axis.COLUMN, "x", 0.5)
                .build();

        assertThat(PLAIN.patch(STANDARD, PLAIN.diff(STANDARD, inside))).isEqualTo(inside);
    }

    @Test
    void onlyTheLastResultMustBeBalanced() {
        Basis enters = Basis.builder().column("x", Status.BASIC).build();
        Basis leaves = Basis.builder().row("r", Status.UPPER).build();

        assertThat(PLAIN.patch(STANDARD, enters, leaves).rows()).isEqualTo(Map.of("r", Status.UPPER));
        assertThat(PLAIN.patch(enters, leaves).surplus()).isZero();
        assertThatThrownBy(() -> PLAIN.patch(leaves, STANDARD)).hasMessageContaining("has 0 basic columns and 1");
        assertThatThrownBy(() -> PLAIN.patch(STANDARD, enters))
                .hasMessageContaining("has 1 basic column and 0 nonbasic rows");
    }

    @Test
    void rowSidesMatterOnlyIfBothHaveARowAtABound() {
        Basis slack = Basis.builder()
                .rowSides(RowSides.SLACK)
                .column("x", Status.BASIC)
                .row("r", Status.LOWER)
                .build();
        Basis flip = Basis.builder().column("y", Status.UPPER).build();

        assertThat(PLAIN.patch(STANDARD, slack)).isEqualTo(slack);
        assertThat(PLAIN.patch(slack, flip).rowSides()).isEqualTo(RowSides.SLACK);
        assertThatThrownBy(() -> PLAIN.patch(
                        slack, Basis.builder().row("r", Status.UPPER).build()))
                .hasMessageContaining("pass the model with Bas.withModel");
    }
}
