package com.example.strangers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Codec.Match;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Input;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.SimpleCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Someone else's codecs and model readers, beside the built-in ones. */
class PlugInsTest {
    private static final String MOSEK = "NAME                : p\nPROBLEM STATUS      : PRIMAL_AND_DUAL_FEASIBLE\n";

    /** Is sure of any file that has a mark, and reads the one column {@code theirs}. */
    private record Stranger(String name, String mark, Runnable onRead) implements Codec {
        Stranger(String mark, Runnable onRead) {
            this("stranger", mark, onRead);
        }

        @Override
        public String description() {
            return "A stranger's format";
        }

        @Override
        public List<String> extensions() {
            return List.of("odd");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return has(lines, mark) ? Match.YES : Match.NO;
        }

        @Override
        public Optional<String> refusal(Iterable<Line> lines) {
            return has(lines, "LOG") ? Optional.of("this is a stranger's log; save a basis") : Optional.empty();
        }

        @Override
        public void read(TextInput in, Draft basis) {
            onRead.run();
            basis.add(Axis.COLUMN, Text.of("theirs"), Status.UPPER, 1, 1);
        }

        @Override
        public void write(Basis basis, TextOutput out) {
            throw new UnsupportedOperationException();
        }
    }

    /** As written against the first release: it gives no coefficients. */
    private record Outline(String mark) implements ModelReader {
        @Override
        public boolean recognises(Iterable<Line> lines) {
            return has(lines, mark);
        }

        @Override
        public Model read(TextInput in) {
            return Model.builder().name("theirs").build();
        }
    }

    private static boolean has(Iterable<Line> lines, String mark) {
        return StreamSupport.stream(lines.spliterator(), false)
                .anyMatch(line -> line.toString().contains(mark));
    }

    private static Bas with(Codec codec) {
        List<Codec> codecs = new ArrayList<>(Bas.load().codecs());
        codecs.add(codec);
        return Bas.of(codecs);
    }

    private static Input input(String text) {
        return Input.ofString(text, "in.bas");
    }

    @ParameterizedTest
    @ValueSource(strings = {MOSEK, "{\"SolutionInfo\": {\"Status\": 2}, \"Vars\": []}", "# Objective value = 3\nx 1\n"})
    void whoeverReadsAFileWinsOverWhoeverRefusesIt(String text) throws IOException {
        assertThat(Bas.load().check(input(text)).passed()).isFalse();
        Bas bas = with(new Stranger(text.substring(0, 14), () -> {}));
        assertThat(bas.read(input(text)).columns()).containsOnlyKeys("theirs");
    }

    @Test
    void aPlugInReplacesTheBuiltInFormatOfItsName() throws IOException {
        Stranger minos = new Stranger("minos", "MARK", () -> {});
        Bas bas = with(minos);
        assertThat(bas.codec("minos")).isSameAs(minos);
        assertThat(bas.codecs()).hasSameSizeAs(Bas.load().codecs());
        assertThat(bas.read(input("MARK")).columns()).containsOnlyKeys("theirs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bas", "json", "yaml"})
    void aLongFileInABuiltInFormatIsReadUnderAPlugInsExtension(String format) throws IOException {
        Bas bas = Bas.load().withCodec(new Unsure("toml"));
        Basis.Builder basis = Basis.builder();
        IntStream.range(0, 500).forEach(i -> basis.column("x" + i, Status.UPPER));

        assertThat(bas.read(Input.ofString(bas.writeString(basis.build(), format), "in.toml"))
                        .columns())
                .hasSize(500);
    }

    @Test
    void aPlugInsFileThatLooksLikeAModelCanBeReplaced(@TempDir Path folder) throws IOException {
        Bas bas = Bas.load().withCodec(new Unsure("toml"));
        String text = "XONE = upper;\nYTWO = basic;\n";

        assertThat(bas.isModel(Files.writeString(folder.resolve("in.toml"), text)))
                .isFalse();
        assertThat(bas.isModel(Files.writeString(folder.resolve("in.lp"), text)))
                .isTrue();
    }

    @Test
    void rowsAreReversedByAViewThatAsksForTheModel() throws IOException {
        Codec reversed = new SimpleCodec() {
            @Override
            public String name() {
                return "reversed";
            }

            @Override
            public Match recognise(Iterable<Line> lines) {
                return Match.YES;
            }

            @Override
            public void read(TextInput in, Draft basis) {
                basis.add(Axis.ROW, Text.of("r"), Status.LOWER, 1, 1);
            }

            @Override
            public void write(Basis basis, TextOutput out) {}

            @Override
            public void view(SolverView view) {
                view.model().ifPresent(model -> view.reverseRows());
            }
        };
        Bas bas = Bas.of(List.of(reversed))
                .withModel(Model.builder().row("r", 0, 1).build());

        assertThat(bas.read(Input.ofString("any", "in")).rows()).containsEntry("r", Status.UPPER);
    }

