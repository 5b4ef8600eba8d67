package io.lpbasis.all;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Evaluation;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models as solvers and tools export them, with what else those write. In the texts, a caret ends a line. */
class ExportsTest {
    private static final String GUROBI = "\\ LP format - for model browsing.^";
    private static final Map<String, String> MODELS = Map.ofEntries(
            Map.entry("plain", "Max^ 3 x + 2 y^st^ a: x + y <= 4^ b: x <= 3^End"),
            Map.entry(
                    "commented",
                    "# by hand^Max^ 3 x + 2 y^st^ a: x + y <= 4^ # the limit^Bounds^ x <= 3^ All other variables are >= 0.^End"),
            Map.entry(
                    "long",
                    "Maximize: 3 x + 2 y" + "^+ 0 x".repeat(1100) + "^Subject To^ a: x + y <= 4^ b: x <= 3^End"),
            Map.entry("integers", "Max^ 3 x + 2 y^st^ a: x + y <= 4^ b: x <= 3^Integers^ y^End"),
            Map.entry(
                    "pulp",
                    "*SENSE:Maximize^NAME p^ROWS^ N o^ L a^COLUMNS^ x o 3 a 1^ y o 2 a 1^RHS^ R a 4^BOUNDS^ UP B x 3^ENDATA"),
            Map.entry("blanks", GUROBI + "Maximize^ 3 x_1 + 2 y^Subject To^ a_1: x_1 + y <= 4^ b: x_1 <= 3^End"),
            Map.entry("reordered", GUROBI + "Maximize^ 3 x_1 + 2 y^Subject To^ a: x_1 + y + z <= 4^ b: x_1 <= 3^End"),
            Map.entry("repeated", GUROBI + "Maximize^ 3 x + 2 y^Subject To^ a: x + y <= 4^ a: x <= 3^End"),
            Map.entry(
                    "constant",
                    GUROBI
                            + "Maximize^ 3 x + y + Constant^Subject To^ a: x + y <= 4^ b: x <= 3^Bounds^ Constant = 1^End"),
            Map.entry(
                    "no-break",
                    GUROBI
                            + "Maximize^ 3 x\u00a01 + 2 y^Subject To^ a\u00a0a: x\u00a01 + y <= 4^ b: x\u00a01 <= 3^End"),
            Map.entry(
                    "no-break MPS",
                    "NAME^OBJSENSE^ MAX^ROWS^ N o^ L a\u00a0a^ L b^COLUMNS^ x\u00a01 o 3^ x\u00a01 a\u00a0a 1 b 1^ y o 2 a\u00a0a 1^RHS^ R a\u00a0a 4 b 3^ENDATA"),
            Map.entry(
                    "ranged",
                    "Max^ 3 x + 2 y^st^ a: x + y - Rga = 1^ b: x <= 3^ c: y - Rgc = -2^Bounds^ Rga <= 3^ Rgc <= 9^End"),
            Map.entry(
                    "mathprog",
                    "Max^ o: 3 x(a~b) + 2 x_2^st^ r(1): x(a~b) + x_2 - ~r_2 = 1^ b: x(a~b) <= 3^Bounds^ ~r_2 <= 3^End"),
            Map.entry("indexed", "Max^ 2 ymz#1 + 3 x(1)#0^st^ a: x(1)#0 + ymz#1 <= 4^ b: x(1)#0 <= 3^End"),
            Map.entry(
                    "numbered",
                    "NAME^OBJSENSE^ MAX^ROWS^ N o^ L a^ L R0000002^COLUMNS^ C0000001 o 3 a 1^ C0000001 R0000002 1^ y o 2 a 1^RHS^ R a 4 R0000002 3^ENDATA"),
            Map.entry("tight", "Max^ 44 x^st^ a: 4 x <= 1^ b: 1000 x <= 252^End"));

    private final List<String> warnings = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final Bas bas = Bas.load()
            .withCoefficients(true)
            .withHints(hints::add)
            .withWarnings(warning -> warnings.add(warning.message()));

    private static Input input(String text) {
        return Input.ofString(text.replace('^', '\n') + "\n", "run");
    }

    private Model model(String name) throws IOException {
        return bas.readModel(input(MODELS.get(name)));
    }

