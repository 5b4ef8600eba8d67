package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lpbasis.core.internal.DecompressingReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Bas bas = Bas.of(List.of(new ColumnList())).withWarnings(warnings::add);

    private static Input input(byte[] bytes) {
        // A pipe gives what it has, which may be a single byte.
        InputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        return Input.of(trickle, "in");
    }

    private Set<String> names(Input input) throws IOException {
        return bas.read(input).columns().keySet();
    }

    private Diagnostic refusal(byte[] bytes) {
        List<Diagnostic> all = catchThrowableOfType(BasisException.class, () -> bas.read(input(bytes)))
                .diagnostics();
        return all.get(all.size() - 1);
    }

    private static String manyLines() {
        return IntStream.range(0, 30_000).mapToObj(i -> "name" + i + "\n").collect(joining());
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aStringCanBeReadTwice() throws IOException {
        Input typed = Input.ofString("x\n", "typed");
        assertThat(names(typed)).containsExactly("x");
        assertThat(names(typed)).containsExactly("x");
    }

    @Test
    void findsWindows1252AtItsFirstAccentHoweverLate() throws IOException {
        assertThat(names(input((manyLines() + "ma€ß\nœuf").getBytes(WINDOWS))))
                .contains("ma€ß", "œuf")
                .hasSize(30_002);
        assertThat(warnings)
                .singleElement()
                .hasToString("in:30001:3: warning: this is not UTF-8, so it is read as "
                        + "Windows-1252; use Input.withEncoding if it is something else\nma€ß\n  ^");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void doesNotMindWhereABlockEnds(String encoding) throws IOException {
        int block = DecompressingReader.BLOCK / (encoding.equals("UTF-8") ? 1 : 2);
        for (int length = block - 10; length <= block; length++) {
            String first = "x".repeat(length - 100) + "\r\n" + "y".repeat(98);
            byte[] bytes = (first + "é\uD83D\uDE00\r\nlast\r\nlast\r\n\u001a").getBytes(encoding);
            assertThat(refusal(bytes).toString())
                    .startsWith("in:4:1: error: column 'last' is given twice, first on line 3");
        }
    }

    @Test
    void refusesToMixEncodings() {
        byte[] mixed = {(byte) 0xC3, (byte) 0xA9, '\n', 'a', (byte) 0xE9, '\n'};
        assertThat(refusal(mixed).toString())
                .startsWith("in:2:2: error: these bytes are not UTF-8")
                .contains("Input.withEncoding");
        byte[] strayFirst = {'a', (byte) 0xE9, '\n', (byte) 0xC3, (byte) 0xA9, '\n'};
        assertThat(refusal(strayFirst).toString()).startsWith("in:1:2: error: these bytes are not UTF-8");
    }

    @Test
    void takesTheUsersWordForTheEncoding() throws IOException {
        Charset koi8 = Charset.forName("KOI8-R");
        assertThat(names(input("уголь".getBytes(koi8)).withEncoding(koi8))).containsExactly("уголь");
        assertThat(names(input("уголь".getBytes(koi8)).withLegacyEncoding(koi8)))
                .containsExactly("уголь");
        assertThat(names(input("уголь".getBytes(UTF_8)).withLegacyEncoding(koi8)))
                .containsExactly("уголь");
        assertThat(warnings).isEmpty();
    }

    @Test
    void honoursADeclaredEncodingAndSaysIfItLooksStale() throws IOException {
        assertThat(names(input("* ENCODING=ISO-8859-2\nłódź".getBytes("ISO-8859-2"))))
                .contains("łódź");
        assertThat(names(input("* ENCODING=ISO-8859-1\né".getBytes(UTF_8)))).contains("é");
        assertThat(warnings).isEmpty();
        assertThat(names(input("* ENCODING=ISO-8859-15\né".getBytes(UTF_8)))).contains("Ã©");
        assertThat(warnings).singleElement().asString().contains("looks like UTF-8");
    }

    /** The second filler puts the end of a block inside the UTF-8. */
    @ParameterizedTest
    @ValueSource(ints = {0, 65_532, 200_000})
    void refusesMixedEncodingsWhereverTheyStand(int filler) {
        String between = "\n" + "\n".repeat(filler) + "\n";
        for (String head : List.of("", "* ENCODING=ISO-8859-1\n")) {
            for (String text : List.of("é" + between + "Ã©", "Ã©" + between + "é")) {
                assertThat(refusal((head + text).getBytes(ISO_8859_1)).message())
                        .contains("in another encoding");
            }
        }
    }

    @Test
    void aNamedLegacyEncodingAllowsAChancePair() throws IOException {
        byte[] bytes = "* ENCODING=ISO-8859-1\né\nMaß»".getBytes(ISO_8859_1);
        assertThat(names(input(bytes).withLegacyEncoding(ISO_8859_1))).contains("é", "Maß»");
    }

    @Test
    void readsEveryMemberOfAGzipFile() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(gzip("a\n"));
        both.write(gzip("b\n"));
        assertThat(names(input(both.toByteArray()))).containsExactly("a", "b");
    }

    @Test
    void refusesEveryPrefixOfAGzipFileAndABadChecksum() throws IOException {
        byte[] packed = gzip("a\nb\n");
        for (int length = 2; length < packed.length; length++) {
            assertThat(refusal(Arrays.copyOf(packed, length)).message()).contains("gzip file is cut short");
        }
        packed[packed.length - 5]++;
        assertThat(refusal(packed).message()).contains("gzip file is damaged");
    }

    @Test
    void saysWhatAFileIsThatIsNoText() {
        assertThat(refusal(new byte[0]).message()).contains("empty");
        assertThat(refusal("\uFEFF \r\n\t\n".getBytes(UTF_8)).message()).contains("empty");
        assertThat(refusal("PK\3\4...".getBytes(UTF_8)).message()).contains("zip archive");
        assertThat(refusal((manyLines() + "\0").getBytes(UTF_8)).toString())
                .startsWith("in:30001:1: error: this is a binary");
    }

    @Test
    void showsPartOfALongLineWithNoControlCharacter() {
        String name = "\u001b[2J" + "x".repeat(500);
        assertThat(refusal((name + "\n" + " ".repeat(200) + name).getBytes(UTF_8))
                        .toString())
                .doesNotContain("\u001b")
                .endsWith("\n..." + " ".repeat(72) + "\\u001b[2J" + "x".repeat(44) + "...\n" + " ".repeat(75) + "^");
    }

    @Test
    void listsSoManyProblemsAndCountsTheRest() throws IOException {
        Bas terse = bas.withLimits(Limits.DEFAULT.withDiagnostics(2));
        Report report = terse.check(Input.ofString("a\n".repeat(10), "in"));
        assertThat(report.diagnostics()).hasSize(2);
        assertThat(report.errors()).isEqualTo(9);
        assertThatThrownBy(() -> terse.read(Input.ofString("a\n".repeat(10), "in")))
                .hasMessageEndingWith("7 more errors are not listed, of 9 in all");
    }
}
