package io.lpbasis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the files in {@code transcripts}. In them {@code $} starts a command, or several joined by {@code |}; then come
 * its standard error after {@code !}, its standard output, and the status of each in brackets unless all are 0. {@code ##}
 * starts a comment, and {@code > name} a file. The models are at hand by name.
 *
 * <p>With {@code -Drecord} the transcripts are rewritten to what happens, for review.
 */
class TranscriptTest {
    private static final Path MODELS = Path.of("../support/bas-all/src/test/resources/models");
    private static final Path RESOURCES = Path.of("src/test/resources");

    @TempDir
    Path folder;

    static List<Path> transcripts() throws IOException {
        return list("transcripts");
    }

    private static List<Path> list(String name) throws IOException {
        try (Stream<Path> files = Files.list(RESOURCES.resolve(name))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void holds(Path transcript) throws IOException {
        try (Stream<Path> files = Files.walk(MODELS)) {
            for (Path model : files.skip(1).toList()) {
                Files.copy(model, folder.resolve(MODELS.relativize(model)));
            }
        }
        String expected = Files.readString(transcript);
        StringBuilder actual = new StringBuilder();
        for (String step : expected.split("(?m)^(?=[$>] |## )", -1)) {
            String head = step.lines().findFirst().orElse("");
            if (head.startsWith("$ ")) {
                actual.append(head)
                        .append('\n')
                        .append(run(head.substring(2)))
                        .append(step.endsWith("\n\n") ? "\n" : "");
            } else {
                actual.append(step);
            }
            if (head.startsWith("> ")) {
                Path file = folder.resolve(head.substring(2));
                Files.createDirectories(file.getParent());
                Files.writeString(file, step.substring(head.length() + 1).replaceFirst("\n\n$", "\n"));
            }
        }
        if (System.getProperty("record") != null) {
            Files.writeString(transcript, actual);
        }
        assertThat(actual.toString()).isEqualTo(expected);
    }

    private String run(String pipeline) throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        byte[] piped = new byte[0];
        List<Integer> statuses = new ArrayList<>();
        for (String command : pipeline.split(" \\| ", -1)) {
            List<String> words = List.of(command.split(" ", -1));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            if (words.get(0).equals("cat")) {
                Files.copy(folder.resolve(words.get(1)), out);
                statuses.add(0);
            } else {
                Terminal terminal = Terminal.of(new ByteArrayInputStream(piped), out, err, false);
                statuses.add(InProcess.run(words.subList(1, words.size()), folder, terminal));
            }
            piped = out.toByteArray();
        }
        String said =
                err.toString(UTF_8).lines().map(line -> "! " + line + "\n").collect(joining());
        return (said + new String(piped, UTF_8) + (Collections.max(statuses) == 0 ? "" : statuses + "\n"))
                .replace(folder + File.separator, "");
    }
}
