package io.lpbasis.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CplexReaderTest {
    private static final String PLAIN = """
            Maximize
             obj: 3 x + 2 y + 7
            Subject To
             lim: x + y <= 10
             x - 2.5 y >= -2
            Bounds
             x <= 3
             y free
            End
            """;
    private static final String MEANING = "MAX 7; x 0..3 $3 0:1 1:1; y .. $2 0:1 1:-2.5; lim ..10; c2 -2..";

    private final LpFiles files = new LpFiles();

    static Stream<String> otherWaysToWriteIt() {
        return Stream.of(
                PLAIN,
                PLAIN.toLowerCase(Locale.ROOT).replace("maximize", "max").replace("subject to", "st"),
                PLAIN.replace("Maximize\n obj:", "MAXIMISE:").replace("Subject To", "such  that:"),
                PLAIN.replace("Subject To\n", "s.t.")
                        .replace("Bounds\n", "bound")
                        .replace("Maximize\n", "maximum"),
                PLAIN.replace(" ", "").replace("SubjectTo", "Subject To").replace("yfree", "y free"),
                PLAIN.replace(" + ", "\n\n+").replace(" <=", "\n<=").replace(": ", " :\n"),
                PLAIN.replace("<=", "=<").replace(">=", ">"),
                PLAIN.replace("\n", " \\ note: x >= 1\n"),
                "\\* Problem: p *\\\nProblem\n p\n" + PLAIN.indent(4) + "whatever ( follows",
                PLAIN.replace(' ', '\u00a0'),
                PLAIN.replace("3 x + 2 y + 7", "4 + x + 2 * x + .2e1y - -3"),
                PLAIN.replace("x + y <= 10", "x + y - 4 <= 6").replace("x - 2.5 y >= -2", "x + 2 >= 2.5 y"),
                PLAIN.replace("x + y <= 10", "10 >= x\n + y"),
                PLAIN.replace("x + y <= 10", "-inf <= x + y <= 10"),
                PLAIN.replace("x <= 3", "x <= 9\n 3 >= x >= 0").replace("y free", "-Infinity <= y <= +1e30"),
                PLAIN.replace("End", "Generals x\n y\nSemi-Continuous\n x\nSOS\n s: S1:: x:1 y:2\nbin\nEnd"),
                PLAIN.replace("Bounds", "Lazy Constraints\n l: x + y <= 3\nBounds"),
                PLAIN.replace("Bounds", " s: x + 2 y = S1\nBounds"),
                PLAIN.replace("+ 7", "+ [ x^2 - 2 x*y ] / 2 + 7").replace("y <= 10", "y + [ x ^ 2 ] <= 10"),
                PLAIN.replace("lim:", "lim: x = 1 ->"),
                PLAIN.replace("+ 7", "+ 7" + " + 0 x".repeat(50) + " ".repeat(2 << 20)));
    }

    @ParameterizedTest
    @MethodSource("otherWaysToWriteIt")
    void readsAsThePlainModel(String text) throws IOException {
        assertThat(files.show(text)).isEqualTo(MEANING);
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x[a,-1]",
                "x(a+b)#7",
                "e1",
                "inflow",
                "st",
                "end",
                "bin",
                "max",
                "größe",
                "a.b/c",
                "_{1}~",
                "free"
            })
    void keepsAName(String name) throws IOException {
        assertThat(files.show(PLAIN.replaceAll("\\bx\\b", name)
                        .replace("lim", name)
                        .replace("End", "Generals\n " + name + "\nEnd")))
                .isEqualTo(MEANING.replace("x ", name + " ").replace("lim", name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "\\Problem name: t|min u|bounds|u <= 2|u Free|end # MIN 0; u ..2 $1",
                "min|Name: x|st|x >= 1|end # MIN 0; x 0.. $1 0:1; c1 1..",
                "min|xl|+ ul|st|xl >= 1|end # MIN 0; xl 0.. $1 0:1; ul 0.. $1; c1 1..",
                "min|st|1: >= -1|a-b: 0 z >= 2|end # MIN 0; z 0.. $0; 1 -1..; a-b 2..",
                "min x|st|r: 0.1 <= x + 1 <= 0.3e1|end # MIN 0; x 0.. $1 0:1; r -0.9..2",
                "min|bounds|b = 2|a <= 3|binary|a c|general|g|end # MIN 0; b 2..2 $0; a 0..1 $0; c 0..1 $0; g 0.. $0",
                "\\ LP format - for model browsing|min|2 a-b + 1x^2|st|r*1: a-b >= 1|end # MIN 0; a-b 0.. $2 0:1; 1x^2 0.. $1; r*1 1.."
            })
    void reads(String text, String meaning) throws IOException {
        assertThat(files.show(text)).isEqualTo(meaning);
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "min x|st|x >= 1 # lacks End",
                "min x|bounds|x <= 2|x free|end # free removes the upper bound",
                "min x|bounds|x <= -1|end # negative upper bound",
                "min x + y|st|x*y >= 1|end # 'x*y' is read as the name of one column",
                "min x + y|generals|x, y|end # 'x,' is read as the name of one column"
            })
    void saysWhatItAssumes(String text, String warning) throws IOException {
        files.read(text);
        assertThat(files.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "min x|st|r: x >= 1|r: x <= 2|end # in:4:1: error: row 'r' is given twice, first on line 3",
                "min x|st|c2: x >= 1|x <= 2|end # in:4:1: error: this row has no name and so is 'c2', which is the name of the row on line 3",
                "min x|st|x >= 1|c1: x <= 2|end # in:4:1: error: row 'c1' has the name that goes to the row on line 3",
                "min x|st|r: x y >= 1|end # in:3:6: error: 'y' was found where +, -",
                "min x|st|r: x >=|end # in:4:1: error: 'end' was found where the right-hand side was expected",
                "min x|st|r: x >= 1,5|end # in:3:10: error: ',' was found where +, -, <=, >= or = was expected; write numbers with a point",
                "min x|st|r: x − y >= 1|end # in:3:6: error: this is a typeset symbol",
                "min x|st|r: x ≥ 1|end # in:3:6: error: this is a typeset symbol",
                "min x|st|1 <= x >= 0|end # in:3:1: error: a range needs a lower and an upper side",
                "min x|st|x >= 1 x - y <= 2|end # in:3:14: error: this row has a relation too many",
                "min x|bounds|2 x <= 4|end # in:3:3: error: a bound has no coefficient",
                "min x|st|r: x + # in:3:7: error: the model ends where a number or a column was expected",
                "min x|bounds|x # in:3:2: error: the model ends"
            })
    void refusesWithAPlace(String text, String message) {
        assertThatThrownBy(() -> files.read(text)).hasMessageStartingWith(message);
    }

    @Test
    void noPrefixPassesInSilence() throws IOException {
        for (int length = 0; length < PLAIN.strip().length(); length++) {
            files.warnings.clear();
            try {
                files.read(PLAIN.substring(0, length));
            } catch (BasisException refused) {
                continue;
            }
            assertThat(files.warnings)
                    .as(PLAIN.substring(0, length))
                    .anyMatch(warning -> warning.contains("cut short"));
        }
    }

    @Test
    void honoursTheEncodingThatCplexDeclares() throws IOException {
        Model model = files.read("\\ENCODING=ISO-8859-2\nmin łódź\nend".getBytes("ISO-8859-2"));
        assertThat(model.nameAt(Axis.COLUMN, 0)).hasToString("łódź");
    }

    @Property(seed = "11", tries = 4000)
    void endsAnyBytesInAModelOrADiagnostic(@ForAll Random random) throws IOException {
        files.assertSurvives(
                PLAIN.replace("End", "-inf <= z[1] <= 2\nbin\n z[1]\nEnd").replace("+ 7", "+ [ x^2 ]/2"), random);
    }
}