    private Evaluation evaluate(String model, String file) throws IOException {
        return Analysis.of(bas, model(model)).readAndEvaluate(input(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "commented | x 3^y 1",
                "long | x 3^y 1",
                "pulp | x 3^y 1",
                "blanks | NAME p 2 Variables 2 Constraints^ XL C1(1) c0^ XL C0(2) c1^ENDATA",
                "blanks | # Solution for model p^# Objective value = 11^C0(2) 3^C1(1) 1",
                "blanks | x 1,3^y,1",
                "repeated | NAME p 2 Variables 2 Constraints^ XL y c0^ XL x c1^ENDATA",
                "repeated | {\"SolutionInfo\":{},\"Vars\":[{\"VarName\":\"x\",\"VBasis\":0},{\"VarName\":\"y\",\"VBasis\":0}],"
                        + "\"Constrs\":[{\"ConstrName\":\"a\",\"CBasis\":-1},{\"ConstrName\":\"a\",\"CBasis\":-1}]}",
                "constant | # Solution for model p^# Objective value = 11^x 3^y 1",
                "no-break | NAME p 2 Variables 2 Constraints^ XL y a\u00a0a^ XL x\u00a01 b^ENDATA",
                "no-break MPS | # Solution for model p^x\u00a01 3^y 1",
                "ranged | x 3^y 1",
                "ranged | NAME          p  Iterations 1  Rows 3  Cols 2^ XU y a^ XL x b^ENDATA",
                "ranged | NAME          p  Iterations 1  Rows 3  Cols 4^ XL y a^ XL x b^ XL Rgc c^ UL Rga^ENDATA",
                "mathprog | Problem: p^Rows: 3^Columns: 2^Objective: o = 11^No. Row name St^-^1 o B 11^2 r[1] NU 4 1 4^3 b NU 3 3"
                        + "^No. Column name St^-^1 x[a-b] B 3 0^2 x['a + b']^B 1 0",
                "tight | # Solution for model p^x 0.25",
                "tight | x,0.25",
                "numbered | Problem: p^Rows: 2^Columns: 2^No. Row name St^-^1 a NU 4^2 limit[one] NU 3^No. Column name St^-^1 send[north] B 3^2 y B 1",
                "plain | Problem Statistics^Rows Section^L 1 a UL 4. .0 2. 4.00000E+00^L 2 b UL 3. .0 1. 3.^Number Column At^C 3 x BS 3. 3. .0^C 4 y BS 1. 2. .0",
                "indexed | <CPLEXSolution><variables><variable name='x[1]' index='0' value='3'/><variable name='y-z' index='1' value='1'/></variables></CPLEXSolution>",
                "blanks | # Objective value = 11^I0(2) 3^C1(1) 1",
                "reordered | Value of objective function: 11^Actual values of the variables:^x_1 3^y 1^Actual values of the constraints:^a 4^b 3",
                "plain | Problem:^Rows: 3^Columns: 2^Objective: 11^No. Row name St^-^1 a NU 4 4^2 b NU 3 3^     3              B 11^No. Column name St^-^1 x B 3 0^2 y B 1 0",
                "plain | Optimal - objective value -11^0 a 4 0^1 b 3 0^0 x 3 3^1 y 1 2",
                "plain | Objective 9^# Columns 2^x 3^y 0^Objective 11^# Columns -2 sparse^x 3 0^y 1 1",
                "plain | Value of objective function: 9^Actual values of the variables:^x 3^y 0"
                        + "^Value of objective function: 11^Actual values of the variables:^x 3^y 1",
                "plain | Primal solution (name, value):^x 9/3^y 1^All other variables are zero.",
            })
    void findsTheOptimum(String model, String file) throws IOException {
        Evaluation result = evaluate(model, file);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.objective()).hasValue(11);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "plain | objective value: 11^x 3 | states the objective 11, but its values give 9.0; bas sets to 0 what it leaves out ('y')",
                "plain | # Solution for model p^# Objective value = 11.001^x 3^y 1 | check that its numbers have not been edited",
                "plain | Optimal - objective value 11^0 x 3 0 | states the objective 11",
                "plain | Objective 11^# Columns -1 sparse^x 3 0 | states the objective 11",
                "plain | s mip 2 2 o 11^j 1 3^j 2 0^e o f | states the objective 11",
                "plain | {\"SolutionInfo\":{\"ObjVal\":11},\"Vars\":[{\"VarName\":\"x\",\"X\":3}]} | states the objective 11",
                "plain | # MIP start^x 3 | lists only integer columns",
                "plain | <CPLEXSolution><header writeLevel='2'/><variables><variable name='x' value='3'/></variables></CPLEXSolution> | lists only integer columns",
                "plain | Unbounded - objective value 0^0 x 0 1 | found no solution (Unbounded)",
                "plain | {\"CoptVersion\":\"8\",\"SolutionInfo\":{\"ObjVal\":11},\"LPSolution\":{\"ColValue\":[1,3]},\"ColBasis\":[1,1],\"RowBasis\":[2,2]} | another order",
                "reordered | # Solution for model p^C0(2) 3^C1(1) 1^C2(1) 0 | an export keeps only in MPS",
                "integers | NAME          p  Iterations 1  Rows 2  Cols 2^ XL x b^ENDATA | under Integers",
                "ranged | NAME          COPTPROB^ XL y a^ XL x b^ENDATA | pass the model as MPS",
            })
    void warnsOfTheCause(String model, String file, String warning) throws IOException {
        Analysis.of(bas, model(model)).bas().read(input(file));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "s mip 2 2 u 0^j 1 0^j 2 0^e o f",
                "c Problem: p^c Status: INFEASIBLE (FINAL)^c^s bas 3 2 u u 0",
                "Problem: p^Rows: 3^Columns: 2^Status: INFEASIBLE (FINAL)^Objective: o = 0",
                "Model status^Infeasible^# Primal solution values^None^# Dual solution values^None",
                "Columns^Index^0 0 inf x^Rows^Index^0 4 inf a^Model status: Infeasible",
                "This problem is infeasible",
                "solution status: infeasible^no solution available",
                "status = UNBOUNDED",
                "No primal information available.",
                "{\"CoptVersion\": \"8\", \"SolutionInfo\": {}}",
            })
    void saysThatARunFoundNothing(String file) {
        assertThatThrownBy(() -> evaluate("plain", file)).hasMessageContaining("found no solution");
    }

    @Test
    void anEmptySlxFileIsNotAnEmptyBasis() {
        assertThatThrownBy(() -> bas.read(Input.ofString("ENDATA\n", "run.slx")))
                .hasMessageContaining("found no solution");
    }

    @Test
    void saysThatItFollowsTheCommentAndThatABasisIsAnotherPoint() throws IOException {
        evaluate("pulp", "objective value: 5.0^x 1^y 1");
        assertThat(warnings).isEmpty();
        assertThat(hints)
                .satisfiesExactly(
                        sense -> assertThat(sense).contains("maximised", "*SENSE"),
                        point -> assertThat(point).contains("the basis stands for another point"));
    }

    @Test
    void aNoBreakSpaceGoesThroughADocumentAndBack() throws IOException {
        String cards = "NAME p 2 Variables 2 Constraints^ XL y a\u00a0a^ XL x\u00a01 b^ENDATA";
        assertThat(bas.read(input(cards)).rows()).containsKey("a\u00a0a");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        bas.withModel(model("no-break"))
                .write(bas.read(input(cards)), Output.to(written).withFormat("gurobi"));
        assertThat(written.toString(UTF_8)).contains("a\u00a0a", "x\u00a01");
    }

    @Test
    void aGuessedEncodingDoesNotStopARepair() throws IOException {
        Input file = bytes("c Zürich\ns bas 2 2 f f 11\ni 1 u 4 2\ni 2 u 3 1\nj 1 b 3 0\nj 2 b 1 0\ne o f\n");
        assertThat(Analysis.of(bas, model("plain"))
                        .repairing(repair -> {})
                        .read(file)
                        .rows())
                .containsOnlyKeys("a", "b");
    }

    @Test
    void saysWhoseABinaryFileIs() {
        Map.of(
                        "Xpress",
                        "mill    " + "\0".repeat(12) + "O" + "\0".repeat(59) + "obj     RHS     BND     \0",
                        "Cbc",
                        "\1\0\0\0\2\0\0\0" + "\0".repeat(56),
                        "AMPL",
                        "\6\0\0\0binary\6\0\0\0",
                        "spreadsheet",
                        "PK\3\4\0\0xl/workbook.xml")
                .forEach((owner, start) ->
                        assertThatThrownBy(() -> bas.read(bytes(start))).hasMessageContaining(owner));
    }

    private static Input bytes(String text) {
        return Input.of(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "run");
    }
}
