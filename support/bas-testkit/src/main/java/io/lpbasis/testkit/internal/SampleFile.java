package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Line;
import io.lpbasis.core.Output;
import io.lpbasis.core.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A file in memory, with the name by which it is read. If it is text, it is in UTF-8. */
@SuppressWarnings("ArrayRecordComponent") // files are never compared
record SampleFile(String name, byte[] bytes) {
    /** As much as bas shows to a binary codec. */
    private static final int START = 1 << 16;

    static SampleFile of(String name, String text) {
        return new SampleFile(name, text.getBytes(UTF_8));
    }

    static SampleFile written(Bas bas, Basis basis, Codec codec) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bas.write(basis, Output.to(bytes).withFormat(codec.name()));
        return new SampleFile("sample", bytes.toByteArray());
    }

    /** Reads a sample. Text must be plain and in UTF-8, and gets LF for line ends. */
    static SampleFile read(Path sample, boolean binary) throws IOException {
        SampleFile file = new SampleFile(String.valueOf(sample.getFileName()), Files.readAllBytes(sample));
        if (binary) {
            require(file.bytes.length > 0, "the sample is empty");
            return file;
        }
        String text = file.text();
        require(
                !text.isBlank() && !text.contains("\uFFFD") && !text.contains("\0"),
                "save the sample as plain text, in UTF-8");
        return of(file.name, text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"));
    }

    static boolean isBinary(Codec codec) {
        return codec instanceof BinaryCodec binary && binary.isBinary();
    }

    SampleFile named(String other) {
        return new SampleFile(other, bytes);
    }

    String text() {
        return new String(bytes, UTF_8);
    }

    Input input() {
        return input(bytes);
    }

    /** Returns other bytes under this file's name. */
    Input input(byte[] others) {
        return Input.of(new ByteArrayInputStream(others), name);
    }

    /** Returns the lines as a codec gets them to recognise. */
    Iterable<Line> lines() {
        String text = text();
        return () -> text.lines().map(Line::of).filter(line -> line.size() > 0).iterator();
    }

    Codec.Match matchOf(Codec codec) {
        return codec instanceof BinaryCodec binary && binary.isBinary()
                ? binary.recognise(Arrays.copyOf(bytes, Math.min(bytes.length, START)))
                : codec.recognise(lines());
    }

    static void requirePlain(String text) {
        require(
                text.chars().noneMatch(c -> c != '\n' && c != '\t' && Text.isControl(c)),
                "a control character is written as it is: " + Text.printable(text));
    }
}
