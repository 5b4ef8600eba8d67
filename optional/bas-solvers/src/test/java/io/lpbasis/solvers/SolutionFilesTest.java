package io.lpbasis.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionFilesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Model MODEL = Model.builder()
            .column("x", 0, 3)
            .column("y", 0, INFINITY)
            .row("cap", -INFINITY, 30)
            .row("lim", -INFINITY, 10)
            .row("more", -INFINITY, 100)
            .build();

    private static final String HIGHS = """
            Model status
            Optimal

            # Primal solution values
            Feasible
            Objective 23
            # Columns 2
            x 3
            y 7
            # Rows 3
            cap 7
            lim 10
            more 10

            # Basis
            HiGHS_basis_file v2
            Valid
            # Columns 2
            x 2
            y 1
            # Rows 3
            cap 1
            lim 2
            more 1
            """;

    private static final String CPLEX = """
            <CPLEXSolution version="1.2">
             <header problemName="shop"/>
             <linearConstraints>
              <constraint name="cap" index="0" status="BS" slack="23"/>
              <constraint name="lim" index="1" status="LL" slack="0"/>
              <constraint name="more" index="2" status="BS" slack="90"/>
             </linearConstraints>
             <variables>
              <variable name="x" index="0" status="UL" value="3"/>
              <variable name="y" index="1" status="BS" value="7"/>
             </variables>
            </CPLEXSolution>
            """;

    private final List<String> warnings = new ArrayList<>();
    private final Bas bas = Bas.load().withWarnings(warning -> warnings.add(warning.message()));

    private Basis read(String text) throws IOException {
        return bas.withModel(MODEL).read(Input.ofString(text, "in.sol"));
    }

    private static String glpk(String... rows) {
        StringBuilder file = new StringBuilder("s bas " + rows.length + " 2 f f 23\n");
        for (int i = 0; i < rows.length; i++) {
            file.append("i " + (i + 1) + " " + rows[i] + " 0\n");
        }
        return file + "j 1 u 3 0\nj 2 b 7 0\ne o f\n";
    }

    static Stream<String> filesOfOneBasis() {
        return Stream.of(
                HIGHS,
                HIGHS.replaceFirst("(?s)HiGHS_basis.*", "HiGHS v1\nValid\n# Columns 2\n2 1\n# Rows 3\n1 2 1\n"),
                CPLEX,
                "\n<?xml version=\"1.0\"?>" + CPLEX.replace("\n", ""),
                glpk("b 7", "u 10", "b 10"),
                glpk("b 23", "b 7", "u 10", "b 10"),
                glpk("b 7", "u 10", "b 23", "b 10"),
                // With a constant in the objective, no row has its value.
                glpk("b 7", "u 10", "b 10", "b 19"));
    }

    @ParameterizedTest
    @MethodSource("filesOfOneBasis")
    void findsTheBasis(String text) throws IOException {
        Basis basis = read(text);
        assertThat(basis.columns()).isEqualTo(Map.of("x", Status.UPPER, "y", Status.BASIC));
        assertThat(basis.rows()).isEqualTo(Map.of("lim", Status.UPPER));
        assertThat(warnings).isEmpty();
    }

    @Test
    void takesTheValuesOfTheFirstOfSeveralSolutions() throws IOException {
        Basis basis = read("<CPLEXSolutions>" + CPLEX + CPLEX.replace("7", "8") + "</CPLEXSolutions>");
        assertThat(basis.columns().valueOf("y")).hasValue(7);
        assertThat(basis.rows().valueOf("lim")).hasValue(0);
        assertThat(warnings).singleElement().asString().contains("several solutions");
    }

    @Test
    void readsNoDtd() {
        assertThatThrownBy(() ->
                        read("<!DOCTYPE a [<!ENTITY e SYSTEM \"missing.txt\">]>\n" + CPLEX.replace("shop", "&e;")))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining("DOCTYPE");
    }

    @Test
    void namesAFileWithNoBasis() {
        assertThatThrownBy(() -> read(CPLEX.replaceAll("status=\\S+", "")))
                .hasMessageContaining("CPLEX from a MIP or a barrier run, which holds no basis");
        assertThatThrownBy(() -> read(HIGHS.replaceFirst("(?s)# Basis.*", ""))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(HIGHS.replaceFirst("(?s)Valid.*", "None\n")))
                .hasMessageContaining("HiGHS, which holds no basis");
        assertThatThrownBy(() -> read("x 3\ny 7\n")).hasMessageContaining("list of names and values");
    }

    @Test
    void readsATableInJsonWithNoOtherModule() {
        assertThatThrownBy(() -> read("[{\"name\": \"x\", \"value\": 3}, {\"value\": \"many\", \"name\": \"y\"}]"))
                .hasMessageContaining("the value of 'y' is 'many'");
    }

    @Test
    void warnsWhereGlpksValuesContradictTheBounds() throws IOException {
        read(glpk("u 10", "b 7", "b 10").replace("j 1 u 3", "j 1 b 7").replace("j 2 b 7", "j 2 u 3"));
        assertThat(warnings)
                .satisfiesExactly(
                        row -> assertThat(row).contains("row 'cap'", "another order"),
                        column -> assertThat(column).contains("column 'x', and so do 1 more"));
    }

    @Test
    void refusesAnExtraRowThatCannotBeTheObjective() {
        assertThatThrownBy(() -> read(glpk("u 1", "u 2", "b 3", "u 4")))
                .hasMessageContaining("has 4 rows and the model has 3");
    }

    @Test
    void warnsOfAnUndefinedStatus() throws IOException {
        read("c Problem: p\nc Status:     UNDEFINED\nc\n"
                + glpk("b 0", "u 0", "b 0").replace("f f", "u u"));
        assertThat(warnings).singleElement().asString().contains("UNDEFINED");
    }

    @Test
    void status4InAQuadraticModelIsSuperbasic() throws IOException {
        Model model = Model.builder().column("x", 0, 3).trait(Trait.QUADRATIC).build();
        Input file = Input.ofString("HiGHS_basis_file v2\nValid\n# Columns 1\nx 4\n# Rows 0\n", "in");
        assertThat(bas.withModel(model).read(file).columns()).containsEntry("x", Status.SUPERBASIC);
        assertThat(warnings).singleElement().asString().contains("quadratic");
    }

    @Test
    void highsTrimsNamesAndPutsAnUnderscoreForABlank() throws IOException {
        Model model = Model.builder().column("  1", 0, 3).column("a b", 0, 3).build();
        Input file = Input.ofString("HiGHS_basis_file v2\nValid\n# Columns 2\n1 2\na_b 2\n# Rows 0\n", "in");
        assertThat(bas.withModel(model).read(file).columns()).containsOnlyKeys("  1", "a b");
    }
}
