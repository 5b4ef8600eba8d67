package io.lpbasis.lp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Trait;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type gives the model that they meant, or a message that names the cause. */
class TypedFilesTest {
    private static final String START = "max| 3 x + 2 y|st| c: x + y ";

    private final LpFiles files = new LpFiles();

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "max| x|st| c: x - 1 <= s1| d: s1 <= 4|end # MAX 0; x 0.. $1 0:1; s1 0.. $0 0:-1 1:1; c ..1; d ..4",
                "max| x|st| c: x - 1 = S1| d: S1 <= 4|end # MAX 0; x 0.. $1 0:1; S1 0.. $0 0:-1 1:1; c 1..1; d ..4",
                "max| x + y|st| set: x + 2 y = S1|end # MAX 0; x 0.. $1; y 0.. $1",
                "max| x + 5| gen|st| c: x +| gen| <= 4|end # MAX 0; x 0.. $1 0:1; gen 0.. $5 0:1; c ..4",
                "max| x + 5|  st| c:| bin| + x <= 4|end # MAX 5; x 0.. $1 0:1; bin 0.. $0 0:1; c ..4",
                "max| 3 (a,1)|st| (c): (a,1) <= 4|end # MAX 0; (a,1) 0.. $3 0:1; (c) ..4",
                "\\* one: two| name: three *\\|max| x|\\* x| + y *\\|end # MAX 0; x 0.. $1",
                "\\* open|max| x \\* shut *\\|end # MAX 0; x 0.. $1",
            })
    void readsWhatIsMeant(String text, String meaning) throws IOException {
        assertThat(files.show(text)).isEqualTo(meaning);
        assertThat(files.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                START + "<= 34 tonnes| d: x <= 3 tonnes|end # 'tonnes' is read as a column",
                "max: x; c: x <= 34 tonnes; # 'tonnes' is read as a column",
                START + "+ nan <= 3|end # 'nan' is read as a column",
                START + "<= 3|gen| x\u2009y|end # U+2009",
                "max| x/2|st| c: x <= 3|end # 'x/2' is read as the name of one column",
                "max|3 x + 5|gen|st|c: x <= 3|end # 'gen' above is read as a heading",
                START + "<= 3|Bounds:| x <= 1|end # 'Bounds' is read as the name of a row",
                START + "+ end <= 3|gen|end|x|end # 'end' is read as the last heading",
                "\\ENCODING=ISO-8859-1|\\Problem name: p|" + START
                        + "<= 9|bounds| x <= 3| x free|end # free removes the upper bound",
            })
    void warnsOfWhatMayNotBeMeant(String text, String warning) throws IOException {
        files.read(text);
        assertThat(files.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                START + "<= 68/2|end # a fraction",
                START + "+ 1 / 2 z <= 3|end # a fraction",
                START + "<= NaN|end # found nan where the right-hand side was expected",
                START + "<= 3|bounds| x <= nan|end # found nan where a number was expected",
                START + "+ 2\u2009z <= 3|end # U+2009",
                START + "+ z\u200b <= 3|end # U+200B",
                START + "+ 2 (x+z) <= 3|end # not multiplied out",
                START + "= S1| d: S1 <= 3|end # S1 is a column too",
            })
    void refusesWithTheCause(String text, String error) {
        assertThatThrownBy(() -> files.read(text))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Maximize", "max:"})
    void aSemicolonEndsAStatement(String sense) throws IOException {
        assertThat(files.show(sense + " x + y;|Subject To| c: x + y <= 4; - x >= -3;|End"))
                .isEqualTo("MAX 0; x 0.. $1 0:1 1:-1; y 0.. $1 0:1; c ..4; c2 -3..");
        assertThat(files.warnings).singleElement().asString().contains("semicolon");
    }

    @Test
    void notesWhatSolversReadInTheirOwnWays() throws IOException {
        assertThat(files.read(START + "<= 3|PWLObj| x: (0, 0) (1, 5)|end").has(Trait.PIECEWISE_OBJECTIVE))
                .isTrue();
        assertThat(files.read(START + "<= 3|bounds| 2 <= x <= 5|semi| x|end").has(Trait.SEMI_CONTINUOUS))
                .isTrue();
        assertThat(files.read(START + "<= 3|bounds| x <= 5|semi| x|end").has(Trait.SEMI_CONTINUOUS))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "max| # + x%d| # end",
                "+ x0| # + x%d| # ; c: x0 + x1 <= 1;",
                "max|x0|st|x0 # +x%d[ # <= 1|end",
                "max|x0|st|x0 # +x%d[1] # <= 1|end"
            })
    void aStatementMayBeOfAnyLength(String start, String term, String end) throws IOException {
        String terms = IntStream.range(1, 50_000)
                .mapToObj(i -> term.replace("%d", Integer.toString(i)))
                .collect(joining());
        assertThat(files.read(start + terms + end).size(Axis.COLUMN)).isBetween(49_999, 50_000);
    }
}
