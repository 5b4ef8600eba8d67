package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ByteScannerTest {
    @Property(seed = "2", tries = 3000)
    void agreesWithLookingAtEachByte(@ForAll("texts") String text, @ForAll Random random) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        int from = random.nextInt(bytes.length + 1);
        int to = from + random.nextInt(bytes.length - from + 1);
        String range = text.substring(from, to);

        assertThat(ByteScanner.indexOf(bytes, from, to, (byte) '\n'))
                .isEqualTo(range.contains("\n") ? from + range.indexOf('\n') : -1);
        assertThat(ByteScanner.nonBlanks(bytes, from, to))
                .isEqualTo(IntStream.range(0, Math.min(range.length(), Long.SIZE))
                        .filter(i -> " \t".indexOf(range.charAt(i)) < 0)
                        .mapToLong(i -> 1L << i)
                        .sum());
        assertThat(ByteScanner.count(bytes, from, to, (byte) '\n'))
                .isEqualTo(range.chars().filter(c -> c == '\n').count());
        assertThat(ByteScanner.isAscii(bytes, from, to)).isEqualTo(range.matches("\\p{ASCII}*"));
        assertThat(ByteScanner.isPlainAscii(bytes, from, to)).isEqualTo(range.matches("\\p{Graph}*"));
        assertThat(ByteScanner.isPlainText(bytes, from, to)).isEqualTo(range.matches("[\\t\\n -\\x7f]*"));
        assertThat(ByteScanner.hash(bytes, from, to))
                .isEqualTo(ByteScanner.hash(range.getBytes(ISO_8859_1), 0, range.length()));
    }

    @Property(seed = "3")
    void findsBytesOutsideAscii(@ForAll("texts") String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        assertThat(ByteScanner.indexOf(bytes, 0, bytes.length, (byte) 0xC2)).isEqualTo(text.indexOf(0xC2));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars("aaaaaaaa!~ \t\n\r\0\1\177\200\212\240\302\377")
                .ofMaxLength(90);
    }
}
