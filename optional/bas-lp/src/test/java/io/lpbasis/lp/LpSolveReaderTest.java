package io.lpbasis.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpSolveReaderTest {
    private final LpFiles files = new LpFiles();

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "/* a|b */ max: 2 + 3x 2y; // c|x + y <= 4; # MAX 2; x 0.. $3 0:1; y 0.. $2 0:1; R1 ..4",
                "min: ; 2 y >= 1; -c >= -5; 3 d + 1 <= 10; 2 <= f <= 6; 7 >= h; a = 2; # MIN 0; y 0.5.. $0; c 0..5 $0; d 0..3 $0; f 2..6 $0; h 0..7 $0; a 2..2 $0",
                "min: ; one: 3 z >= 2; b + b <= 8; # MIN 0; z 0.. $0 0:3; b 0.. $0 1:2; one 2..; R2 ..8",
                "min: ; 10 >= x + y; x + 4 >= y + 2; # MIN 0; x 0.. $0 0:1 1:1; y 0.. $0 0:1 1:-1; R1 ..10; R2 -2..",
                "min: ; r: x - -y >= -2; r: <= 8; 1 <= x + 2 + y <= 7; # MIN 0; x 0.. $0 0:1 1:1; y 0.. $0 0:1 1:1; r -2..8; R2 -1..5",
                "min: ; x >= -1e30; -x >= -Inf; y >= 1; y >= 0.5; # MIN 0; x .. $0; y 1.. $0",
                "min: a + b + c; b <= 7; |int a, q;|bin b;|free c;|sec a;|sos2|s: a:1, b:2 <= 2;|t: a, c; # MIN 0; a 0.. $1; b 0..1 $1; c .. $1",
                "min: int; int >= 2e1; free: 3 * x[1].a >= 1; # MIN 0; int 20.. $1; x[1].a 0.. $0 0:3; free 1.."
            })
    void reads(String text, String meaning) throws IOException {
        assertThat(files.show(text)).isEqualTo(meaning);
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "-5 <= x + y <= 10; # UPPER",
                "10 >= x + y >= -5; # LOWER",
                "R1: x + y <= 10; R1: >= -5; # LOWER",
                "R1: x + y >= -5; R1: <= 10; # UPPER"
            })
    void theSideThatIsWrittenFirstIsTheRightHandSide(String row, Status sideOfTen) throws IOException {
        Basis atTen = Basis.builder().row("R1", Status.UPPER).build();
        Basis converted = Bas.load().convertRowSides(atTen, files.read("min: ;" + row), RowSides.RHS);
        assertThat(converted.rows()).containsEntry("R1", sideOfTen);
    }

    @Test
    void aColumnMayBeCalledLikeAHeadingOfTheOtherFormat() throws IOException {
        assertThat(files.read("max:|st + 2 y;|c1: st + y <= 4;").format()).contains("lp_solve");
    }

    @Test
    void saysThatAnObjectiveWithNoSenseIsMaximised() throws IOException {
        assertThat(files.show("-x;|x + x >= 1;")).startsWith("MAX 0; x 0.. $-1");
        assertThat(files.warnings).singleElement().asString().contains("maximised");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "min: x;|x + y >= 1 # in:2:11: error: the model ends where a semicolon was expected",
                "min: x|r: x + y >= 1; # in:2:1: error: there is a label inside a statement",
                "min: x;|x + y >= 1|x - y <= 2; # in:3:7: error: '<=' was found where a semicolon was expected",
                "min: x;|x + y >= 1;|R1: <= 4; # in:3:1: error: no row above has the label 'R1'",
                "min: x;|r: x + y >= 1;|r: >= 4; # in:3:1: error: a range needs a lower and an upper side",
                "min: x;|r: x >= 1;|r: y >= 4; # in:3:1: error: row 'r' is given twice",
                "min: x;|R2: x >= 1;|x + y >= 4; # in:3:1: error: this row has no name and so is 'R2'",
                "min: x;|/* x >= 1; # in:2:1: error: this comment never ends",
                "var x >= 0; # in:1:1: error: this looks like MathProg",
                "x + y >= 1; # in:1:7: error: the objective must come first"
            })
    void refusesWithAPlace(String text, String message) {
        assertThatThrownBy(() -> files.read(text)).hasMessageStartingWith(message);
    }

    @Property(seed = "12", tries = 4000)
    void endsAnyBytesInAModelOrADiagnostic(@ForAll Random random) throws IOException {
        files.assertSurvives(
                "/* c */ max: 3x + 2 y;\nr: x + y <= 4;\nr: >= -inf;\n1 <= 2 x <= 1e30;\nint x;\nsos1\ns: x:1,y:2;\n",
                random);
    }
}
