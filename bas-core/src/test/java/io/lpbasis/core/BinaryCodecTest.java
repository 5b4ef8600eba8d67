package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Codec.Match;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryCodecTest {
    private static final Basis LARGE = large();

    private final List<Diagnostic> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** The columns at their upper bounds, after one byte. It closes its streams, and trusts {@code available}. */
    private static class Packed implements BinaryCodec {
        @Override
        public String name() {
            return "packed";
        }

        @Override
        public Match recognise(byte[] start) {
            return start[0] == (byte) 0x89 ? Match.YES : Match.NO;
        }

        @Override
        public void read(InputStream in, Draft basis) throws IOException {
            try (DataInputStream data = new DataInputStream(in)) {
                for (data.readByte(); data.available() > 0; ) {
                    basis.add(Axis.COLUMN, Text.of(data.readUTF()), Status.UPPER, 1, 1);
                }
            }
        }

        @Override
        public void write(Basis basis, OutputStream out) throws IOException {
            try (DataOutputStream data = new DataOutputStream(out)) {
                data.write(0x89);
                for (String name : basis.columns().keySet()) {
                    data.writeUTF(name);
                }
            }
        }
    }

    private static class Zip extends Packed {
        @Override
        public String name() {
            return "zip";
        }

        @Override
        public Match recognise(byte[] start) {
            return start[0] == 'P' ? Match.MAYBE : Match.NO;
        }

        @Override
        public void read(InputStream in, Draft basis) throws IOException {
            ZipInputStream zip = new ZipInputStream(in);
            zip.getNextEntry();
            super.read(new ByteArrayInputStream(zip.readAllBytes()), basis);
        }

        @Override
        public void write(Basis basis, OutputStream out) throws IOException {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.putNextEntry(new ZipEntry("columns"));
            super.write(basis, zip);
        }
    }

    private interface Reading {
        void read(InputStream in) throws IOException;
    }

    private static Basis large() {
        Basis.Builder basis = Basis.builder();
        IntStream.range(0, 30_000).forEach(i -> basis.column("größe" + i, Status.UPPER));
        return basis.build();
    }

    private Bas with(Codec... codecs) {
        return Bas.of(List.of(codecs)).withWarnings(warnings::add);
    }

    private Bas reading(Reading reading) {
        return with(new Packed() {
            @Override
            public void read(InputStream in, Draft basis) throws IOException {
                reading.read(in);
            }
        });
    }

    private static Input bytes(String content, String name) {
        return Input.of(new ByteArrayInputStream(content.getBytes(ISO_8859_1)), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.packed", "a.packed.gz", "a.zip", "a.zip.gz"})
    void comesBackByItsBytesAlone(String name) throws IOException {
        AtomicLong progress = new AtomicLong();
        Bas bas = with(new ColumnList(), new Packed(), new Zip());
        Path file = folder.resolve(name);

        bas.withProgress(progress::addAndGet).write(LARGE, file);
        bas.withProgress(count -> progress.addAndGet(-count)).convert(file, folder.resolve("a.list"));

        assertThat(progress).hasValue(-Files.size(folder.resolve("a.list")));
        try (InputStream pipe = Files.newInputStream(file)) {
            assertThat(bas.read(Input.of(pipe, "pipe"))).isEqualTo(LARGE);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void bytesAreWrittenAsTheyAreWhateverTheModelsEncoding() throws IOException {
        Bas bas = with(new Zip());
        Model model = Model.builder().charset(ISO_8859_1).column("é", 0, 1).build();

        bas.withModel(model).write(Basis.builder().column("é", Status.UPPER).build(), folder.resolve("a.zip"));

        try (ZipFile zip = new ZipFile(folder.resolve("a.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("columns"))).hasBinaryContent(new byte[] {-119, 0, 2, -61, -87});
        }
        assertThatThrownBy(() -> bas.writeString(LARGE, "zip")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            YES   | SURE   | a.list   | packed
            MAYBE | unsure | a.packed | packed
            MAYBE | SURE   | a.packed | list
            MAYBE | unsure | a        | list
            MAYBE | bin~ry | a        | packed
            MAYBE | book~  | a        | this is a workbook
            MAYBE | book~  | a.packed | packed
            NO    | bin~ry | a.packed | packed
            NO    | book~  | a.packed | this is a workbook
            NO    | unsure | a.packed | list
            NO    | bin~ry | a        | this is a binary file
            YES   | ''     | a.packed | the file is empty
            """)
    void sharesDetectionWithText(Match match, String content, String name, String outcome) throws IOException {
        Codec binary = new Packed() {
            @Override
            public Match recognise(byte[] start) {
                return match;
            }
        };
        Codec text = new ColumnList() {
            @Override
            public Match recognise(Iterable<Line> lines) {
                return lines.iterator().next().is(0, "SURE") ? Match.YES : Match.MAYBE;
            }

            @Override
            public Optional<String> refusalOfBinary(String start) {
                return Optional.of("this is a workbook").filter(any -> start.startsWith("book"));
            }
        };
        Report report = with(text, binary).check(bytes(content.replace('~', '\0'), name));

        assertThat(report.format().orElseGet(() -> report.diagnostics().get(0).message()))
                .startsWith(outcome);
    }

    @Test
    void aCodecThatBreaksWhenAskedIsAWarningAndSpoilsNothing() throws IOException {
        Codec rude = new Zip() {
            @Override
            public String name() {
                return "rude";
            }

            @Override
            public Match recognise(byte[] start) {
                start[0] = 0;
                throw new AssertionError("no");
            }
        };

        assertThat(with(rude, new Packed()).read(bytes("\211\0\1x", "a")).columns())
                .containsOnlyKeys("x");
        assertThat(warnings).singleElement().asString().contains("the format 'rude'");
    }

    @Test
    void whatACodecThrowsAboutASoundStreamIsTheFilesFault() {
        for (Reading cut : List.<Reading>of(
                in -> new DataInputStream(in).readLong(),
                in -> {
                    throw new UncheckedIOException(new EOFException());
                },
                in -> {
                    throw new BufferUnderflowException();
                })) {
            assertThatThrownBy(() -> reading(cut).read(bytes("\211", "a")))
                    .isInstanceOf(BasisException.class)
                    .hasMessage("a: error: the file is cut short; copy it again");
        }
        assertThatThrownBy(() -> with(new Packed()).read(bytes("\211\0\1\377", "a")))
                .isInstanceOf(BasisException.class)
                .hasMessageStartingWith("a: error: this is not a valid packed file: malformed input");
        assertThatThrownBy(() -> reading(in -> in.readNBytes(-1)).read(bytes("\211", "a")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("report this to its authors");
    }

    @Test
    void aMessageQuotesNoBytes() throws IOException {
        String twice = "\211" + ("\1\1" + "x".repeat(257)).repeat(2);
        Path file = Files.writeString(folder.resolve("a"), twice, ISO_8859_1);

        assertThat(with(new Packed()).check(Input.of(file)).diagnostics())
                .singleElement()
                .matches(error ->
                        error.message().contains("twice") && error.excerpt().isEmpty());
    }

    @Test
    void aFailureOfTheStreamIsReportedEvenIfTheCodecSwallowsIt() {
        InputStream failing = new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the disk is gone");
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }
        });
        Bas bas = reading(in -> assertThatThrownBy(in::readAllBytes).isInstanceOf(IOException.class));

        assertThatThrownBy(() -> bas.read(Input.of(failing, "a").withFormat("packed")))
                .isInstanceOf(IOException.class)
                .hasMessage("a: the disk is gone");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFailureOfTheSinkIsNoRefusal(boolean swallowed) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Bas bas = with(new Packed() {
            @Override
            public void write(Basis basis, OutputStream out) throws IOException {
                super.write(basis, swallowed ? new PrintStream(out) : out);
            }
        });

        assertThatThrownBy(() -> bas.write(LARGE, Output.to(closed).withFormat("packed")))
                .isInstanceOf(IOException.class)
                .hasMessage("Stream closed");
    }

    @Test
    void aBasisThatTheCodecRefusesLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.packed"), "old");
        Basis basis = LARGE.toBuilder().column("x".repeat(65_536), Status.UPPER).build();

        assertThatThrownBy(() -> with(new Packed()).write(basis, file))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining("the packed format cannot hold this basis: encoded string");
        assertThat(file).hasContent("old");
    }

    @Test
    void aDamagedChecksumShowsThoughTheCodecStopsEarly() throws IOException {
        Path file = folder.resolve("a.packed.gz");
        with(new Packed()).write(LARGE, file);
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length - 6]++;
        Files.write(file, damaged);

        assertThatThrownBy(() -> reading(InputStream::close).read(file)).hasMessageContaining("gzip file is damaged");
    }

    @Test
    void bytesThatAddNoEntryAreLimited() throws IOException {
        Limits tight = Limits.DEFAULT.withIdleBytes(5000);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        with(new Packed()).write(LARGE, Output.to(file).withFormat("packed"));
        String content = file.toString(ISO_8859_1);

        assertThat(with(new Packed()).withLimits(tight).read(bytes(content, "a")))
                .isEqualTo(LARGE);
        assertThatThrownBy(() ->
                        reading(InputStream::readAllBytes).withLimits(tight).read(bytes(content, "a")))
                .hasMessageContaining("bytes that add no entry go on past the limit of 80000 bytes");
    }
}
