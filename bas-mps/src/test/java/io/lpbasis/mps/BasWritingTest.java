package io.lpbasis.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasWritingTest {
    private final BasFiles files = new BasFiles();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NAME\nENDATA\n",
                "*\n* note \nNAME            MARKET VALUES\n LL MY COL\n XU  A         R\n BS B\n SB C\nENDATA\n",
                "NAME          p  Rows 3 Cols 007\nENDATA\n",
                "NAME          : p Iterations 5\n XL größe     maß\nENDATA\n",
                "NAME          p         PUNCH/INSERT\n SB A                            1.5\nENDATA\n",
                "NAME          p         PUNCH/INSERT\n XL A         R\n SB R                           -1.5\nENDATA\n",
                "NAME          p Rows 3 Cols 3 Iters 2\n XL größe   LIM2    \n UL XONE    \nENDATA\n",
                "NAME          p       \n XL ZTHREE         LIM2\nENDATA\n",
                "NAME  soplex.bas\n XL x0             C2\n UL x2\nENDATA\n",
                "NAME    p\n XL XONE LIM2\nENDATA\n",
                "* ENCODING=ISO-8859-1\nNAME          p  Iterations 7  Rows 2  Cols 4\n XL x         c1\n BS x4\nENDATA\n",
                """
                NAME          p  Iterations 2  Rows 2  Cols 2
                 XL x         r                  5.5
                 SC y                              1
                 SR r                              3
                 BR s                            -12
                ENDATA
                """,
                "NAME p 6 Variables 2 Constraints\n XL oil.4     capacity.1\nENDATA\n",
                """
                NAME                                                                         \s
                 LL spare_unit_0                                   0
                 XL theta             cut1                        41           -41
                ENDATA\s
                """
            })
    void aFileComesBackByteForByte(String file) throws IOException {
        assertThat(files.write(files.read(file), "bas")).isEqualTo(file);
    }

    @Test
    void tellsClpToStartFromTheValuesOnlyIfNoneIsMissing() throws IOException {
        Basis.Builder basis =
                Basis.builder().name("p").column("x", Status.UPPER).value(Axis.COLUMN, "x", 3);
        assertThat(files.write(basis.build(), "clp")).contains("VALUES");

        String partial = files.write(
                basis.column("y", Status.BASIC).row("r", Status.LOWER).build(), "clp");
        assertThat(partial).doesNotContain("VALUES");
        assertThat(files.read(partial)).isEqualTo(basis.dialect("clp").build());
    }

    @Test
    void givesClpNoValuesFromBeforeAnEdit() throws IOException {
        Basis saved = files.read("NAME          p       VALUES\n XL x r 7\n UL y _dummy_ 3\nENDATA\n");
        Basis lowered = saved.toBuilder().column("y", Status.LOWER).build();
        Model model = Model.builder()
                .column("x", 0, 9)
                .column("y", 0, 3)
                .row("r", 1, 10)
                .build();
        Bas withModel = files.bas.withModel(model);

        assertThat(files.write(saved, "clp")).contains("VALUES", "7", "3");
        assertThat(files.write(lowered, "clp")).doesNotContain("VALUES", "7", "3");
        assertThat(BasFiles.write(
                        withModel, saved.toBuilder().row("r", Status.UPPER).build(), "clp"))
                .doesNotContain("VALUES", "7");
        assertThat(BasFiles.write(withModel.withFull(true), lowered, "bas")).contains("7", " LL y\n");
        assertThat(withModel.apply(lowered, model).columns().valueAt(1)).hasValue(3);
    }

    @Test
    void cplexNeedsEveryValueOfASuperbasicBasis() throws IOException {
        Basis stopped = files.read("NAME p  Iterations 2  Rows 2  Cols 2\n XL x r 5\n UL y\n SC y 1\n SR r\nENDATA\n");

        assertThat(stopped.columns() + " " + stopped.rows()).isEqualTo("{x=basic, y=superbasic} {r=lower}");
        assertThat(files.warnings).singleElement().asString().contains("no value, so it is ignored");
        assertThatThrownBy(() -> files.write(stopped, "cplex")).hasMessageContaining("a value for every basic");
    }

    @Test
    void neverDeclaresAnUntrueEncoding() throws IOException {
        Basis basis = Basis.builder()
                .comments(List.of(" ENCODING=ISO-8859-1"))
                .column("café", Status.UPPER)
                .build();
        assertThat(files.write(basis, "cplex")).startsWith("* ENCODING=UTF-8\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p Rows 3 Cols 3 Iters 2", "soplex.bas", "p  VALUES", "p Rows 3"})
    void dropsANameThatWouldPassForSomethingElse(String name) throws IOException {
        assertThat(files.write(Basis.builder().name(name).build(), "bas")).isEqualTo("NAME\nENDATA\n");
        assertThat(files.hints).singleElement().asString().contains("dropped");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "bas|MY COL|a_long_name|only fixed columns allow",
                "bas|A |R|ends in a blank",
                "bas|A|     R|five blanks",
                "cplex|MY COL|R|has a blank",
                "lp_solve|größere|R|longer than the 8",
                "clp| |R|which is not unique"
            })
    void refusesANameThatWouldNotReadBack(String format, String column, String row, String reason) {
        Basis basis = Basis.builder()
                .rowSides(files.bas.codec(format).rowSides())
                .column(column, Status.BASIC)
                .row(row, Status.LOWER)
                .build();
        assertThatThrownBy(() -> files.write(basis, format))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp_solve", "soplex", "qsopt", "copt"})
    void refusesCodesThatTheSolverDoesNotRead(String format) {
        for (Status status : List.of(Status.BASIC, Status.SUPERBASIC)) {
            Basis basis = Basis.builder().column("x", status).build();
            assertThatThrownBy(() -> files.write(basis, format)).hasMessageContaining("cannot hold");
        }
    }

    @Test
    void numbersARowThatLpSolveWouldTakeForAColumn() throws IOException {
        Model model = files.model("ROWS\n L R2\n L a\n L b\nCOLUMNS\n a a 1\n b b 1\nENDATA");
        Bas bas = files.bas.withModel(model);
        Basis basis =
                Basis.builder().column("b", Status.BASIC).row("a", Status.UPPER).build();
        String file = BasFiles.write(bas, basis, "lp_solve");
        assertThat(file).contains(" XL b         C2");
        assertThat(bas.compare(basis, files.read(file))).isEmpty();

        Basis pastTheColumns =
                Basis.builder().column("a", Status.BASIC).row("b", Status.UPPER).build();
        assertThatThrownBy(() -> BasFiles.write(bas, pastTheColumns, "lp_solve"))
                .hasMessageContaining("no other way");
    }

    @Test
    void warnsIfAnExactMatchMayBeACutName() throws IOException {
        Model model = files.model("ROWS\n N c\nCOLUMNS\n flow_t10 c 1\n flow_t100 c 1\nENDATA");
        files.bas.apply(files.read("NAME p Rows 0 Cols 2 Iters 1\n LL flow_t10\nENDATA"), model);
        assertThat(files.warnings).singleElement().asString().contains("also writes a longer name that way");
    }

    @Test
    void matchesNamesAsTheSolverRespelledThem() throws IOException {
        Model model = files.model(
                "ROWS\n L demand_winter\nCOLUMNS\n wind_north demand_winter 1\n wind_north2 demand_winter 1\n"
                        + " coal_winter demand_winter 1\nENDATA");
        Basis expected = Basis.builder()
                .column("coal_winter", Status.BASIC)
                .row("demand_winter", Status.UPPER)
                .build();
        Bas bas = files.bas.withModel(model);
        assertThat(bas.compare(expected, files.read("NAME p Rows 1 Cols 3 Iters 1\n XL coal_win demand_w\nENDATA")))
                .isEmpty();
        assertThat(files.warnings).isEmpty();
        assertThat(bas.compare(expected, files.read("NAME  soplex.bas\n XU x2 C0\nENDATA")))
                .isEmpty();
        assertThat(files.warnings).singleElement().asString().contains("by position");
        assertThatThrownBy(() -> bas.apply(files.read("NAME p Rows 1 Cols 3 Iters 1\n UL wind_nor\nENDATA"), model))
                .hasMessageContaining("could be 'wind_north' or 'wind_north2'");
        assertThatThrownBy(() -> bas.apply(files.read("NAME\n UL coal_win\nENDATA"), model))
                .hasMessageContaining("no column 'coal_win'");
    }

    @ParameterizedTest
    @CsvSource({"cplex, XU x r", "xpress, XL x r", "copt, XL x r", "gurobi, XL x r"})
    void writesARangedRowAtItsUpperEndAsTheSolverDoes(String format, String card) throws IOException {
        Model model = files.model("ROWS\n L r\nCOLUMNS\n x r 1\nRANGES\n r 2\nENDATA");
        Basis basis =
                Basis.builder().column("x", Status.BASIC).row("r", Status.UPPER).build();
        assertThat(BasFiles.write(files.bas.withModel(model), basis, format)
                        .lines()
                        .skip(1)
                        .map(line -> line.strip().replaceAll(" +", " ")))
                .containsExactly(card, "ENDATA");
        assertThat(files.warnings).isEmpty();
    }
}
