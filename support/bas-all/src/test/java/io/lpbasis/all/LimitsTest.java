package io.lpbasis.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that never ends meets a limit, in every reader. */
class LimitsTest {
    private static final Limits SMALL = Limits.DEFAULT
            .withLineBytes(3000)
            .withNameBytes(100)
            .withEntries(5000)
            .withCommentBytes(4000)
            .withIdleBytes(100_000)
            .withNesting(4);

    /** Returns a start and then a piece again and again, with a new number for each @ in it. */
    private static Input endless(String start, String piece) {
        return Input.of(
                new InputStream() {
                    private InputStream part = bytes(start);
                    private int count;

                    @Override
                    public int read() throws IOException {
                        if (part.available() == 0) {
                            part = bytes(piece.replace("@", Integer.toString(count++)));
                        }
                        return part.read();
                    }

                    @Override
                    public int read(byte[] into, int offset, int length) throws IOException {
                        into[offset] = (byte) read();
                        return 1;
                    }
                },
                "in");
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.replace(';', '\n').getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            quoteCharacter = '`',
            value = {
                ";|;|repeated or invalid text",
                "NAME; UL |x|line is longer",
                "NAME;| UL x@;|more than the limit of 5000",
                "NAME;|*;|comments pass",
                "NAME;| UL x;|repeated or invalid text",
                "NAME;| ZZ x;|repeated or invalid text",
                "NAME; UL  x;| UL  x;|repeated or invalid text",
                "NAME;ENDATA;|;|repeated or invalid text",
                "{\"columns\": {| |repeated or invalid text",
                "{\"columns\": {\"|x|limit",
                "{\"columns\": {|\"x@\": \"upper\",|more than the limit of 5000",
                "{\"columnValues\": {|\"x@\": 1,|more than the limit of 5000",
                "{\"comments\": [|\"\",|comments pass",
                "{\"$schema\": |[|nesting",
                "{\"$schema\": [|1,|repeated or invalid text",
                "columns:;|# remark;|repeated or invalid text",
                "name: |x|repeated or invalid text",
                "$schema: |[|nesting",
                "columns:;|  x@: upper;|more than the limit of 5000",
                "HiGHS_basis_file v2;Valid;# Columns 999999999;|x@ 1;|more than the limit of 5000",
                "c Problem: p;|c;|comments pass",
                "Model status;Optimal;|x 1;|repeated or invalid text",
                "Model status;|# Columns 1;x 1;|repeated or invalid text",
                "<CPLEXSolution>;|<a/>;|repeated or invalid text",
                "<CPLEXSolution>;<!-- |x;|repeated or invalid text",
                "<CPLEXSolution>;<variables>;|<variable name='x@' status='LL'/>;|more than the limit of 5000"
            })
    void aBasisIsRefused(String start, String piece, String message) {
        assertThatThrownBy(() -> Bas.load().withLimits(SMALL).read(endless(start, piece)))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "ROWS;| N r@;|more than the limit of 5000",
                "ROWS; N r;COLUMNS;| x@ r 1;|more than the limit of 5000",
                "ROWS; N r;COLUMNS;| x r 1;|repeated or invalid text",
                "ROWS; N r;QUADOBJ;| x x 1;|repeated or invalid text",
                "ROWS;|* remark;|repeated or invalid text",
                "min;x;st;|r@: x >= 1;|more than the limit of 5000",
                "min;x;st;r: x;| + x@;|more than the limit of 5000",
                "min;x;st;r: x;| + x;|repeated or invalid text",
                "min;x;st;r: x;| + 1;|repeated or invalid text",
                "min;x;st;|\\ remark;|repeated or invalid text",
                "min;x;st;r: |x|name is longer",
                "min;x;st;bounds;|x <= 1;|repeated or invalid text",
                "min;x;st;sos;|s1;|repeated or invalid text",
                "max: |+x@|more than the limit of 5000",
                "max: |+x|repeated or invalid text",
                "max: /*|*;|repeated or invalid text"
            })
    void aModelIsRefused(String start, String piece, String message) {
        assertThatThrownBy(() -> Bas.load().withLimits(SMALL).readModel(endless(start, piece)))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongNameIsRefused() {
        assertThatThrownBy(() -> Bas.load().withLimits(SMALL).read(endless("NAME; UL " + "x".repeat(101), ";")))
                .hasMessageStartingWith("in:2:5: error: this name is longer than the limit of 100 bytes");
    }

    @Test
    void theDocsStateTheDefaults() throws IOException {
        String page = Files.readString(Path.of("../../docs/command-line.md")).replace(",", "");
        Limits limits = Limits.DEFAULT;
        Map.of(
                        "lineBytes",
                        limits.lineBytes(),
                        "nameBytes",
                        limits.nameBytes(),
                        "entries",
                        limits.entries(),
                        "commentBytes",
                        limits.commentBytes(),
                        "idleBytes",
                        limits.idleBytes(),
                        "nesting",
                        limits.nesting(),
                        "diagnostics",
                        limits.diagnostics())
                .forEach((name, value) -> assertThat(page).contains("| `" + name + "` | " + value + " |"));
    }
}
