package io.lpbasis.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the docs show, in a folder that has the examples and the packaged program. */
class DocsIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath();

    /** A command must succeed, in every part of its pipeline, unless its line ends in such a comment. */
    private static final Pattern STATED_STATUS = Pattern.compile("# exits with (\\d)$");

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void install() throws Exception {
        shell = Shell.installedIn(folder);
        shell.succeed("ln -s links/bas bas; mkdir examples; cp '" + ROOT + "'/examples/*.* examples");
    }

    static List<String> commands() throws IOException {
        return blocks("console");
    }

    static List<String> programs() throws IOException {
        return blocks("java");
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(block -> blocks.add(block.group(1)));
            }
        }
        return blocks;
    }

    /** The classes that users start from each open with an example. */
    static List<String> javadocExamples() throws IOException {
        List<String> examples = new ArrayList<>();
        for (String type : List.of(
                "Bas", "Basis", "Model", "Codec", "BinaryCodec", "JacksonCodec", "Draft", "SolverView", "Analysis")) {
            String module = Map.of("Analysis", "optional/bas-analysis", "JacksonCodec", "bas-json")
                    .getOrDefault(type, "bas-core");
            Path source = ROOT.resolve(
                    "%s/src/main/java/io/lpbasis/%s/%s.java".formatted(module, module.replaceFirst(".*-", ""), type));
            Matcher example = Pattern.compile("(?ms)^ \\* <pre>\\{@code\n(.*?)^ \\* }</pre>")
                    .matcher(Files.readString(source));
            assertThat(example.find()).as(type).isTrue();
            examples.add(example.group(1).replaceAll("(?m)^ \\*", ""));
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void printsWhatIsShown(String block) throws Exception {
        StringBuilder actual = new StringBuilder();
        for (String line : block.lines().filter(text -> text.startsWith("$ ")).toList()) {
            for (String program : List.of("clp", "glpsol", "jq", "git")) {
                if (line.matches(".*[$|] " + program + " .*")) {
                    shell.assume(program);
                }
            }
            Shell.Result result = shell.run("set -o pipefail; " + line.substring(2));
            Matcher stated = STATED_STATUS.matcher(line);
            assertThat(result.status())
                    .as("%s%n%s", line, result.output())
                    .isEqualTo(stated.find() ? Integer.parseInt(stated.group(1)) : 0);
            actual.append(line).append('\n').append(result.output());
        }
        assertThat(actual.toString().replaceAll(" +\n", "\n")).isEqualTo(block);
    }

    /** A block is either quoted from an example, which is tested as a plug-in, or the body of a program. */
    @ParameterizedTest
    @MethodSource({"programs", "javadocExamples"})
    void compilesAndRuns(String block) throws Exception {
        if (isQuoted(block, ".java")) {
            return;
        }
        Files.writeString(folder.resolve("Snippet.java"), """
                import io.lpbasis.analysis.*;
                import io.lpbasis.core.*;
                import io.lpbasis.json.*;
                import java.io.*;
                import java.nio.file.*;
                import java.util.*;
                import tools.jackson.databind.json.*;
                class Snippet { public static void main(String[] args) throws Exception {
                """ + block + "}}");
        String printed = Pattern.compile("println.*// (.*)")
                .matcher(block)
                .results()
                .map(found -> found.group(1) + "\n")
                .collect(joining());
        assertThat(shell.succeed("\"$JAVA_HOME/bin/java\" $JAVA_OPTS -cp 'in stall/lib/bas.jar' Snippet.java"))
                .isEqualTo(printed);
    }

    @Test
    void eachPomIsQuotedFromAnExampleThatIsBuilt() throws IOException {
        assertThat(blocks("xml"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(isQuoted(block, "pom.xml")).isTrue());
    }

    @Test
    void theManualAndTheExampleNameTheVersionOfJacksonThatBasHas() throws IOException {
        Matcher ours = Pattern.compile("jackson-bom</artifactId>\\s*<version>([^<]*)")
                .matcher(Files.readString(ROOT.resolve("pom.xml")));
        assertThat(ours.find()).isTrue();

        for (String file : List.of("docs/plugins.md", "examples/cbor-codec/pom.xml")) {
            assertThat(ROOT.resolve(file)).content().containsPattern("jackson-dataformat-cbor\\D*" + ours.group(1));
        }
    }

    private static boolean isQuoted(String block, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(suffix)).toList()) {
                if (Files.readString(file)
                        .replaceAll("\\s+", " ")
                        .contains(block.strip().replaceAll("\\s+", " "))) {
                    return true;
                }
            }
        }
        return false;
    }
}
