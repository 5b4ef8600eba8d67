package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.lpbasis.core.Model.RowKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplyTest {
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Bas bas = Bas.of(List.of()).withWarnings(warnings::add);

    private static Model column(double lower, double upper) {
        Model.Builder model = Model.builder();
        int column = model.addColumn(Text.of("x"), false);
        return model.columnLower(column, lower).columnUpper(column, upper).build();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1e30, UPPER, LOWER, false",
        "-1e30, 5, LOWER, UPPER, false",
        "2, 2, UPPER, LOWER, false",
        "0, 1, UPPER, UPPER, false",
        "-1e20, 1e20, UPPER, FREE, false",
        "-1e30, 1e30, SUPERBASIC, FREE, false",
        "-1e30, 1e30, BASIC, BASIC, false",
        "0, 1, SUPERBASIC, SUPERBASIC, false",
        "0, 1e30, SUPERBASIC, LOWER, true",
        "-1, 1, FREE, LOWER, true"
    })
    void putsAColumnWhereItsBoundsAllow(double lower, double upper, Status said, Status expected, boolean warns) {
        Basis complete = bas.apply(Basis.builder().column("x", said).build(), column(lower, upper));
        assertThat(complete.columns()).containsExactly(entry("x", expected));
        assertThat(warnings).hasSize(warns ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "LESS, NaN, UPPER, LOWER, LOWER",
        "GREATER, NaN, LOWER, LOWER, LOWER",
        "EQUAL, NaN, LOWER, LOWER, LOWER",
        "LESS, 0, LOWER, LOWER, LOWER",
        "LESS, 3, LOWER, LOWER, UPPER",
        "LESS, -3, UPPER, UPPER, LOWER",
        "GREATER, -3, LOWER, LOWER, LOWER",
        "GREATER, 3, UPPER, UPPER, UPPER",
        "EQUAL, 3, UPPER, UPPER, UPPER",
        "EQUAL, -3, LOWER, LOWER, UPPER",
        "EQUAL, -3, UPPER, UPPER, LOWER"
    })
    void convertsRowSides(RowKind kind, double range, Status activity, Status slack, Status rhs) {
        Model.Builder builder = Model.builder();
        Model model = builder.range(builder.addRow(Text.of("r"), kind), range).build();
        Map<RowSides, Status> sides = Map.of(RowSides.ACTIVITY, activity, RowSides.SLACK, slack, RowSides.RHS, rhs);
        sides.forEach((from, said) -> sides.forEach((to, expected) -> {
            Basis basis = Basis.builder().rowSides(from).row("r", said).build();
            assertThat(bas.convertRowSides(basis, model, to))
                    .isEqualTo(Basis.builder().rowSides(to).row("r", expected).build());
        }));
    }

    @Test
    void warnsOfABasisThatClaimsTooMuch() {
        bas.apply(Basis.builder().complete(true).statedCount(Axis.ROW, 2).build(), column(0, 1));
        assertThat(warnings)
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("2 rows, and this one has 0"),
                        message -> assertThat(message).contains("lacks 1 of the model's columns"));
    }

    @Test
    void showsTheNearestNames() {
        Model.Builder model = Model.builder();
        List.of("flow_12", "stock_21", "FLOW_21", "flow_22").forEach(name -> model.addColumn(Text.of(name), false));
        Basis basis = Basis.builder()
                .column("flow_21", Status.BASIC)
                .column("stokc_21", Status.BASIC)
                .build();
        assertThatThrownBy(() -> bas.apply(basis, model.build()))
                .hasMessageContaining("no column 'flow_21'; check the spelling (nearest: 'FLOW_21')")
                .hasMessageContaining("(nearest: 'stock_21')");
    }

    @Test
    void quotesALineLongAfterItWasRead(@TempDir Path folder) throws IOException {
        Model.Builder model = Model.builder();
        List<String> names =
                IntStream.range(0, 200_000).mapToObj(i -> "name_" + i).toList();
        names.stream().filter(name -> !name.equals("name_7")).forEach(name -> model.addColumn(Text.of(name), false));
        Basis basis = Bas.of(List.of(new ColumnList())).read(Files.write(folder.resolve("in"), names));
        assertThatThrownBy(() -> bas.apply(basis, model.build()))
                .hasMessageContaining("in:8:1: error")
                .hasMessageEndingWith("\nname_7\n^");
    }

    @Test
    void saysOnceThatTheModelIsAnother() {
        Basis.Builder basis = Basis.builder();
        List.of("coal", "gas", "wind", "sun").forEach(name -> basis.column(name, Status.UPPER));
        assertThatThrownBy(() -> bas.apply(basis.build(), column(0, 1)))
                .hasMessage("error: almost no name matches: the model has 0 of the basis's 4, and no column 'coal'; "
                        + "pass the model that the basis was saved for");
        assertThatThrownBy(() ->
                        bas.apply(Basis.builder().column("y", Status.UPPER).build(), column(0, 1)))
                .hasMessageNotContaining("nearest");
    }

    @Test
    void anyNameHasAStatusAsAStringOrAsText() {
        Model model = column(0, 1);
        Basis complete = bas.apply(Basis.builder().build(), model);
        assertThat(complete.columns().get((Object) model.nameAt(Axis.COLUMN, 0)))
                .isEqualTo(Status.LOWER);
        assertThat(complete.patch().statusOf(Axis.COLUMN, "x")).isEqualTo(Status.LOWER);
        assertThat(complete.patch().statusOf(Axis.ROW, "r")).isEqualTo(Status.BASIC);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theRespellingsOfAPlugInStillCount() throws IOException {
        Bas shouting = Bas.of(List.of(new ColumnList() {
            @Override
            public List<String> respellings(Model model, Axis axis, int index) {
                return List.of(model.nameAt(axis, index).toString().toUpperCase(Locale.ROOT));
            }
        }));
        Bas modelled = shouting.withModel(column(0, 1));
        assertThat(modelled.writeString(modelled.read(Input.ofString("X", "in")), "list"))
                .isEqualTo("x\n");
    }

    @Test
    void comparesByMeaning() {
        Basis first = Basis.builder()
                .column("a", Status.BASIC)
                .column("b", Status.UPPER)
                .column("f", Status.FREE)
                .row("r", Status.LOWER)
                .build();
        Basis second = Basis.builder()
                .column("c", Status.BASIC)
                .column("d", Status.LOWER)
                .row("s", Status.BASIC)
                .row("r", Status.LOWER)
                .build();
        assertThat(bas.compare(first, second))
                .extracting(difference -> difference.name() + " " + difference.kind())
                .containsExactly("a LEFT", "b CHANGED_BOUND", "c ENTERED");
    }
}
