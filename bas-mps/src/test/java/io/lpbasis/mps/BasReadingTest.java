package io.lpbasis.mps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasReadingTest {
    private static final String CLEAN = """
            NAME          TESTPROB Iterations 0 Rows 3 Cols 3
             XL ZTHREE    LIM2
             UL XONE
            ENDATA
            """;

    private final BasFiles files = new BasFiles();

    static Stream<String> harmlessChanges() {
        return Stream.of(
                CLEAN.replaceAll(" +", " "),
                CLEAN.replace("\n ", "\n"),
                CLEAN.replaceAll("\n (..) ", "\n$1  "),
                CLEAN.indent(4),
                CLEAN.replaceAll("(?m)^(?=.)", "\t"),
                CLEAN.replaceAll(" +", "\t"),
                CLEAN.replace(' ', '\u00a0'),
                "\n" + CLEAN.replace("\n", "\n \n"),
                CLEAN.replace("\n", "       \n"),
                padded(CLEAN, 78),
                padded(CLEAN, 80),
                CLEAN.replace("NAME", "name").replace("XL", "xl").replace("ENDATA", "EndData"),
                CLEAN.replace("UL XONE", "UL           XONE"),
                CLEAN.replace("UL XONE", "UL XONE      ignored"),
                CLEAN.replace("    LIM2", "         LIM2"));
    }

    private static String padded(String text, int width) {
        return text.lines()
                .map(line -> line + " ".repeat(width - line.length()) + "\n")
                .collect(joining());
    }

    @ParameterizedTest
    @MethodSource("harmlessChanges")
    void readsAsTheCleanFile(String text) throws IOException {
        assertThat(files.read(text)).isEqualTo(files.read(CLEAN));
        assertThat(files.warnings).isEmpty();
    }

    static Stream<String> changesThatEarnAWarning() {
        return Stream.of(
                "The March plan\n" + CLEAN,
                "Name of the run: March\n" + CLEAN,
                "Minimize the cost\n" + CLEAN,
                "BS thesis, run 4\n" + CLEAN,
                CLEAN.replace(" UL XONE\n", " UL XONE\n XL ZTHREE    LIM2\n"),
                CLEAN + "Saved on Monday\n",
                CLEAN.replace("ENDATA", "ENDATA now"),
                CLEAN + CLEAN);
    }

    @ParameterizedTest
    @MethodSource("changesThatEarnAWarning")
    void readsAsTheCleanFileWithAWarning(String text) throws IOException {
        assertThat(files.read(text)).isEqualTo(files.read(CLEAN));
        assertThat(files.warnings).hasSize(1);
    }

    @Test
    void needsNoNameCard() throws IOException {
        assertThat(files.read(" UL A\nENDATA"))
                .isEqualTo(Basis.builder().column("A", Status.UPPER).build());
    }

    @Test
    void keepsACommentsPaddingUnlessTheWholeFileIsPadded() throws IOException {
        assertThat(files.read("* note  \n" + CLEAN).comments()).containsExactly(" note  ");
        assertThat(files.read(padded("* note\n" + CLEAN, 80)).comments()).containsExactly(" note");
    }

    @Test
    void decidesTheLayoutForTheWholeFile() throws IOException {
        String start = "NAME\n UL  A\n XL B          R\n";
        assertThat(files.read(start + "ENDATA").columns()).containsOnlyKeys(" A", "B");
        Basis free = files.read(start + " UL C\n".replace("C", "a_long_name") + "ENDATA");
        assertThat(free.columns()).containsOnlyKeys("A", "B", "a_long_name");
        assertThat(free.rows()).containsOnlyKeys("R");
    }

    @Test
    void takesTheUsersWordForTheLayout() throws IOException {
        Input padded = Input.ofString("NAME\n XL A              R\nENDATA", "in");
        assertThat(files.bas.read(padded.withLayout(Layout.FIXED)).rows()).containsOnlyKeys("     R");
        Input typed = Input.ofString("NAME\n UL x 4\nENDATA", "in");
        assertThat(files.bas.read(typed.withLayout(Layout.FREE)).columns().valueOf("x"))
                .hasValue(4);
    }

    @Test
    void findsTheFixedColumnsByCharactersOrByBytes() throws IOException {
        assertThat(files.read("NAME\n XL MAß 1     MY ROW\nENDATA").rows()).containsOnlyKeys("MY ROW");
        assertThat(files.read("NAME\n XL MAß 1    MY ROW\nENDATA").rows()).containsOnlyKeys("MY ROW");
    }

    @Test
    void findsTheDialectBelowAnyAmountOfComments() throws IOException {
        Basis basis = files.read("* a remark\n".repeat(50_000) + "NAME p Rows 1 Cols 1 Iters 1\n XL a b\nENDATA");
        assertThat(basis.rowSides()).isEqualTo(RowSides.RHS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3,5|3.5", "1.0D+02|100", "-.5d-1|-0.05", "+4.|4", "1e3|1000"})
    void readsNumbersAsPeopleAndFortranWriteThem(String text, double value) throws IOException {
        assertThat(files.read("NAME\n XL a b " + text + "\nENDATA").columns().valueOf("a"))
                .hasValue(value);
        assertThat(files.warnings).hasSize(text.contains(",") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1f", "0x1p3", "NaN", "Infinity", "1e999", "1,000.5", "1e", "-", "."})
    void refusesWhatIsNoFiniteNumber(String text) {
        assertThatThrownBy(() -> files.read("NAME\n XL a b " + text + "\nENDATA"))
                .hasMessageStartingWith("in.bas:2:9: error");
    }

    @Test
    void decodesClpsIeeeNumbers() throws IOException {
        Basis basis = files.read("NAME          p       FREEIEEE\n XL a b g04000000000\n XL c d V*bpC9pC9qC9\nENDATA");
        assertThat(basis.columns().valueOf("a")).hasValue(4);
        assertThat(basis.columns().valueOf("c")).hasValue(-0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "Rows 1 Cols 1 Iters 1, lp_solve",
        "' Iterations 1  Rows 1  Cols 1', cplex",
        "1 Variables 1 Constraints, gurobi"
    })
    void aNoteAfterTheCountsDoesNotHideTheRowSides(String counts, String dialect) throws IOException {
        Basis basis = files.read("NAME p " + counts + " on Monday\nENDATA");
        assertThat(basis.dialect()).hasValue(dialect);
        assertThat(basis.name()).hasValue("p on Monday");
    }

    @Test
    void warnsIfANumberInANameMayBeAValue() throws IOException {
        assertThat(files.read("NAME          t\n UL x 4\nENDATA").columns()).containsOnlyKeys("x 4");
        assertThat(files.warnings).isEmpty();
        assertThat(files.read("NAME t\n UL x 4\nENDATA").columns()).containsOnlyKeys("x 4");
        assertThat(files.warnings).singleElement().asString().contains("Input.withLayout(Layout.FREE)");
    }

    @Test
    void warnsIfOnlyTheExtensionIsADialects() throws IOException {
        files.bas.read(Input.ofString(CLEAN, "trimmed.bss"));
        assertThat(files.warnings).singleElement().asString().contains("Input.withFormat(\"xpress\")");
    }

    @Test
    void aBsCardIsNoRepeatOfAnXCard() {
        assertThatThrownBy(() -> files.read("NAME\n XL a b\n BS a\nENDATA")).hasMessageContaining("already has a card");
    }

    @Test
    void twoEqualCardsOfLpSolveMayBeTwoCutNames() {
        assertThatThrownBy(() -> files.read("NAME p Rows 1 Cols 2 Iters 1\n UL generato\n UL generato\nENDATA"))
                .hasMessageContaining("cuts names to 8 characters");
    }

    private static final String BANDED =
            "ROWS\n N cost\n L a\n G band\nCOLUMNS\n a a 1\n b band 1\nRANGES\n band 3\nENDATA";

    @Test
    void minosHasItsRowSidesReversedAndSbForARow() throws IOException {
        Basis basis = files.read(
                "NAME          p         PUNCH/INSERT\n XL a r\n XU b s\n XL c t\n SB d 1\n SB t -2\nENDATA");
        assertThat(basis.dialect()).hasValue("minos");
        assertThat(basis.rows()).isEqualTo(Map.of("r", Status.UPPER, "s", Status.LOWER, "t", Status.SUPERBASIC));
        assertThat(basis.columns()).containsOnlyKeys("a", "b", "c", "d");
    }

    @Test
    void aDumpOfMinosIsReadWithTheModel() throws IOException {
        String dump =
                "NAME          p            DUMP/LOAD\n LL a\n BS b\n BS cost\n BS a\n LL band                 -3\nENDATA";
        assertThatThrownBy(() -> files.read(dump)).hasMessageContaining("Bas.withModel");
        Basis basis = files.bas.withModel(files.model(BANDED)).withFull(true).read(Input.ofString(dump, "in"));
        assertThat(basis.columns()).isEqualTo(Map.of("a", Status.LOWER, "b", Status.BASIC));
        assertThat(basis.rows()).isEqualTo(Map.of("a", Status.BASIC, "band", Status.UPPER));
        assertThat(files.warnings).isEmpty();
    }

    @Test
    void theKeywordOfMinosIsReadInAnyCase() throws IOException {
        assertThat(files.read("NAME          p  punch/insert\n XL b         band\nENDATA")
                        .rows())
                .containsEntry("band", Status.UPPER);
    }

    @Test
    void aPunchFileThatWasStoredAsStandardBasHasMinosSides() throws IOException {
        Basis stored = Basis.builder()
                .name("p         PUNCH/INSERT")
                .column("b", Status.BASIC)
                .row("band", Status.LOWER)
                .build();
        assertThat(files.bas.apply(stored, files.model(BANDED)).rows()).containsEntry("band", Status.UPPER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p         ITN      2    OPTIMAL SOLN;OBJ=COST     RHS=RHS  M= 4 N= 3;3333010|NEW BASIS file of MINOS",
                "FLAGS              4,           6;1223233311|Xpress's compact form"
            })
    void namesAFileThatHoldsNoBasis(String text, String message) {
        assertThatThrownBy(() -> files.read(text.replace(';', '\n'))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NAME\n UL a 1.0\nENDATA\n", "NAME\n UL        a\nENDATA\n"})
    void theModelDecidesBetweenTheLayouts(String text) throws IOException {
        Model model = Model.builder().column("a", 0, 1).build();

        assertThat(files.bas.withModel(model).read(Input.ofString(text, "in")).columns())
                .hasToString("{a=upper}");
        assertThatThrownBy(() -> files.bas.apply(files.read(text), model)).hasMessageContaining("Layout.FREE");
    }
}
