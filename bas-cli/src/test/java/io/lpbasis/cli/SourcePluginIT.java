package io.lpbasis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formats that are one source file, with the packaged program. */
class SourcePluginIT {
    private static final String WRITTEN = "PAIRS\ncolumn A upper\nEND\n";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static String pairs;

    @BeforeAll
    static void install() throws Exception {
        shell = Shell.installedIn(folder);
        shell.succeed("cp 'in stall'/examples/*.* .");
        pairs = Files.readString(folder.resolve("Pairs.java"));
        save("a.bas", "NAME\n UL A\nENDATA\n");
    }

    private static void save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private static void assertFails(String command, int status, String said) throws Exception {
        Shell.Result result = shell.run(command);
        assertThat(result.output()).contains(said).doesNotContain("\tat ");
        assertThat(result.status()).isEqualTo(status);
    }

    /** Runs a command in this JVM, where the compiler has to start only once for all the faults. */
    private static void assertFailsHere(String command, int status, String said) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(InputStream.nullInputStream(), output, output, false);

        assertThat(InProcess.run(List.of(command.split(" ")), folder, terminal)).isEqualTo(status);
        assertThat(output.toString(UTF_8)).contains(said).doesNotContain("\tat ");
    }

    @Test
    void worksWhereverAFormatIsNamed() throws Exception {
        save("my formats/Other.java", "\uFEFFpackage any.where;\n" + pairs.replace("\n", "\r\n"));
        save("my formats/._Other.java", "junk");
        Files.writeString(folder.resolve("Wide.java"), pairs.replace("public class", "class"), UTF_16);

        assertThat(shell.succeed("bas convert a.bas -t 'my formats/Other.java' | bas convert -f Wide.java -o a.pairs;"
                        + " BAS_PLUGINS='my formats' bas diff a.bas a.pairs; cat a.pairs; ls 'my formats'"))
                .isEqualTo(WRITTEN + "Other.java\n");
        assertThat(shell.succeed("cp Pairs.java in*/plugins; bas formats; rm in*/plugins/Pairs.java"))
                .containsPattern("(?m)^pairs .*plugins/Pairs.java\\)$");
    }

    @Test
    void aSolutionCodecAndAModelReaderWorkToo() throws Exception {
        assertThat(shell.succeed("echo LEVELS,tent 1,stove 1,books 0.5,END | tr , '\\n' |"
                        + " BAS_PLUGINS=Knapsack.java bas convert -f Levels.java --model trip.knapsack -t yaml"))
                .contains("books: basic", "and is optimal");
    }

    @Test
    void eachClassInAFileIsTestedOnTheSamplesThatItRecognises() throws Exception {
        shell.succeed("{ cat Levels.java; sed /^import/d Knapsack.java; } >Both.java");

        assertThat(shell.succeed("bas formats --test Both.java trip.knapsack"))
                .contains("levels: ok, 2 of 2", "Knapsack: ok, 19 of 19");
        assertFails("bas formats --test Both.java a.bas", 1, "a.bas: none of the plug-in's classes recognises");
    }

    @Test
    void codeThatTheUserDoesNotNameIsNeverRun() throws Exception {
        save("named.yaml", "dialect: Pairs.java\n");
        save("Uses.java", pairs.replace("\"PAIRS\\n\"", "Helper.HEADING"));
        save("Helper.java", "class Helper { static String HEADING = \"\"; }");

        assertThat(shell.succeed("bas convert named.yaml --to bas")).contains("'Pairs.java' is not a dialect");
        assertFails("bas convert a.bas --to pairs", 2, "'pairs' is not one of");
        assertFails("bas convert a.bas --to Uses.java", 2, "cannot find symbol");
    }

    @Test
    void onlyTheFirstRunCompilesAndAnEditIsSeen() throws Exception {
        save("Edited.java", pairs);
        String run = "JAVA_OPTS=-Xlog:class+load bas convert a.bas --to Edited.java";

        assertThat(shell.succeed(run)).contains("com.sun.tools.javac");
        assertThat(shell.succeed(run)).doesNotContain("com.sun.tools.javac").contains("PAIRS");
        assertThat(shell.succeed("sed s/PAIRS/PEARS/ Pairs.java >e; touch -r Edited.java e; mv e Edited.java;" + run))
                .contains("PEARS");
    }

    @ParameterizedTest
    @CsvSource({"chmod 777 $classes", "for f in $classes/*; do head -c 900 $f >cut; mv cut $f; done"})
    void aCacheThatOthersCanChangeOrThatIsDamagedIsNotUsed(String spoil) throws Exception {
        String run = "bas convert a.bas --to Pairs.java";

        assertThat(shell.succeed("classes=cache/bas/classes; " + run + " >/dev/null; " + spoil
                        + "; JAVA_OPTS=-Xlog:class+load " + run + "; chmod 700 $classes"))
                .contains("com.sun.tools.javac", "column A upper");
    }

    @Test
    void worksWithNoCache() throws Exception {
        assertThat(shell.succeed("XDG_CACHE_HOME=/dev/null bas convert a.bas --to Pairs.java"))
                .isEqualTo(WRITTEN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Match.NO;          | Match.NO                                     | Bad.java:7:77: error: ';' expected
            public class       | public abstract class                        | Bad.java: error: the file has no plug-in
            Codec {            | Codec { Pairs(int size) {}                   | Pairs has no constructor without arguments
            Codec {            | Codec { static int size = 1 / "".length();   | the plug-in cannot start: / by zero
            Codec {            | Codec { public String name() {return "A";}   | 'A' is not a format's name
            Codec {            | Codec { public boolean canWrite() {return false;} | this format is only read
            public class       | class Two extends Pairs {} class             | the file has several formats
            out.write("END\\n") | out.write("".substring(1))                  | (Pairs) failed at Bad.java:24:
            """)
    void aFaultInTheSourceIsNamed(String old, String replacement, String error) throws Exception {
        save("Bad.java", pairs.replace(old, replacement));

        assertFailsHere("convert a.bas --to Bad.java", 2, error);
    }

    @Test
    void otherMistakesAreNamed() throws Exception {
        Files.writeString(folder.resolve("Latin.java"), "// größe\n" + pairs, ISO_8859_1);
        save("broken/Broken.java", "class");

        assertFails("bas convert a.bas --to Latin.java", 2, "not in UTF-8");
        assertFails(
                "sed s/PAIRS/PEARS/ Pairs.java >Next.java; bas convert a.pairs -f Pairs.java -t Next.java",
                2,
                "has a format named 'pairs' too");
        assertFails("bas convert a.bas --to Missing.java", 2, "Missing.java: error: no such file");
        assertFails("bas convert a.bas --from Knapsack.java", 2, "name it in BAS_PLUGINS");
        assertFails("bas convert a.bas -o Pairs.java", 2, "a format is named with --to");
        assertFails("BAS_PLUGINS=broken bas convert a.bas", 2, "Broken.java:1:");
        assertFails("JAVA_OPTS=--limit-modules=java.se bas convert a.bas --to Pairs.java", 2, "install a JDK");
    }

    @Test
    void aSourceSeesLibrariesAndDoesNotStopTheJarBesideIt() throws Exception {
        save("lib/Words.java", "public class Words { public static String heading() { return \"PAIRS\\n\"; } }");
        save("Worded.java", pairs.replace("\"PAIRS\\n\"", "Words.heading()"));
        save("built/META-INF/services/io.lpbasis.core.Codec", "Pairs");
        save("built/Half.java", "class Half extends Missing {}");
        shell.succeed(
                "PATH=$JAVA_HOME/bin:$PATH; javac lib/Words.java && jar cf words.jar -C lib Words.class &&"
                        + " cp Pairs.java built && cd built && javac -cp '../in stall/lib/bas.jar' Pairs.java && jar cf p.jar *");

        assertThat(shell.succeed("BAS_PLUGINS=words.jar bas convert a.bas --to Worded.java"))
                .isEqualTo(WRITTEN);
        assertThat(shell.succeed("BAS_PLUGINS=built bas convert a.bas --to pairs"))
                .contains("Half.java: warning", "'pairs' is already in use")
                .endsWith(WRITTEN);
    }

    @Test
    void aJacksonFormatNeedsItsJarAndThenKeepsTheContract() throws Exception {
        String cbor = Files.readString(Path.of("../examples/cbor-codec/src/main/java/com/example/cbor/Cbor.java"));
        save(
                "Toml.java",
                cbor.replace("dataformat.cbor", "dataformat.toml")
                        .replace("CBOR", "Toml")
                        .replace(
                                "Cbor extends JacksonCodec {",
                                "Toml extends JacksonCodec { public boolean hasEndMark() { return false; }"));
        Path jar = Path.of(Class.forName("tools.jackson.dataformat.toml.TomlMapper")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        assertFails(
                "bas convert a.bas --to Toml.java",
                2,
                "the class tools.jackson.dataformat.toml.TomlMapper is missing; put the jar");
        assertFails(
                "echo version = 1 | BAS_PLUGINS='" + jar + "':Toml.java bas convert",
                1,
                "If it is toml, which is known only by its extension, name that with --from");
        assertThat(shell.succeed("BAS_PLUGINS='" + jar + "' bas formats --test Toml.java"))
                .isEqualTo("toml: ok, 60 of 60 checks passed\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Packed   |                           | s/Arrays.copyOf(start, MARK.length)/Arrays.copyOf(start, 4 + 0 * start[3])/ | Index 3 out of bounds
            Packed   |                           | s/: Match.NO/: Match.YES/             | fails: leaves other formats
            Packed   |                           | s/= data.readInt()/= in.available() > 0 ? data.readInt() : 0/ | throw an EOFException
            Pairs    |                           | /line.size/d                          | failed at Broken.java:12
            Pairs    |                           | s/: Match.NO/: null/                  | fails: answers damaged bytes
            Pairs    |                           | s/entry.getValue()/"basic"/           | fails: keeps every kind
            Levels   | plant.lev --model plant.lp | s/: Match.NO/: Match.YES/            | fails: leaves other formats
            Levels   | plant.lev --model plant.lp | s/line, 0, 1)/line.word(0), 1e9, 1, 1)/ | outside its bounds
            Levels   | plant.lev --model plant.lp | s/for (Line.*/in.nextLine(); for (Line line; (line = in.nextLine()) != null; ) { if (line.size() != 2) break;/ | fails: refuses a
            Levels   | plant.lev --model plant.lp | /insteadOfBasis/d                    | end read with
            Knapsack | trip.knapsack             | s/model.build()/null/                 | it returned no model
            Knapsack | trip.knapsack             | /in.admit/d                           | call in.admit
            Knapsack | trip.knapsack             | s/line.size() != 3/false/             | failed at Broken.java:13
            """)
    void theContractFindsAFault(String example, String samples, String edit, String said) throws Exception {
        shell.succeed("sed '" + edit + "' " + example + ".java >Broken.java");

        assertFailsHere("formats --test Broken.java " + (samples == null ? "" : samples), 1, said);
    }
}
