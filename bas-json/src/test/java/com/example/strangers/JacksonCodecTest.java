package com.example.strangers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Status;
import io.lpbasis.json.BasisModule;
import io.lpbasis.json.JacksonCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.javaprop.JavaPropsMapper;
import tools.jackson.dataformat.javaprop.JavaPropsSchema;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.toml.TomlMapper;
import tools.jackson.dataformat.xml.XmlMapper;

/** Jackson's dataformats, as plug-ins and under {@link BasisModule}. */
class JacksonCodecTest {
    private static final Map<String, ObjectMapper> MAPPERS = Map.of(
            "cbor", new CBORMapper(),
            "smile", new SmileMapper(),
            "toml", new TomlMapper(),
            "xml", new XmlMapper(),
            "properties", new JavaPropsMapper(),
            "jsonc",
                    JsonMapper.builder()
                            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                            .build());

    private final List<String> used = new ArrayList<>();
    private final Bas bas = MAPPERS.keySet().stream()
            .reduce(Bas.load().withStrict(true), (some, name) -> some.withCodec(new Format(name)), (a, b) -> a);

    @TempDir
    Path folder;

    record Run(Basis basis, int day) {}

    private final class Format extends JacksonCodec {
        private final String name;

        Format(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        protected ObjectMapper mapper() {
            used.add(name);
            return MAPPERS.get(name);
        }
    }

    /** Has every key, and one entry on each axis, since properties lose the order. */
    private static Basis whole(String column) {
        return Basis.builder()
                .name("1.50")
                .iterations(12)
                .statedCount(Axis.ROW, 1)
                .dialect("theirs")
                .complete(true)
                .comments(List.of("one", "two"))
                .column(column, Status.SUPERBASIC)
                .value(Axis.COLUMN, column, -1 / 3e9)
                .build();
    }

