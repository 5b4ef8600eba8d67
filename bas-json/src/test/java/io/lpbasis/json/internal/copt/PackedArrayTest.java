package io.lpbasis.json.internal.copt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lpbasis.core.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class PackedArrayTest {
    /** The list's type, size and count, and then its first entry, which is the number of the others. */
    private static final String HEADER = "e0 16 05 2004 ";

    private static final String NUMBERS = "20c8 400100 61fffffffe 823ff8000000000000";

    private static String pack(String hex) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(new byte[] {1, 22});
        try (DeflaterOutputStream list = new DeflaterOutputStream(bytes)) {
            list.write(HexFormat.of().parseHex(hex.replace(" ", "")));
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    @Test
    void readsEachKindOfNumberUnderAShortOrALongHeader() throws IOException {
        for (String header : new String[] {HEADER, "e0 8000001c 80000005 2004 "}) {
            assertThat(PackedArray.unpack(pack(header + NUMBERS), 4))
                    .map(Text::decimal)
                    .containsExactly(200.0, 256.0, -2.0, 1.5);
        }
    }

    @Test
    void stopsAtOneMoreThanIsExpected() throws IOException {
        assertThat(PackedArray.unpack(pack(HEADER + NUMBERS), 1)).hasSize(2);
    }

    @Test
    void refusesAnUnknownKindOfNumberAndAListThatIsCutShort() {
        assertThatIOException().isThrownBy(() -> PackedArray.unpack(pack(HEADER + "a0 00"), 4));
        assertThatIOException().isThrownBy(() -> PackedArray.unpack(pack(HEADER + "82 3ff8"), 4));
        assertThatIOException()
                .isThrownBy(() -> PackedArray.unpack(pack(HEADER + NUMBERS).substring(0, 24), 4));
    }
}
