package io.lpbasis.all;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A write may replace its input with a basis, but never with less than the input held. */
class InPlaceTest {
    private static final Bas PLAIN = Bas.load().withWarnings(warning -> {});
    private static final Path SOLUTIONS = MODELS.resolve("solutions");

    private final Bas bas = Analysis.of(PLAIN, PLAIN.readModel(MODELS.resolve("commercial/band.mps")))
            .bas();

    @TempDir
    Path folder;

    InPlaceTest() throws IOException {}

    static Stream<String> targets() {
        return PLAIN.codecs().stream().filter(Codec::canWrite).map(Codec::name);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("run"), text);
    }

    private void assertRefused(Bas converting, String text, String format, String lost) throws IOException {
        Path file = file(text);
        Output sameFile = Output.to(folder.resolve("./run")).withFormat(format);

        assertThatThrownBy(() -> converting.convert(Input.of(file), sameFile))
                .isInstanceOf(FileSystemException.class)
                .hasMessageContaining(lost + " would be lost");
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @ParameterizedTest
    @MethodSource("io.lpbasis.all.SolutionsTest#files")
    void aSolutionFileStays(Path solution) throws IOException {
        assertRefused(bas, Files.readString(solution), "glpk", "values");
        assertRefused(bas, Files.readString(solution), "json", "values");
    }

    @Test
    void itStaysIfAProgramWritesBackWhatItRead() throws IOException {
        Path file = file(Files.readString(SOLUTIONS.resolve("glpk-simplex.sol")));
        Basis edited = bas.read(file).toBuilder().name("edited").build();

        assertThatThrownBy(() -> bas.write(edited, Output.to(file).withFormat("glpk")))
                .hasMessageContaining("values would be lost");
    }

    @Test
    void aLaterFileOfItsNameIsNotTheInput() throws IOException {
        Path file = file(Files.readString(SOLUTIONS.resolve("glpk-simplex.sol")));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        Basis basis = bas.read(file);
        Files.move(file, folder.resolve("kept"));

        for (int round = 0; round < 2; round++) {
            bas.write(basis, Output.to(file).withFormat("glpk"));
        }

        assertThat(bas.compare(basis, bas.read(file))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NAME;ENDATA;NAME; UL x;ENDATA                | bas  | text outside the basis
            A title;NAME;ENDATA                          | bas  | text outside the basis
            NAME; UL long_name note;ENDATA               | bas  | text outside the basis
            NAME; UL long_name 3.0;ENDATA                | copt | values
            `{columns: {x: basic}, rows: {r: lower}, rowValues: {r: 3.5}}` | bas | row values
            `{columns: {x: upper}, columnValues: {x: 0.123456789012345}}` | minos | exact values
            `# Monday;rows: {}`                          | yaml | YAML comments
            `columns:;  it's: upper # why`               | yaml | YAML comments
            `columns:;  a-'b: upper # why`               | yaml | YAML comments
            `columns:;  y'': upper # why`                | yaml | YAML comments
            `name: plan, '24 # why`                      | yaml | YAML comments
            `name: plan - '24;# why`                     | yaml | YAML comments
            `columns:;  f(a,'b): upper # why`            | yaml | YAML comments
            `columns: {a: upper, # why; b: upper}`       | yaml | YAML comments
            `columns: {};# endpoints`                    | yaml | YAML comments
            `<CPLEXSolution><!-- why --><variables><variable name="x" status="UL"/></variables></CPLEXSolution>` | yaml | XML comments
            `columns: {"a\\\\": upper} # why`            | json | YAML comments
            """)
    void otherTextStays(String text, String format, String lost) throws IOException {
        assertRefused(PLAIN, text.replace(';', '\n'), format, lost);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c plan\np lp min 0 1 0\ne o f\n",
                "set I;\nvar x{I} >= 0;\n",
                "g3 1 1 0\t# problem plan\n 1 0 1 0 0\n"
            })
    void aModelThatIsNotReadStays(String text) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() ->
                        PLAIN.write(Basis.builder().build(), Output.to(file).withFormat("bas")))
                .hasMessageContaining("this is a model, which would be lost");
        assertThat(file).hasContent(text);
    }

    @Test
    void commentsStayIfTheNewFormatHasNoPlaceForThem() throws IOException {
        assertRefused(bas, "* Monday\nNAME\nENDATA\n", "highs", "comments");
    }

    @ParameterizedTest
    @MethodSource("targets")
    void aBasisIsRewrittenInAnyFormatAndThenAgain(String format) throws IOException {
        Path file = file("NAME  old Iterations 3\n XU y lim 5.0\n UL x _dummy_ 3.0\nENDATA\n");
        Basis before = bas.read(file);

        for (int round = 0; round < 2; round++) {
            bas.convert(Input.of(file), Output.to(file).withFormat(format));
        }

        assertThat(bas.compare(before, bas.read(file))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: upper\n\n# end",
                "a: upper\nname: |\n  # no comment",
                "a#b: upper",
                "\"a #b\": upper",
                "'it''s #1': upper",
                "\"a\\\" #b\": upper"
            })
    void aHashInANameOrOurOwnCommentIsNoLoss(String entry) throws IOException {
        Path file = file("columns:\n  " + entry + "\n");
        Basis before = PLAIN.read(file);

        for (int round = 0; round < 2; round++) {
            PLAIN.convert(Input.of(file), Output.to(file).withFormat("yaml"));
        }

        assertThat(PLAIN.read(file)).isEqualTo(before);
    }
}
