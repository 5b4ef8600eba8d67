package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BasisTest {
    private final Basis basis = Basis.builder()
            .column("b", Status.BASIC)
            .column("a", Status.UPPER)
            .row("a", Status.LOWER)
            .value(Axis.COLUMN, "a", 4)
            .build();

    @Test
    void isAMapInTheOrderGiven() {
        assertThat(basis.columns()).containsExactly(entry("b", Status.BASIC), entry("a", Status.UPPER));
        assertThat(basis.rows()).isEqualTo(Map.of("a", Status.LOWER)).doesNotContainKeys("b", "A", "\ud800");
        assertThat(basis.columns().valueOf("a")).hasValue(4);
        assertThat(basis.rows().valueOf("a")).isEmpty();
    }

    @Test
    void cannotBeChanged() {
        assertThatThrownBy(() -> basis.columns().remove("a")).isInstanceOf(UnsupportedOperationException.class);
        Basis.Builder builder = basis.toBuilder().column("a", Status.LOWER);
        Basis first = builder.build();
        builder.column("c", Status.BASIC).remove(Axis.ROW, "a");

        assertThat(basis.columns()).containsEntry("a", Status.UPPER);
        assertThat(first.columns()).containsExactly(entry("b", Status.BASIC), entry("a", Status.LOWER));
        assertThat(first.rows()).hasSize(1);
        assertThat(builder.build().rows()).isEmpty();
        assertThat(builder.build().surplus()).isEqualTo(2);
    }

    @Test
    void equalityMindsOrderAndValues() {
        assertThat(basis.toBuilder().build()).isEqualTo(basis).hasSameHashCodeAs(basis);
        assertThat(basis.toBuilder().value(Axis.COLUMN, "a", 5).build()).isNotEqualTo(basis);
        Basis reordered = basis.toBuilder()
                .remove(Axis.COLUMN, "b")
                .column("b", Status.BASIC)
                .build();
        assertThat(reordered.columns().keySet()).containsExactly("a", "b");
        assertThat(reordered).isNotEqualTo(basis);
    }

    @Test
    void refusesWhatNoFileCouldHold() {
        Basis.Builder builder = basis.toBuilder();
        assertThatIllegalArgumentException().isThrownBy(() -> builder.value(Axis.ROW, "b", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.value(Axis.ROW, "a", Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.iterations(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.column("\ud800", Status.BASIC));
    }

    @Property(seed = "1", tries = 200)
    void holdsWhatALinkedHashMapWould(@ForAll("edits") List<Map.Entry<String, Optional<Status>>> edits) {
        Map<String, Status> expected = new LinkedHashMap<>();
        Basis.Builder builder = Basis.builder();
        for (Map.Entry<String, Optional<Status>> edit : edits) {
            String name = edit.getKey();
            if (edit.getValue().isPresent()) {
                expected.put(name, edit.getValue().get());
                builder.column(name, edit.getValue().get());
            } else {
                expected.remove(name);
                builder.remove(Axis.COLUMN, name);
            }
        }
        Statuses columns = builder.build().columns();
        assertThat(List.copyOf(columns.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
        assertThat(columns.count(Status.BASIC)).isEqualTo(Collections.frequency(expected.values(), Status.BASIC));
    }

    @Provide
    Arbitrary<List<Map.Entry<String, Optional<Status>>>> edits() {
        Arbitrary<String> names = Arbitraries.oneOf(
                Arbitraries.strings().withChars("ab\0é").ofMaxLength(3),
                Arbitraries.strings().alpha().ofMaxLength(600));
        return Combinators.combine(names, Arbitraries.of(Status.class).optional(0.8))
                .as(Map::entry)
                .list();
    }

    @Test
    void namesThatShareAStringHashCodeDoNotShareOurs() {
        Set<Integer> stringHashes = new HashSet<>();
        Set<Integer> hashes = new HashSet<>();
        for (int bits = 0; bits < 1 << 12; bits++) {
            String name =
                    Integer.toBinaryString(bits | 1 << 12).replace("0", "Aa").replace("1", "BB");
            stringHashes.add(name.hashCode());
            hashes.add(Text.of(name).hashCode());
        }
        assertThat(stringHashes).hasSize(1);
        assertThat(hashes).hasSizeGreaterThan(4000);
    }

    @Test
    void showsAllThatEqualsCompares() {
        Basis basis = Basis.builder()
                .name("a\nb")
                .iterations(3)
                .statedCount(Axis.ROW, 1)
                .statedCount(Axis.COLUMN, 2)
                .dialect("clp")
                .comments(List.of(" one"))
                .column("y", Status.BASIC)
                .column("x", Status.UPPER)
                .value(Axis.COLUMN, "x", 4)
                .row("r", Status.LOWER)
                .build();

        assertThat(basis)
                .hasToString(
                        "Basis[name=a\\nb, iterations=3, rowCount=1, columnCount=2, dialect=clp, rowSides=activity, "
                                + "patch, comments=[' one'], columns={y=basic, x=upper 4.0}, rows={r=lower}]");
    }

    @Test
    void largeBasesThatDifferLookDifferentAndStayShort() {
        Basis.Builder large = Basis.builder();
        for (int i = 0; i < 10_000; i++) {
            large.column("x" + i, Status.UPPER);
        }

        assertThat(large.build().toString())
                .hasSizeLessThan(1000)
                .isNotEqualTo(large.column("x5000", Status.BASIC).build().toString());
    }
}
