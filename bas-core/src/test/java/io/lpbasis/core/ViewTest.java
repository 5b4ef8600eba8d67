package io.lpbasis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A codec's view may use the model's indexes without asking whether there is a model. */
class ViewTest {
    private static final Model MODEL =
            Model.builder().column("a", 0, 1).column("b", 0, 1).row("r", 0, 1).build();
    private static final Input FILE = Input.ofString("a\n", "in.list");

    /** Reads the column {@code a} at its upper bound, and the row {@code r} at its lower one. */
    private static Bas with(Consumer<SolverView> calls) {
        return Bas.of(List.of(new ColumnList() {
            @Override
            public void read(TextInput in, Draft basis) throws IOException {
                super.read(in, basis);
                basis.add(Axis.ROW, Text.of("r"), Status.LOWER, 1, 1);
            }

            @Override
            public void view(SolverView view) {
                calls.accept(view);
            }
        }));
    }

    static Stream<Consumer<SolverView>> views() {
        return Stream.of(
                view -> view.rename(Axis.COLUMN, 1, "second"),
                view -> view.alias(Axis.COLUMN, 1, "second"),
                view -> view.omit(Axis.COLUMN, 1),
                view -> view.swapSides(Axis.COLUMN, 1),
                view -> view.doubt(Axis.ROW, 0, "doubted"),
                view -> view.refuse(Axis.COLUMN, 1, "refused"),
                view -> view.omit(Axis.COLUMN, view.model().orElseThrow().size(Axis.COLUMN) - 1));
    }

    @ParameterizedTest
    @MethodSource("views")
    void readsWithAndWithoutAModel(Consumer<SolverView> calls) throws IOException {
        Bas bas = with(calls).withWarnings(warning -> {});

        assertThat(bas.read(FILE).columns()).containsEntry("a", Status.UPPER);
        assertThat(bas.withModel(MODEL).read(FILE).columns()).containsEntry("a", Status.UPPER);
    }

    @Test
    void rowsAreReversedAfterACallThatTakesAnIndex() throws IOException {
        Bas bas = with(view -> {
            view.rename(Axis.COLUMN, 1, "second");
            view.reverseRows();
        });

        assertThat(bas.read(FILE).rows()).containsEntry("r", Status.UPPER);
    }

    @Test
    void rowsAreReversedByAViewThatInsistsOnTheModel() throws IOException {
        Bas bas = with(view -> {
            assertThat(view.model()).isPresent();
            view.reverseRows();
        });

        assertThat(bas.withModel(MODEL).read(FILE).rows()).containsEntry("r", Status.UPPER);
    }

    @Test
    void anIndexOutsideTheModelIsStillTheCodecsFault() {
        assertThatThrownBy(() ->
                        with(view -> view.omit(Axis.ROW, 1)).withModel(MODEL).read(FILE))
                .hasMessageContaining("the format 'list'");
    }
}
