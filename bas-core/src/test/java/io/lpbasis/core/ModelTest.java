package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({"0.1, 0.3", "2, 2", "-Infinity, 4", "4, Infinity", "-Infinity, Infinity"})
    void aRowHasExactlyTheBoundsGiven(double lower, double upper) {
        Model model = Model.builder().row("r", lower, upper).build();
        assertThat(model.lower(Axis.ROW, 0)).isEqualTo(lower);
        assertThat(model.upper(Axis.ROW, 0)).isEqualTo(upper);
    }

    @Test
    void refusesARepeatedNameAndNaN() {
        Model.Builder model = Model.builder().column("x", 0, 1).row("x", 0, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> model.column("x", 0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> model.row("r", Double.NaN, 2));
    }

    @Test
    void addsUpCoefficientsGivenInAnyOrder() {
        Model model = Model.builder()
                .column("x", 0, INFINITY)
                .column("y", 0, 1e30)
                .row("a", 0, 1)
                .row("b", 0, 1)
                .coefficient(1, 1, 2)
                .coefficient(0, 0, 3)
                .coefficient(0, 1, 5)
                .coefficient(1, 1, 4)
                .coefficient(0, 1, -5)
                .cost(1, 7)
                .build();
        Coefficients matrix = model.coefficients().orElseThrow();
        assertThat(IntStream.range(0, 3).map(matrix::start)).containsExactly(0, 1, 2);
        assertThat(List.of(matrix.rowAt(0), matrix.rowAt(1))).containsExactly(0, 1);
        assertThat(List.of(matrix.valueAt(0), matrix.valueAt(1), matrix.cost(0), matrix.cost(1)))
                .containsExactly(3.0, 6.0, 0.0, 7.0);
        assertThat(model).hasToString("Model[unnamed, 2 columns, 2 rows, 2 nonzeros]");
    }

    @Test
    void doesNotChangeThroughItsBuilder() throws ReflectiveOperationException {
        Map<Class<?>, Object> arguments = Map.of(
                int.class,
                0,
                double.class,
                7.0,
                boolean.class,
                true,
                String.class,
                "new",
                Text.class,
                Text.of("new"),
                Axis.class,
                Axis.ROW,
                Trait.class,
                Trait.QUADRATIC,
                Charset.class,
                StandardCharsets.UTF_16,
                Model.RowKind.class,
                Model.RowKind.LESS,
                Coefficients.Sense.class,
                Coefficients.Sense.MAXIMIZE);
        Supplier<Model.Builder> start =
                () -> Model.builder().column("x", 0, 1).row("r", 0, 1).cost(0, 1);
        for (Method method : Model.Builder.class.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())) {
                Model.Builder builder = start.get();
                Model built = builder.build();
                try {
                    method.invoke(
                            builder,
                            Stream.of(method.getParameterTypes())
                                    .map(arguments::get)
                                    .toArray());
                } catch (InvocationTargetException refused) {
                    assertThat(refused).hasCauseInstanceOf(IllegalStateException.class);
                }
                assertThat(built)
                        .as(method.getName())
                        .usingRecursiveComparison()
                        .isEqualTo(start.get().build());
            }
        }
    }

    @Test
    void hasNoCoefficientsUnlessGivenSome() {
        assertThat(Model.builder().column("x", 0, 1).build().coefficients()).isEmpty();
    }

    @Test
    @SuppressWarnings("deprecation")
    void theOlderSettersStillBoundAColumn() {
        Model model = Model.builder().column("x", 0, 1).lower(0, 2).upper(0, 3).build();
        assertThat(List.of(model.lower(Axis.COLUMN, 0), model.upper(Axis.COLUMN, 0)))
                .containsExactly(2.0, 3.0);
    }
}
