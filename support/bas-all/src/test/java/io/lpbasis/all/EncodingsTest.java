package io.lpbasis.all;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver compares names byte for byte, so they must go back to it in the encoding that they came in. */
class EncodingsTest {
    private static final Bas BAS = Bas.load().withWarnings(warning -> {});
    private static final String FILE = "NAME\n UL café\nENDATA\n";

    private static Basis read(String text, Charset charset) throws IOException {
        return BAS.read(Input.of(new ByteArrayInputStream(text.getBytes(charset)), "in"));
    }

    /** Returns the bytes, one to a character. */
    private static String write(Bas bas, Basis basis, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bas.write(basis, Output.to(out).withFormat(format));
        return out.toString(ISO_8859_1);
    }

    private static Basis through(String format, Bas bas, Basis basis) throws IOException {
        return read(write(bas, basis, format), ISO_8859_1);
    }

    private static Model model(Charset charset) {
        return Model.builder().column("café", 0, 1).charset(charset).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {FILE, "* ENCODING=ISO-8859-1\n" + FILE, "* ENCODING=ISO-8859-2\n" + FILE})
    void aFileComesBackThroughADocument(String text) throws IOException {
        for (String format : new String[] {"json", "yaml"}) {
            assertThat(write(BAS, through(format, BAS, read(text, ISO_8859_1)), "bas"))
                    .isEqualTo(text);
        }
    }

    @Test
    void soDoesCplexsXml() throws IOException {
        Basis basis = through("cplex-sol", BAS.withModel(model(ISO_8859_1)), read(FILE, UTF_8));
        assertThat(write(BAS, through("json", BAS, basis), "cplex-sol")).contains("\"caf&#233;\"");
    }

    @Test
    void theKeyIsWrittenOnlyWhereItMatters() throws IOException {
        Basis latin = read(FILE, ISO_8859_1);
        assertThat(write(BAS, latin, "yaml")).contains("encoding: windows-1252");
        assertThat(write(BAS, read(FILE, UTF_8), "yaml")
                        + write(BAS, read(FILE, UTF_16), "yaml")
                        + write(BAS, read("* ENCODING=ISO-8859-1\nNAME\nENDATA\n", UTF_8), "yaml")
                        + write(BAS, read("columns: {café: upper}", ISO_8859_1), "yaml")
                        + write(BAS.withCanonical(true), latin, "yaml"))
                .doesNotContain("encoding:");
        assertThat(write(BAS.withCanonical(true), latin, "bas")).isEqualTo(FILE);
    }

    @Test
    void theModelsEncodingWins() throws IOException {
        assertThat(write(BAS.withModel(model(UTF_8)), read(FILE, ISO_8859_1), "bas"))
                .contains("cafÃ©");
        Basis applied = through("json", BAS.withModel(model(ISO_8859_1)), read(FILE, UTF_8));
        assertThat(write(BAS, applied, "bas")).isEqualTo(FILE);
    }

    @Test
    void aPatchBringsItsEncoding() throws IOException {
        Basis empty = Basis.builder().build();
        Basis patch = through("yaml", BAS, BAS.diff(empty, read(FILE, ISO_8859_1)));
        assertThat(write(BAS, BAS.patch(empty, patch), "bas")).isEqualTo(FILE);
    }

    @Test
    void aNameOrAnEncodingThatCannotBeWrittenIsAnError() {
        assertThatThrownBy(() -> write(BAS, read("encoding: latin1\ncolumns: {łódź: upper}", UTF_8), "bas"))
                .hasMessageContaining("in:2:11: error: the column name 'łódź' is not in ISO-8859-1");
        assertThatThrownBy(() -> read("encoding: UTF-16", UTF_8))
                .hasMessageContaining("no encoding that a solver reads");
    }
}
