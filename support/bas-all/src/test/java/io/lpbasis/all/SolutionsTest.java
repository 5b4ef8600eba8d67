package io.lpbasis.all;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Repair;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bases from the solution files that solvers wrote for one small model, and from lists that people make. */
class SolutionsTest {
    private static final Path FILES = MODELS.resolve("solutions");
    private static final String LIST = "x 3\ny 5\nz 2\nw 2.333333\nu 1\n";

    private final List<String> warnings = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final Bas plain =
            Bas.load().withWarnings(warning -> warnings.add(warning.message())).withHints(hints::add);
    private final Model model = plain.readModel(MODELS.resolve("commercial/band.mps"));
    private final Bas bas = Analysis.of(plain, model).bas();

    SolutionsTest() throws IOException {}

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            return files.sorted().toList();
        }
    }

    private Basis read(String text) throws IOException {
        return bas.read(Input.ofString(text, "run"));
    }

    private static void assertIsTheOptimum(Basis basis) {
        assertThat(basis.columns()).hasToString("{x=upper, y=basic, z=basic, w=basic}");
        assertThat(basis.rows()).hasToString("{lim=upper, need=lower, band=lower}");
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachGivesTheOptimalBasis(Path file) throws IOException {
        assertIsTheOptimum(read(Files.readString(file)));
        assertThat(warnings).isEmpty();
        assertThat(hints).allMatch(hint -> hint.contains("a basis is made from its values, and is optimal"));
    }

    /** Names keep their case, and so do the keys of JSON and XML. */
    @ParameterizedTest
    @MethodSource("files")
    void blankLinesAndLetterCaseDoNotMatter(Path file) throws IOException {
        String text = Files.readString(file).replace("\n", "\n\n");
        assertIsTheOptimum(read(
                text.matches("(?s)[{<].*")
                        ? text
                        : text.toLowerCase(Locale.ROOT).replace("mps_rg", "MPS_Rg")));
        assertThat(warnings).isEmpty();
    }

    /** Cutting a number short leaves another number, so a format with no end mark is cut at its line ends. */
    @ParameterizedTest
    @MethodSource("files")
    void aFileThatIsCutShortGivesNoOtherBasisInSilence(Path file) throws IOException {
        String text = Files.readString(file);
        boolean anywhere = bas.formatOf(Input.of(file)).hasEndMark();
        for (int length = 0; length < text.length(); length++) {
            if (anywhere || text.charAt(length) == '\n') {
                Report report = bas.withStrict(true).check(Input.ofString(text.substring(0, length), "run"));
                if (report.passed()) {
                    assertIsTheOptimum(report.basis().orElseThrow().patch());
                }
            }
        }
    }

    static Stream<String> lists() {
        return Stream.of(
                LIST,
                "Variable\tValue\n" + LIST.replace(' ', '\t'),
                "name\tvalue\n" + LIST.replace(' ', '\t'),
                "Name , Value\n" + LIST.replace(' ', ','),
                "name,value\n" + LIST.replace(' ', ',') + ",\n",
                LIST.replaceAll("(\\w) (.*)", "\"$1\", \"$2\""),
                "sep=;\nName;Wert\n" + LIST.replace(' ', ';').replace('.', ','),
                LIST.replace("2.333333", "2.33"),
                "solution status: optimal solution found\nobjective value: -17.7\n"
                        + LIST.replace("\n", " \t(obj:1)\n"),
                "\nPrimal solution (name, value):\n" + LIST + "All other variables are zero (within 1.0e-16).\n",
                "Optimal - objective value -17.7\n0 x 3 -3\n** 1 y 5 0\n**2 z 2 0\n3 w 2.3333333 0\n4 u 1 1\n");
    }

    @ParameterizedTest
    @MethodSource("lists")
    void aListGivesItToo(String text) throws IOException {
        assertIsTheOptimum(read(text));
        assertThat(warnings).isEmpty();
        assertThatThrownBy(() -> plain.read(Input.ofString(text, "run")))
                .hasMessageContainingAll("holds no basis", "Bas.withModel");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x 3;y nan | 'nan' is not a finite number",
                "x 3;y 5;x 3 | column 'x' is given twice",
                "wheat 1;rye 2;maize 3 | almost no name matches",
                "# Solution for model p;x 3;y 5 | lacks 4 of the model's columns",
                "Solver: optimal;Options;3;1 | solution file of AMPL",
                "Dear reader,;see page 12 | not a basis in a known format",
                "see page 11;see page 12 | not a basis in a known format",
                "colums:;  x: basic;version: 1 | unknown key 'colums'",
                "p lp min 1 1 1;i 1 f | glpsol --glp FILE",
                "1 1;2 2 3.5;1 7 0;3 7 0.5 | GLPK wrote it before version 4.58",
                "1 1;5 3.5;7;7 | GLPK wrote it before version 4.58",
            })
    void refusesWithTheCause(String text, String error) {
        assertThatThrownBy(() -> read(text.replace(';', '\n')))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(error);
    }

    @Test
    void anInfeasiblePointIsToldByItsWorstRow() throws IOException {
        assertThat(read(LIST.replace("z 2", "z 9").replace("x 3", "x 4")).surplus())
                .isZero();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("row 'lim' is at 18.0, past its bound of 10.0, the worst of 2");
    }

    @Test
    void aMistypedFirstEntryIsNotAHeader() {
        assertThatThrownBy(() -> read("f 0x\n" + LIST))
                .hasMessageContaining("run:1:3: error: the value of 'f' is '0x'");
    }

    @Test
    void saysWhenTheBasisStandsForAnotherPoint() throws IOException {
        read(LIST);
        read("x 2.5\ny 4.5\nz 2.25\nw 2.25\nu 1.5\nf 0.5\n");
        assertThat(hints)
                .extracting(hint -> hint.contains("not a vertex, so the basis stands for another point"))
                .containsExactly(false, true);
    }

    @Test
    void aSolutionFileIsNotReplacedWithItsBasis(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("run.sol"), LIST);
        assertThatThrownBy(() -> Analysis.of(plain, model).bas().convert(file, file))
                .hasMessageContaining("would be lost");
        assertThat(file).hasContent(LIST);
    }

    @ParameterizedTest
    @CsvSource({"band                 3, band                 4", "x                    3, x                    2"})
    void aModelThatChangesBeforeItsSecondReadIsNoticed(String before, String after, @TempDir Path folder)
            throws IOException {
        String text = Files.readString(MODELS.resolve("commercial/band.mps"));
        Path file = Files.writeString(folder.resolve("band.mps"), text);
        Bas deriving = Analysis.of(plain, plain.readModel(file)).bas();

        Files.writeString(file, text);
        assertIsTheOptimum(deriving.read(Input.ofString(LIST, "run")));

        Files.writeString(file, text.replaceFirst(before, after));
        assertThatThrownBy(() -> deriving.read(Input.ofString(LIST, "run")))
                .hasMessageContaining("the model's file has changed");
    }

    @ParameterizedTest
    @CsvSource({"solutions/cbc.sol, true", "ranged.soplex.bas, false", "missing.sol, false"})
    void aModelKeepsItsCoefficientsAtOnceOnlyForASolutionFile(String basis, boolean kept) throws IOException {
        Model read =
                plain.readModelFor(Input.of(MODELS.resolve("commercial/band.mps")), Input.of(MODELS.resolve(basis)));

        assertThat(read.coefficients().isPresent()).isEqualTo(kept);
    }

    @Test
    void aModelThatCannotBeReadAgainKeepsItsCoefficients() throws IOException {
        Input piped = Input.ofString(Files.readString(MODELS.resolve("commercial/band.mps")), "band.mps");

        assertThat(plain.readModelFor(piped, Input.ofString(LIST, "run")).coefficients())
                .isPresent();
    }

    @Test
    void aModelThatIsReadForASolutionGivesNoWarningAboutItsObjective(@TempDir Path folder) throws IOException {
        Path senseless = Files.writeString(folder.resolve("model.lp"), "x + y;\nlim: x + y <= 4;\n");

        plain.readModelFor(Input.of(senseless), Input.of(FILES.resolve("cbc.sol")));
        assertThat(warnings).isEmpty();

        plain.withCoefficients(true).readModel(senseless);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aRepairCountsWhatTheFileHolds() throws IOException {
        List<Repair> repairs = new ArrayList<>();
        Bas repairing = analysis().repairing(repairs::add);

        assertIsTheOptimum(repairing.read(Input.ofString(LIST + "gone 4\n", "run")));
        repairing.read(Input.ofString("# Solution for model\nx 3\ny 5\nz 2\ngone 4\n", "run"));

        assertThat(repairs.get(0).dropped(Axis.COLUMN)).containsExactly("gone");
        assertThat(repairs.get(0).changes()).isEmpty();
        assertThat(repairs)
                .map(Repair::toString)
                .containsExactly(
                        "kept the values of 5 of 6 columns; dropped 1 column and 0 rows",
                        "kept the values of 3 of 4 columns; dropped 1 column and 0 rows; added 3 columns");
    }

    /** A dense matrix has no singletons, so each elimination reports its progress up to 1. */
    @Test
    void aVertexIsFactorisedOnce() throws IOException {
        Model.Builder dense = Model.builder()
                .column("x", 0, 9)
                .column("y", 0, 9)
                .row("r", 3, 3)
                .row("s", 4, 4);
        dense.coefficient(0, 0, 1).coefficient(0, 1, 2).coefficient(1, 0, 3).coefficient(1, 1, 1);
        List<Double> shares = new ArrayList<>();
        Analysis analysis = Analysis.of(plain, dense.build()).withProgress(shares::add);
        Input values = Input.ofString("x 1\ny 1\n", "run");

        analysis.repairing(done -> {}).read(values);
        assertThat(analysis.readAndEvaluate(values).isOptimal()).isTrue();
        assertThat(analysis.bas().check(values).passed()).isTrue();

        assertThat(shares).filteredOn(share -> share == 1).hasSize(3);
    }

    private Analysis analysis() throws IOException {
        return Analysis.of(plain, plain.withCoefficients(true).readModel(MODELS.resolve("commercial/band.mps")));
    }
}