    /** Takes any file for what could be its own. */
    private record Unsure(String name) implements SimpleCodec {
        @Override
        public List<String> extensions() {
            return List.of("toml", "bas");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return Match.MAYBE;
        }

        @Override
        public void read(TextInput in, Draft basis) {}

        @Override
        public void write(Basis basis, TextOutput out) {}
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name = 'TESTPROB'/[columns]/XONE = 'upper' | in.toml | toml
            name = 'TESTPROB'/[columns]/XL = 'upper'   | in.toml | toml
            name = 'TESTPROB'/[columns]/XONE = 'upper' | in.bas  | toml
            name: TESTPROB/XONE: upper                 | in.toml | toml
            {"version": 2}                             | in.toml | toml
            XONE = upper;/YTWO = basic;                | in.toml | toml
            NAME/ UL XONE/ENDATA                       | in.bas  | bas
            NAME/ UL XONE/ENDATA                       | in.toml | bas
            {"columns": {"XONE": "upper"}}             | in.toml | json
            NAME/ UL XONE/ENDATA                       | in      | bas
            """)
    void aLikenessDoesNotBeatThePlugInsExtension(String text, String file, String format) throws IOException {
        Bas bas = Bas.load().withCodec(new Unsure("toml"));

        assertThat(bas.formatOf(Input.ofString(text.replace('/', '\n'), file)).name())
                .isEqualTo(format);
    }

    /** Has the extension csv, and reads any file that has no semicolon. */
    private record Sheet(String name, Match match) implements SimpleCodec {
        @Override
        public List<String> extensions() {
            return List.of("csv");
        }

        @Override
        public Match recognise(Iterable<Line> lines) {
            return match;
        }

        @Override
        public void read(TextInput in, Draft basis) {
            if (has(in.peek(), ";")) {
                throw in.fail(1, 1, "this is no sheet");
            }
        }

        @Override
        public void write(Basis basis, TextOutput out) throws IOException {
            out.write("theirs\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv   | NO    | axis,name,status | in.csv | csv
            sheet | MAYBE | axis,name,status | in.csv | sheet
            sheet | MAYBE | axis,name,status | in     | sheet
            sheet | NO    | axis,name,status | in.csv | sheet
            sheet | NO    | anything         | in.csv | sheet
            sheet | NO    | axis,name,status | in     | csv
            sheet | NO    | axis;name;status | in.csv | csv
            """)
    void aPlugInKeepsItsCsvFiles(
            String name, Codec.Match match, String text, String file, String reader, @TempDir Path folder)
            throws IOException {
        Bas bas = Bas.load().withCodec(new Sheet(name, match));
        bas.write(Basis.builder().build(), folder.resolve("out.csv"));

        assertThat(folder.resolve("out.csv")).hasContent("theirs");
        assertThat(bas.formatOf(Input.ofString(text, file))).isSameAs(bas.codec(reader));
    }

    @Test
    void aPlugInCanSayThatAFileIsNoBasis() {
        assertThatThrownBy(() -> with(new Stranger("MARK", () -> {})).read(input("LOG of a run")))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining("this is a stranger's log; save a basis");
    }

    @Test
    void aModelReaderComesBeforeTheBuiltInOnesAndNeedGiveNoCoefficients() throws IOException {
        List<ModelReader> readers = new ArrayList<>();
        ServiceLoader.load(ModelReader.class).forEach(readers::add);
        readers.add(new Outline("Maximize"));
        Bas bas =
                Bas.of(Bas.load().codecs(), readers.toArray(ModelReader[]::new)).withCoefficients(true);
        Model model = bas.readModel(input("Maximize\n x\nSubject To\n x <= 1\nEnd"));
        assertThat(model.name()).contains("theirs");
        assertThatThrownBy(
                        () -> Analysis.of(bas, model).evaluate(Basis.builder().build()))
                .hasMessageContaining("gives no coefficients");
    }

    @Test
    void theContextClassLoaderSeesAPlugInsJarsAndIsPutBack() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        List<ClassLoader> seen = new ArrayList<>();
        Bas bas = with(new Stranger("MARK", () -> seen.add(thread.getContextClassLoader())));
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            bas.read(input("MARK"));
            seen.add(thread.getContextClassLoader());
        } finally {
            thread.setContextClassLoader(before);
        }
        assertThat(seen).containsExactly(Stranger.class.getClassLoader(), ClassLoader.getPlatformClassLoader());
    }

    @Test
    void aMissingDependencyIsToldWhereItsJarGoes() {
        Bas bas = with(new Stranger("MARK", () -> {
            throw new NoClassDefFoundError("org/example/Parser");
        }));
        assertThatThrownBy(() -> bas.read(input("MARK")))
                .hasMessageContaining("needs the class org.example.Parser; put the jar")
                .hasMessageNotContaining("authors");
    }
}
