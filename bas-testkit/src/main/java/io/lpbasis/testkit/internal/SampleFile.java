package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Input;
import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in memory, with the name by which it is read. */
record TextFile(String name, String text) {
    /** Reads a sample, which must be plain text in UTF-8, and gives it LF for line ends. */
    static TextFile read(Path sample) throws IOException {
        String text = new String(Files.readAllBytes(sample), UTF_8);
        require(
                !text.isBlank() && !text.contains("\uFFFD") && !text.contains("\0"),
                "save the sample as plain text, in UTF-8");
        return new TextFile(
                String.valueOf(sample.getFileName()),
                text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"));
    }

    byte[] bytes() {
        return text.getBytes(UTF_8);
    }

    Input input() {
        return input(bytes());
    }

    /** Returns other bytes under this file's name. */
    Input input(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), name);
    }

    /** Returns the lines as a codec gets them to recognise. */
    Iterable<Line> lines() {
        return () -> text.lines().map(Line::of).filter(line -> line.size() > 0).iterator();
    }

    static void requirePlain(String text) {
        require(
                text.chars().noneMatch(c -> c != '\n' && c != '\t' && Text.isControl(c)),
                "a control character is written as it is: " + Text.printable(text));
    }
}
