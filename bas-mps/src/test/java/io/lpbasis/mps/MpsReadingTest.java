package io.lpbasis.mps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadingTest {
    private static final String FIXED = """
            * Every section, and blanks in names
            NAME          WITH BLANKS
            OBJSENSE
                MAX
            ROWS
             N  COST
             L  MY ROW
             G   LEAD
             N  SPARE
             E  EQ
            COLUMNS
                MARKER    'MARKER'                 'INTORG'
                MY COL    COST                 1   MY ROW               1
                MARKER    'MARKER'                 'INTEND'
                Y          LEAD                1   $ a comment
            RHS
                RHS 1     MY ROW              10   COST                 5
                           LEAD                2
            RANGES
                RNG       MY ROW              -3   EQ                  -1
            BOUNDS
             UP           Y                    4
            SOS
             S1 SOS       s1                   1
                Y         1
            QCMATRIX   EQ
                Y         Y                    1
            INDICATORS
             IF EQ        MY COL               1
            ENDATA
            """;

    private final BasFiles files = new BasFiles();

    private static List<String> outline(Model model) {
        List<String> outline = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            for (int i = 0; i < model.size(axis); i++) {
                outline.add((model.nameAt(axis, i) + "|" + model.lower(axis, i) + "|" + model.upper(axis, i))
                        .replace(".0", "")
                        .replace("Infinity", "inf"));
            }
        }
        return outline;
    }

    @Test
    void readsAFixedModel() throws IOException {
        List<String> expected = List.of("MY COL|0|1", "Y|0|4", "MY ROW|7|10", " LEAD|2|inf", "EQ|-1|0");
        assertThat(outline(files.model(FIXED))).isEqualTo(expected);
        assertThat(outline(files.model(FIXED.indent(2).replace("\n", "\r\n\r\n"))))
                .isEqualTo(expected);
        assertThat(files.warnings).isEmpty();
    }

    @Test
    void readsAFreeModelHoweverItIsLinedUp() throws IOException {
        String free =
                "name p\nOBJSENSE MAX\nrows\n N   obj\n l   r\nCOLUMNS\nx obj 1 r 1\n\tRHS\tr\t2\nRHS\nRHS r 1D1\nENDATA";
        assertThat(outline(files.model(free))).containsExactly("x|0|inf", "RHS|0|inf", "r|-inf|10");
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UP b x 4, 0|4", "LO x -1; PL x, -1|inf", "FX b x 2, 2|2", "FR b x, -inf|inf", "FR x, -inf|inf",
                "MI b x, -inf|inf",
        "PL b x 0, 0|inf", "BV x 1, 0|1", "LI b x 2, 2|inf", "UI b x 3, 0|3", "SC b x 5, 0|5", "SC b x, 0|inf",
        "SI b x 5, 0|5", "UP b x 1e30, 0|inf", "LO b x -Infinity, -inf|inf", "UP b x -1; LO b x -2, -2|-1"
    })
    void readsEveryTypeOfBound(String bounds, String expected) throws IOException {
        for (String marker : List.of("", " m 'MARKER' 'INTORG'\n")) {
            Model model = files.model(
                    "ROWS\n N c\nCOLUMNS\n" + marker + " x c 1\nBOUNDS\n " + bounds.replace(';', '\n') + "\nENDATA");
            assertThat(outline(model)).containsExactly("x|" + expected);
        }
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "BOUNDS; UP b x -1, x|-inf|-1, negative upper bound",
        "BOUNDS; UP b x 1; UP other x 2, x|0|1, only the first set",
        "BUONDS; UP b x 1, x|0|inf, unknown section"
    })
    void saysWhatItAssumes(String rest, String expected, String warning) throws IOException {
        assertThat(outline(files.model("ROWS\n N c\nCOLUMNS\n x c 1\n" + rest.replace(';', '\n') + "\nENDATA")))
                .containsExactly(expected);
        assertThat(files.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "ROWS; L r; G r, in.mps:3:4: error: row 'r' is given twice",
        "ROWS; Q r, in.mps:2:2: error: unknown kind",
        "ROWS; L r;COLUMNS; x r one, in.mps:4:6: error: 'one' is not a number",
        "ROWS; L r;COLUMNS; x r, in.mps:4:5: error: this line has 2 fields",
        "ROWS; L r;RHS; b s 1, in.mps:4:4: error: row 's' is not in ROWS",
        "ROWS; L r;COLUMNS; x s 1, in.mps:4:4: error: row 's' is not in ROWS",
        "ROWS; L r;BOUNDS; XX b x 1, in.mps:4:2: error: unknown type",
        "NAME; UL x, in.mps: error: this is a basis"
    })
    void refusesWithAPlace(String text, String message) {
        assertThatThrownBy(() -> files.model(text.replace(';', '\n') + "\nENDATA"))
                .hasMessageStartingWith(message);
    }

    @Test
    void liRemovesAnIntegerColumnsImpliedBound() throws IOException {
        Model model = files.model("ROWS\n N c\nCOLUMNS\n m 'MARKER' 'INTORG'\n x c 1\nBOUNDS\n LI b x 0\nENDATA");
        assertThat(model.lower(Axis.COLUMN, 0)).isZero();
        assertThat(model.upper(Axis.COLUMN, 0)).isInfinite();
    }

    @Test
    void anIntegerColumnWithOnlyALowerBoundMayStillBeAt1() throws IOException {
        Model model = files.model("ROWS\n N c\nCOLUMNS\n m 'MARKER' 'INTORG'\n x c 1\nBOUNDS\n LO b x 0\nENDATA");
        Basis basis = files.read(" UL x\nENDATA");
        assertThat(files.bas.apply(basis, model).columns()).containsEntry("x", Status.UPPER);
        BasFiles.write(files.bas.withModel(model), basis, "lp_solve");
        assertThat(files.warnings).singleElement().asString().contains("lp_solve does not give it");
    }

    private static final String PLAIN = """
            NAME          T
            ROWS
             N  COST
             L  CAP
            COLUMNS
                X         COST                -2   CAP                  1
                Y         COST                -1
                Y         CAP                  1
            RHS
                RHS       CAP                 10
            RANGES
                RNG       CAP                  4
            BOUNDS
             UP BND       X                    4
             MI BND       Y
            ENDATA
            """;

    static Stream<String> otherWaysToWriteIt() {
        String free = PLAIN.replaceAll(" +", " ");
        return Stream.of(
                PLAIN.replaceAll("(?m)(?<=.)$", "   \\$ 2 or 3 units").replace("T   $ 2 or 3 units\nROWS", "T\nROWS"),
                free.replaceAll("(?m)^( .*)$", "$1 \\$note"),
                PLAIN.replace("CAP\n", "CAP $x\n"),
                PLAIN.replace("COLUMNS\n", "COLUMNS\n$ a remark\n    $ CAP is tight\n   * and CAP 2 more\n"),
                PLAIN.replace("    Y         CAP", "              CAP"),
                PLAIN.replace("RNG ", "*RNG").replace("    RHS ", "    $RHS"),
                PLAIN.replace("    T", "    OPF IEEE"),
                PLAIN.replaceAll(" +", "   ").replace("\n   ", "\n    "),
                free.replace("\n ", "\n    ")
                        .replace("    N ", " N   ")
                        .replace("    L ", " L   ")
                        .replaceAll("(?<=\\S) (?=\\S)", "   "));
    }

    @ParameterizedTest
    @MethodSource("otherWaysToWriteIt")
    void readsAsThePlainModel(String text) throws IOException {
        assertThat(outline(files.model(text))).containsExactly("X|0|4", "Y|-inf|inf", "CAP|6|10");
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "$"})
    void aNameMayStartLikeAComment(String mark) throws IOException {
        assertThat(outline(files.model(PLAIN.replace(" X ", " " + mark + " ").replace("CAP", mark + "AP"))))
                .containsExactly(mark + "|0|4", "Y|-inf|inf", mark + "AP|6|10");
    }

    @Test
    void aColumnMayBeOnlyInBounds() throws IOException {
        Model model = files.model(PLAIN.replace("ENDATA", " UP BND       Z                    3\nENDATA"));
        assertThat(outline(model)).contains("Z|0|3");
        assertThat(model.unusedColumns()).containsExactly(2);
    }

    @Test
    void keepsTheCoefficientsOnlyIfAsked() throws IOException {
        String text =
                "OBJSENSE MAXIMIZE\nOBJNAME\n b\nROWS\n N a\n N b\n L r\nCOLUMNS\n x a 1 b 2\n x r 3\nRHS\n s b 4 a 5\nENDATA";
        assertThat(files.model(text).coefficients()).isEmpty();
        Coefficients read = files.bas
                .withCoefficients(true)
                .readModel(Input.ofString(text, "in"))
                .coefficients()
                .orElseThrow();
        assertThat(List.of(read.cost(0), read.valueAt(0), read.constant())).containsExactly(2.0, 3.0, -4.0);
        assertThat(read.sense()).hasValue(Coefficients.Sense.MAXIMIZE);
    }

    @Test
    void readsClpsExactNumbers() throws IOException {
        Model model =
                files.model("NAME p FREEIEEE\nROWS\n L r\nCOLUMNS\n x r M+3000000000\nRHS\n b r g04000000000\nENDATA");
        assertThat(outline(model)).containsExactly("x|0|inf", "r|-inf|4");
    }

    @Test
    void refusesEveryPrefix() {
        for (int length = 0; length < FIXED.strip().length(); length++) {
            String prefix = FIXED.substring(0, length);
            assertThatThrownBy(() -> files.model(prefix), prefix).isInstanceOf(BasisException.class);
        }
    }

    @Property(seed = "4", tries = 3000)
    void endsAnyBytesInAModelOrADiagnostic(@ForAll Random random) throws IOException {
        byte[] bytes = FIXED.getBytes(UTF_8);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(8) == 0 ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        try {
            Model model = files.bas.readModel(Input.of(new ByteArrayInputStream(bytes), "in.mps"));
            assertThat(outline(model)).noneMatch(line -> line.contains("NaN"));
        } catch (BasisException e) {
            assertThat(e.diagnostics()).anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
        }
    }
}
