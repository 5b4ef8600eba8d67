package io.lpbasis.mps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each solver's view of an MPS model, forwards and backwards. */
class SolverViewTest {
    private final BasFiles files = new BasFiles();

    private Bas with(String model) throws IOException {
        return files.bas.withModel(files.model(model.replace(';', '\n') + "\nENDATA"));
    }

    private static Basis column(String name, Status status) {
        return Basis.builder().column(name, status).build();
    }

    @ParameterizedTest
    @CsvSource({
        "-1e8, 4, true, false",
        "-1e6, 4, true, true",
        "-999999, 4, false, true",
        "-1000, 4, false, false",
        "-1e8, 1e8, false, false",
        "-2e5, 2e5, false, false"
    })
    void lpSolveSwapsTheSidesOfAColumnThatReachesFarDown(String lower, String upper, boolean swaps, boolean warns)
            throws IOException {
        Bas bas = with("ROWS; N c;COLUMNS; x c 1;BOUNDS; LO b x " + lower + "; UP b x " + upper);
        for (Status side : List.of(Status.LOWER, Status.UPPER)) {
            String file = BasFiles.write(bas, column("x", side), "lp_solve");
            assertThat(file.contains(" UL x")).isEqualTo(swaps == (side == Status.LOWER));
            assertThat(bas.compare(column("x", side), files.read(file))).isEmpty();
        }
        assertThat(files.warnings.isEmpty()).isEqualTo(!warns);
    }

    @Test
    void lpSolveTakesNoNumberThatIsTheObjectivesName() throws IOException {
        Basis basis =
                Basis.builder().column("x", Status.BASIC).row("x", Status.UPPER).build();
        assertThat(BasFiles.write(with("ROWS; N R1; L x;COLUMNS; x x 1"), basis, "lp_solve"))
                .contains(" XL x         C1");
    }

    @Test
    void qsoptLacksAColumnThatIsOnlyInASpareRow() throws IOException {
        Bas bas = with("ROWS; N c; N spare;COLUMNS; x c 0; z spare 1;BOUNDS; UP b x 1; UP b z 1");
        Basis basis =
                column("x", Status.UPPER).toBuilder().column("z", Status.UPPER).build();
        assertThat(BasFiles.write(bas, basis, "qsopt")).isEqualTo("NAME    \n UL x\nENDATA\n");
    }

    @ParameterizedTest
    @CsvSource({"C2, C3, C2, 0", "C1, C2, C1, 0", "C1, C2, C0, 1"})
    void soPlexsDefaultsAreALastResort(String first, String second, String named, int warnings) throws IOException {
        Bas bas = with("ROWS; L " + first + "; L " + second + ";COLUMNS; a " + first + " 1");
        Basis read = bas.read(Input.ofString("NAME  soplex.bas\n XU a " + named + "\nENDATA", "in"));
        assertThat(read.rows()).containsOnlyKeys(first);
        assertThat(files.warnings).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"soplex, 255", "clp, 800", "lp_solve, 8000"})
    void aLongCommentIsWrappedAndALongTitleDropped(String format, int longest) throws IOException {
        String comment = " größe".repeat(1500) + "é".repeat(9000);
        Basis basis = Basis.builder()
                .name("t".repeat(9000))
                .comments(List.of(comment))
                .build();
        String file = files.write(basis, format);
        assertThat(file.lines()).allMatch(line -> line.getBytes(UTF_8).length <= longest);
        assertThat(String.join("", files.read(file).comments())).isEqualTo(comment);
        assertThat(files.hints).singleElement().asString().contains("is dropped");
    }

    @ParameterizedTest
    @CsvSource({
        "clp, UPPER, LOWER, true",
        "clp, LOWER, UPPER, false",
        "qsopt, LOWER, LOWER, true",
        "lp_solve, LOWER, LOWER, true",
        "soplex, UPPER, UPPER, false",
        "minos, LOWER, UPPER, true"
    })
    void warnsIfStandardBasWouldMisleadTheSolverThatItCameFrom(
            String dialect, Status column, Status row, boolean warns, @TempDir Path folder) throws IOException {
        Bas bas = with("ROWS; L r;COLUMNS; x r 1; y r 1;BOUNDS; UP b y 1");
        Basis basis = Basis.builder()
                .dialect(dialect)
                .rowSides(bas.codec(dialect).rowSides())
                .column("x", Status.BASIC)
                .column("y", column)
                .row("r", row)
                .build();
        bas.write(basis, Output.to(folder.resolve("asked.bas")).withFormat("bas"));
        assertThat(files.warnings).isEmpty();
        bas.write(basis, folder.resolve("implied.bas"));
        assertThat(folder.resolve("implied.bas")).hasSameBinaryContentAs(folder.resolve("asked.bas"));
        assertThat(files.warnings)
                .hasSize(warns ? 1 : 0)
                .allMatch(warning -> warning.endsWith("Output.withFormat(\"" + dialect + "\")"));
    }
}
