package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the core does for a codec, so that a codec can be short. */
class CodecSupportTest {
    private static final Bas NONE = Bas.of(List.of());
    private static final Input ANY = Input.ofString("any", "in");

    private static class Pairs implements SimpleCodec {
        @Override
        public Match recognise(Iterable<Line> lines) {
            return Match.YES;
        }

        @Override
        public void read(TextInput in, Draft basis) throws IOException {
            for (Line line : in.linesBetween("PAIRS", "THE END")) {
                Status status = in.parse(Status.class, line, 2);
                basis.add(in.parse(Axis.class, line, 0), line.word(1), status, line.number(), 1);
            }
        }

        @Override
        public void write(Basis basis, TextOutput out) {}
    }

    private static Basis read(String lines) throws IOException {
        return NONE.withCodec(new Pairs()).read(Input.ofString(lines.replace(';', '\n'), "in"));
    }

    private static Bas filling(RowSides sides, Consumer<Draft> reader) {
        return NONE.withCodec(new ColumnList() {
            @Override
            public RowSides rowSides() {
                return sides;
            }

            @Override
            public void read(TextInput in, Draft basis) {
                reader.accept(basis);
            }
        });
    }

    @Test
    void aNegativeLineIsAnUnknownOne() {
        Bas bas = filling(RowSides.ACTIVITY, draft -> {
            draft.add(Axis.ROW, Text.of("r"), Status.UPPER, -1, -1);
            draft.add(Axis.ROW, Text.of("r"), Status.UPPER, -1, 17);
        });

        assertThatThrownBy(() -> bas.read(ANY)).hasMessage("in: error: row 'r' is given twice; keep one");
    }

    @Test
    void theClassNamesTheFormatAndItsExtension() {
        Codec codec = NONE.withCodec(new Pairs()).codec("pairs");

        assertThat(codec.extensions()).containsExactly("pairs");
        assertThat(codec.description()).isEqualTo("The pairs format");
    }

    @Test
    void anAddedCodecReplacesTheOneOfItsName() {
        Pairs second = new Pairs();

        assertThat(NONE.withCodec(new Pairs()).withCodec(second).codecs()).containsExactly(second);
    }

    @Test
    void readsKeywordsInAnyCase() throws IOException {
        assertThat(read("; pairs ;Column x UPPER;;row r lower;The End;;"))
                .isEqualTo(Basis.builder()
                        .column("x", Status.UPPER)
                        .row("r", Status.LOWER)
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PAIRS;row r tight;THE END   | in:2:7: error: unknown status 'tight'; use one of basic, lower, upper, free,
            PAIRS;row r;THE END         | in:2:6: error: the status is missing; use one of basic,
            PAIRS; col x upper;THE END  | in:2:2: error: unknown axis 'col'; use one of column, row
            row r lower;THE END         | in:1:1: error: the line 'PAIRS' belongs here
            PAIRS;row r lower           | in:2:12: error: the file ends before the line 'THE END', so it is cut short
            PAIRS;THE END;;row r lower  | in:4:1: error: text follows the line 'THE END'
            """)
    void reportsAFaultAtItsPlace(String lines, String error) {
        assertThatThrownBy(() -> read(lines)).hasMessageStartingWith(error);
    }

    @Test
    void aDraftTakesAWholeBasis() throws IOException {
        Basis whole = Basis.builder()
                .name("all")
                .iterations(3)
                .statedCount(Axis.ROW, 1)
                .statedCount(Axis.COLUMN, 2)
                .dialect("theirs")
                .rowSides(RowSides.RHS)
                .complete(true)
                .comments(List.of("one", "two"))
                .column("y", Status.BASIC)
                .column("x", Status.UPPER)
                .row("r", Status.LOWER)
                .value(Axis.COLUMN, "x", 4)
                .value(Axis.ROW, "r", 5)
                .build();

        assertThat(filling(RowSides.ACTIVITY, draft -> draft.addAll(whole)).read(ANY))
                .isEqualTo(whole);
        assertThatThrownBy(() -> filling(RowSides.ACTIVITY, draft -> draft.addAll(whole))
                        .withLimits(Limits.DEFAULT.withEntries(2))
                        .read(ANY))
                .hasMessageContaining("limit of 2");
    }

    @Test
    void aBasisThatStatesNoRowSidesGetsTheCodecs() throws IOException {
        Bas bas = filling(RowSides.SLACK, draft -> draft.addAll(Basis.builder().build()));

        assertThat(bas.read(ANY).rowSides()).isEqualTo(RowSides.SLACK);
    }

    @Test
    void aValueMayBeADouble() throws IOException {
        List<Double> seen = new ArrayList<>();
        Algebra algebra = new Algebra() {
            @Override
            public void choose(Solution solution) {
                seen.addAll(List.of(solution.value(Axis.COLUMN, 0), solution.price(Axis.COLUMN, 0)));
                assertThat(solution.error(0.25)).isLessThan(1e-5);
                solution.setStatus(Axis.COLUMN, 0, Status.LOWER);
            }

            @Override
            public Optional<String> singularity(Basis basis, Model model) {
                return Optional.empty();
            }
        };

        withValue(0.25).withAlgebra(algebra).read(ANY);

        assertThat(seen).containsExactly(0.25, -1e-9 / 3);
        assertThatThrownBy(() -> withValue(Double.NaN).withAlgebra(algebra).read(ANY))
                .hasMessageStartingWith("in:1:2: error: 'NaN' is not a finite number");
    }

    private static Bas withValue(double value) {
        return filling(RowSides.ACTIVITY, draft -> {
                    draft.values().value(Axis.COLUMN, Text.of("x"), value, 1, 2);
                    draft.values().price(Axis.COLUMN, Text.of("x"), -1e-9 / 3, 1, 2);
                    draft.values().insteadOfBasis("numbers");
                })
                .withModel(Model.builder().column("x", 0, 1).build());
    }
}
