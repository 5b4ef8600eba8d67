package io.lpbasis.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program, as a process: unpacked to a path with a blank, and run through a link. */
class InstallationIT {
    private static final String BASIS = "NAME\n UL A\nENDATA\n";

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void install() throws Exception {
        shell = Shell.installedIn(folder);
        Files.writeString(folder.resolve("a.bas"), BASIS);
        Files.writeString(
                folder.resolve("large.bas"),
                IntStream.range(0, 400_000)
                        .mapToObj(i -> " XL column_" + i + " row_" + i + "\n")
                        .collect(joining("", "NAME\n", "ENDATA\n")));
    }

    @Test
    void theZipHasOneTopFolder() throws IOException {
        String top = "bas-" + System.getProperty("bas.version") + "/";
        try (ZipFile zip = new ZipFile("target/" + top.replace("/", ".zip"))) {
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> entry.getName().replace(top, ""))
                            .filter(name -> !name.startsWith("docs/") && !name.startsWith("examples/")))
                    .containsExactlyInAnyOrder(
                            "README.md",
                            "CONTRIBUTING.md",
                            "bin/bas",
                            "bin/bas.cmd",
                            "lib/bas.jar",
                            "lib/launch.sh",
                            "plugins/README.txt",
                            "completion/bas.bash",
                            "completion/bas.zsh",
                            "man/man1/bas.1");
        }
        assertThat(folder.resolve("in stall/man/man1/bas.1")).content().contains(".SS diff", "\\-\\-out\\-dir DIR");
        assertThat(folder.resolve("in stall/man/man1/bas.1")).content().contains("row sides");
        assertThat(folder.resolve("in stall/docs/converting.md"))
                .content()
                .contains("$ bas convert")
                .doesNotContain("./bas");
        assertThat(folder.resolve("in stall/completion/bas.bash")).content().contains("--out-dir", "highs-v1");
    }

    @Test
    void theMergedJarHasEveryFormat() throws Exception {
        String formats = shell.succeed("\"$JAVA_HOME/bin/java\" -jar in*/lib/bas.jar formats");
        assertThat(formats.lines().map(line -> line.substring(0, line.indexOf(' '))))
                .containsExactlyInAnyOrderElementsOf(
                        Bas.load().codecs().stream().map(Codec::name).toList())
                .contains("bas", "json", "highs", "values");
        assertThat(shell.succeed("bas --version")).isEqualTo("bas " + System.getProperty("bas.version") + "\n");
        assertThat(shell.succeed("bas schema yaml")).contains("2020-12");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JAVA_OPTS=",
                "JAVA_OPTS='-Xmx24m -XX:+UseG1GC'",
                "JAVA_OPTS='-Xshare:off -Xms8m'",
                "XDG_CACHE_HOME=/dev/null",
                "LC_ALL=C"
            })
    void theLauncherAddsNothingToTheOutput(String environment) throws Exception {
        assertThat(shell.succeed(
                        "cp a.bas é.bas; export X=1 " + environment + "; bas convert é.bas --to yaml | bas convert"))
                .isEqualTo(BASIS);
    }

    @ParameterizedTest
    @CsvSource({"gzip, gz", "bzip2, bz2", "xz, XZ"})
    void packsWhatTheUsualToolUnpacks(String tool, String suffix) throws Exception {
        shell.assume(tool);

        assertThat(shell.succeed("p=packed.yaml." + suffix + "; bas convert a.bas -o $p; " + tool
                        + " -d <$p | tail -n 3;" + " bas convert $p --out-dir unpacked; cat unpacked/packed.bas"))
                .isEqualTo("  A: upper\nrows: {}\n# end\n" + BASIS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz"})
    void aFailedWriteNamesItsFileAndCause(String suffix) throws Exception {
        shell.succeed("bas formats");
        Shell.Result result = shell.run("trap '' XFSZ; ulimit -f 1; bas convert large.bas -o never.json." + suffix);
        assertThat(result.output()).contains("never.json." + suffix, "too large");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void anXzFileOverTheMemoryLimitIsNotCalledDamaged() throws Exception {
        shell.assume("xz");
        assertThat(shell.run("xz --lzma2=dict=256MiB,mf=hc3 <a.bas | bas check").output())
                .contains("limit of 256 MiB");
    }

    @Test
    void saysIfJavaIsMissingOrOld() throws Exception {
        assertThat(shell.run("JAVA_HOME=/nowhere bas formats").output()).contains("there is no Java");
        Shell.Result old =
                shell.run("mkdir -p old/bin; echo 'echo openjdk version \\\"1.8.0_402\\\" >&2' >old/bin/java;"
                        + " chmod +x old/bin/java; JAVA_HOME=old bas formats");
        assertThat(old.output()).contains("Java 1.8.0_402, which is too old");
        assertThat(old.status()).isEqualTo(2);
    }

    @Test
    void saysHowToRaiseTheHeap() throws Exception {
        Shell.Result result = shell.run("JAVA_OPTS=-Xmx12m bas convert large.bas -o never.json");
        assertThat(result.output().lines()).singleElement().asString().contains("out of memory", "JAVA_OPTS=-Xmx");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aClosedPipeIsQuietAndAFullDeviceIsNot() throws Exception {
        assertThat(shell.succeed("{ bas convert large.bas; echo $? >status; } | head -n 1; cat status"))
                .isEqualTo("{\n0\n");
        assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        for (String command : List.of("convert a.bas", "formats", "convert a.bas -o /dev/full")) {
            assertThat(shell.run("bas " + command + " >/dev/full").status())
                    .as(command)
                    .isEqualTo(2);
        }
    }

    @Test
    void bytesAreNotSentToATerminal() throws Exception {
        Shell.Result result =
                shell.run("JAVA_OPTS=-Dbas.terminal.out=true bas convert a.bas --to in*/examples/Packed.java");

        assertThat(result.output()).contains("the output is binary").doesNotContain("\0");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void anInputIsKeptEvenIfItComesThroughStandardInput() throws Exception {
        Files.writeString(folder.resolve("noted.yaml"), "rows: {} # a note\n");

        assertThat(shell.run("bas convert -o noted.yaml <noted.yaml").output()).contains("would be lost");
        assertThat(folder.resolve("noted.yaml")).hasContent("rows: {} # a note");
    }

    @Test
    void appendsToStandardOutputByItsName() throws Exception {
        assertThat(shell.succeed("echo first >log; bas convert a.bas --to bas -o /dev/stdout >>log; cat log"))
                .isEqualTo("first\n" + BASIS);
    }

    @Test
    void anInterruptLeavesTheOldFileAndNoLitter() throws Exception {
        Files.writeString(
                folder.resolve("Stuck.java"),
                Files.readString(Path.of("../examples/Pairs.java"))
                        .replace(
                                "out.write(\"END\\n\")", "while (true) java.util.concurrent.locks.LockSupport.park()"));
        String left = shell.succeed("mkdir stopped; echo old >stopped/out.pairs;"
                + " bas convert large.bas --to Stuck.java -o stopped/out.pairs &"
                + " while kill -0 $! && [ $(ls -A stopped | wc -l) = 1 ]; do sleep 0.1; done;"
                + " kill $!; wait; ls -A stopped; head -n 1 stopped/out.pairs");
        assertThat(left).isEqualTo("out.pairs\nold\n");
    }

    @Test
    void aPlugInWorksBesideBrokenOnes() throws Exception {
        String source = Files.readString(Path.of("../examples/Pairs.java"));
        plugIn("pairs", source);
        plugIn("twice", source);
        plugIn("taken", source.replace("Codec {", "Codec { public String name() { return \"copt\"; }"));
        plugIn(
                "throws",
                source.replace("Codec {", "Codec { public String name() { return \"rude\"; }")
                        .replace("Match.NO", "java.util.Optional.<Match>empty().orElseThrow(AssertionError::new)")
                        .replace("is(0, \"PAIRS\")", "is(0, \"RUDE\")"));
        plugIn("unlinked", source.replace("Codec {", "Codec { static int size = 1 / \"\".length();"));
        Files.writeString(folder.resolve("more/junk.jar"), "junk");
        String bas = "BAS_PLUGINS=more:missing bas ";

        String formats = shell.succeed(bas + "formats");
        assertThat(formats)
                .containsPattern("(?m)^pairs .*more/pairs.jar\\)$")
                .containsPattern("(?m)^copt .*more/taken.jar\\)$")
                .containsPattern("twice.jar: warning: .*'pairs' is already in use")
                .contains("junk.jar: warning", "unlinked.jar: warning", "missing: warning");
        assertThat(shell.succeed(bas + "convert a.bas --to pairs 2>/dev/null | " + bas + "convert --to bas"))
                .contains("the format 'rude'")
                .doesNotContain("\tat ")
                .endsWith(BASIS);
    }

    private static void plugIn(String name, String source) throws Exception {
        Path classes = Files.createDirectories(folder.resolve(name + "/META-INF/services"))
                .getParent()
                .getParent();
        Files.writeString(classes.resolve("META-INF/services/io.lpbasis.core.Codec"), "Pairs");
        Path file = Files.writeString(classes.resolve("Pairs.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", "target/bas.jar", "-d", classes.toString(), file.toString()))
                .isZero();
        shell.succeed("mkdir -p more && \"$JAVA_HOME/bin/jar\" cf more/" + name + ".jar -C " + name + " .");
    }
}