    private static ObjectMapper withModule(String format) {
        return MAPPERS.get(format).rebuild().addModule(new BasisModule()).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbor", "smile", "toml", "xml", "properties", "jsonc"})
    void holdsTheWholeDocument(String format) throws IOException {
        Path file = folder.resolve("a." + format + ".gz");
        ObjectMapper mapper = withModule(format);
        Run run = new Run(whole("größe"), 7);

        bas.write(run.basis(), file);

        assertThat(bas.read(file)).isEqualTo(run.basis());
        assertThat(bas.formatOf(Input.of(file)).name()).isEqualTo(format);
        assertThat(used).containsExactly(format);
        // From bytes, Jackson's properties parser garbles all that is not ASCII.
        Run read = format.equals("properties")
                ? mapper.readValue(mapper.writeValueAsString(run), Run.class)
                : mapper.readValue(mapper.writeValueAsBytes(run), Run.class);
        assertThat(read).isEqualTo(run);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xml        | x[1,2]
            xml        | a b
            xml        | a:b
            xml        | a/><b
            properties | a.b
            properties | 7
            properties | x[1]
            """)
    void whatWouldNotReadBackIsRefused(String format, String name) {
        String loss = "the column name '" + name + "' would not read back";

        assertThatThrownBy(() -> bas.write(whole(name), folder.resolve("a." + format)))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(loss);
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> withModule(format).writeValueAsString(new Run(whole(name), 7)))
                .isInstanceOf(DatabindException.class)
                .hasMessageContaining(loss);
        assertThat(withModule(format).valueToTree(whole(name)).get("columns").has(name))
                .isTrue();
    }

    @Test
    void theUsersSchemaAndSerializerCount() throws IOException {
        JavaPropsSchema slashes = JavaPropsSchema.emptySchema().withPathSeparator("/");
        JacksonModule own = new BasisModule().addSerializer(Basis.class, ToStringSerializer.instance);

        assertThat(JsonMapper.builder().addModule(own).build().writeValueAsString(whole("x")))
                .startsWith("\"Basis[");
        assertThat(((JavaPropsMapper) withModule("properties")).writeValueAsProperties(whole("a.b"), slashes))
                .containsEntry("columns/a.b", "superbasic");
        assertThat(withModule("properties").writer(slashes).writeValueAsString(whole("a.b")))
                .contains("columns/a.b=superbasic");
    }

    @Test
    void noMapperIsMadeForAnotherFormatsFile() throws IOException {
        bas.write(whole("x"), folder.resolve("a.yaml"));
        bas.convert(folder.resolve("a.yaml"), folder.resolve("a.json"));

        assertThatThrownBy(() -> bas.read(Input.ofString("\0", "a"))).hasMessageContaining("this is a binary file");
        assertThat(used).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.toml | [columns];x = 'upper';y = upper | a.toml:3:5: error: unknown token; correct the toml
            a.toml | [columns];x = 'uper'            | a.toml: error: at '/columns/x': unknown status 'uper'
            a.toml | iterations = '3'                | a.toml: error: at '/iterations': '3' does not belong here
            a.xml  | <a>;<rows></a>                  | a.xml:2:10: error: unexpected close tag
            a.xml  | <a><rowCount>x</rowCount></a>   | a.xml:1:
            a.xml  | <a><rows>upper<r>upper</r></rows></a> | a.xml:1:
            a.cbor | hello                           | a.cbor: error: this is not a basis
            """)
    void aSlipIsTheFilesFault(String file, String text, String message) {
        assertThatThrownBy(() -> bas.read(Input.ofString(text.replace(';', '\n'), file)))
                .isInstanceOf(BasisException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.cbor", "a.toml"})
    void aFileInABuiltInFormatIsReadUnderItsExtension(String name) throws IOException {
        assertThat(bas.read(Input.ofString(bas.writeString(whole("x"), "json"), name)))
                .isEqualTo(whole("x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbor", "smile", "jsonc"})
    void aSecondDocumentIsRefused(String format) throws IOException {
        Path file = folder.resolve("a." + format);
        bas.write(whole("x"), file);
        Files.write(file, Files.readAllBytes(file), StandardOpenOption.APPEND);

        assertThatThrownBy(() -> bas.read(file)).hasMessageContaining("a second document follows");
    }

    @Test
    void aFileWithoutItsExtensionIsToldToNameItsFormat() {
        assertThatThrownBy(() -> bas.read(Input.ofString("[columns]\nx = 'upper'", "pipe")))
                .hasMessageContainingAll("read as json, which was a guess", "toml", "name that with Input.withFormat");
    }

    @Test
    void itsOwnParserReadsAFileThatStartsAsJsonDoes() throws IOException {
        Basis.Builder large = Basis.builder();
        IntStream.range(0, 500).forEach(i -> large.column("x" + i, Status.UPPER));
        String text = bas.writeString(large.build(), "json") + "// a note\n";

        assertThat(bas.read(Input.ofString(text, "a.jsonc"))).isEqualTo(large.build());
    }

    @Test
    void anInputThatMayHaveCommentsIsNotReplaced() throws IOException {
        Path plain = Files.writeString(folder.resolve("a.toml"), "rows.r = 'basic'\n");
        Path noted = Files.writeString(folder.resolve("b.toml"), "rows.r = 'basic' # why\n");

        bas.convert(plain, plain);

        assertThat(plain).content().startsWith("version = 1");
        assertThatThrownBy(() -> bas.convert(noted, noted)).hasMessageContaining("whose comments");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbor", "toml"})
    void theLimitsAreThoseOfBas(String format) throws IOException {
        Path file = folder.resolve("a." + format);
        Basis basis = whole("x".repeat(60_000));
        bas.write(basis, file);

        assertThat(bas.read(file)).isEqualTo(basis);
        assertThatThrownBy(
                        () -> bas.withLimits(Limits.DEFAULT.withNameBytes(20)).read(file))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining("limit");
    }
}
