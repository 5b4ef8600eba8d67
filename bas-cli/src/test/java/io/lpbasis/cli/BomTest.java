package io.lpbasis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.cli.command.CommandRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
    private static List<String> found(String pom, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of("..", pom)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theBomHasEveryLibraryModuleAtThisVersion() throws IOException {
        assertThat(found("support/bas-bom/pom.xml", "<artifactId>(bas-.*)<"))
                .containsExactlyInAnyOrderElementsOf(found("pom.xml", "<module>(?:.*/)?(bas-(?!cli).*)<"));
        assertThat(found("support/bas-bom/pom.xml", "<version>(.*)<")).startsWith(CommandRunner.version());
    }
}
