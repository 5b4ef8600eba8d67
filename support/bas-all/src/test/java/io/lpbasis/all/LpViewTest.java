package io.lpbasis.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each solver's view of an LP file, forwards and backwards. */
class LpViewTest {
    private final List<String> warnings = new ArrayList<>();
    private final Bas bas = Bas.load().withWarnings(warning -> warnings.add(warning.message()));

    /** A semicolon stands for a line end. */
    private Model model(String text) throws IOException {
        return bas.readModel(Input.ofString(("min;" + text + ";end").replace(';', '\n'), "in.lp"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clp    | x + y;st;a: x >= 1;y >= 1           | XL y cons1",
                "clp    | x1 + x0 + z[1];st;a: x1 >= 1;b: x0 >= 1 | XL x1 b",
                "clp    | x + y;st;a[1]: x >= 1;b: y >= 1     | XL y cons1",
                "clp    | x + y;st;b: x >= 1;obj: y >= 1      | XL y cons1",
                "soplex | x + y;st;a: x >= 1;y >= 1           | XL y C2",
                "qsopt  | x + y;st;a: x >= 1;y >= 1           | XL y c2",
                "highs  | x + y;st;a: x >= 1;y >= 1           | HiGHS_R1 0",
                "highs  | x + y;st;HiGHS_R1: x >= 1;y >= 1    | r1 0"
            })
    void theSecondColumnAndRowGoByTheSolversNames(String format, String text, String expected) throws IOException {
        Model model = model(text);
        Basis basis = Basis.builder()
                .column(model.nameAt(Axis.COLUMN, 1).toString(), Status.BASIC)
                .row(model.nameAt(Axis.ROW, 1).toString(), Status.LOWER)
                .build();
        String file = bas.withModel(model).writeString(basis, format);
        assertThat(file.replaceAll(" +", " ")).contains(expected + "\n");
        Basis back = bas.withModel(model).read(Input.ofString(file, "in").withFormat(format));
        assertThat(bas.compare(basis, back)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNameThatOnlyHighsMakesUpIsUnderstoodInADocument() throws IOException {
        Basis read = bas.withModel(model("x;st;x >= 1")).read(Input.ofString("rows: {HiGHS_R0: lower}", "in.yaml"));
        assertThat(read.rows()).containsOnlyKeys("c1");
    }

    @Test
    void lpSolveFindsAnUnlabelledRowOnlyAmongAsManyAsThereAreColumns() throws IOException {
        Bas with = bas.withModel(bas.readModel(Input.ofString("max: x; x + x <= 8; x + x <= 6;", "in.lp")));
        Basis.Builder basis = Basis.builder().column("x", Status.BASIC);
        assertThat(with.writeString(basis.row("R1", Status.UPPER).build(), "lp_solve"))
                .contains("R1");
        Basis late = basis.remove(Axis.ROW, "R1").row("R2", Status.UPPER).build();
        assertThatThrownBy(() -> with.writeString(late, "lp_solve")).hasMessageContaining("label it");
    }

    @Test
    void soPlexLacksAColumnThatIsOnlyBounded() throws IOException {
        Basis basis = Basis.builder()
                .column("x", Status.UPPER)
                .column("idle", Status.UPPER)
                .build();
        assertThat(bas.withModel(model("x;st;a: x >= 1;bounds;x <= 2;idle <= 4"))
                        .writeString(basis, "soplex"))
                .contains("UL x")
                .doesNotContain("idle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clp    | x;st;a: 1 <= x <= 2   | two sides",
                "clp    | 2*x;st;a: x >= 1      | no blanks",
                "glpk   | x;st;a: x >= 1;bounds;x <= 3;binary;x | a binary column",
                "soplex | x;\\Problem name:;bounds;x <= 3;x free | then called free",
                "highs  | x;st;a: x + 1 >= 2    | constant on the left",
                "highs  | inflow;st;a: inflow >= 2 | 'inflow'",
                "soplex | y.a;st;a: y.a >= 2    | splits at the dot"
            })
    void saysWhereTheTargetMisreadsTheModel(String format, String text, String cause) throws IOException {
        Bas with = bas.withModel(model(text));
        with.writeString(Basis.builder().build(), "qsopt");
        assertThat(warnings).isEmpty();
        with.writeString(Basis.builder().build(), format);
        assertThat(warnings).singleElement().asString().contains(format + " is known to misread", cause);
    }
}
