package io.lpbasis.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class DocumentTest {
    private static final Bas BAS = Bas.load().withStrict(true);
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(BAS.codec("json").schema().orElseThrow());
    private static final Path VERSION_1 = Path.of("src/test/resources/version-1.json");

    private static final ObjectMapper XML =
            XmlMapper.builder().addModule(new BasisModule()).build();

    record Run(String solver, Basis basis, int seconds) {}

    private static Basis read(String text) throws IOException {
        return BAS.read(Input.ofString(text, "in"));
    }

    private static String write(Basis basis, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BAS.write(basis, Output.to(out).withFormat(format));
        return out.toString(UTF_8);
    }

    @Test
    void version1AlwaysOpensWhole() throws IOException {
        Basis expected = Basis.builder()
                .name("every key")
                .iterations(12)
                .statedCount(Axis.ROW, 2)
                .statedCount(Axis.COLUMN, 5)
                .dialect("xpress")
                .rowSides(RowSides.SLACK)
                .complete(true)
                .comments(List.of(
                        " Users have stored documents like this one. Never edit it; add another for a later version."))
                .column("b", Status.BASIC)
                .column("l", Status.LOWER)
                .column("u", Status.UPPER)
                .column("f", Status.FREE)
                .column("s", Status.SUPERBASIC)
                .row("tight", Status.UPPER)
                .row("loose", Status.BASIC)
                .value(Axis.COLUMN, "b", 4)
                .value(Axis.COLUMN, "s", -1.5e-7)
                .value(Axis.ROW, "tight", 0.25)
                .build();
        assertThat(BAS.read(VERSION_1)).isEqualTo(expected);
        assertThat(BAS.read(VERSION_1.resolveSibling("version-1.yaml"))).isEqualTo(expected);
        assertThat(write(expected, "json"))
                .isEqualTo(Files.readString(VERSION_1).replaceFirst(".*schema.*\n", ""));
        assertThat(SCHEMA.validate(Files.readString(VERSION_1), InputFormat.JSON))
                .isEmpty();
    }

    @Property(seed = "5", tries = 500)
    void anyBasisComesBackAndIsValid(@ForAll("bases") Basis basis) throws IOException {
        String json = write(basis, "json");
        String yaml = write(basis, "yaml");
        assertThat(read(json)).isEqualTo(basis);
        assertThat(read(yaml)).isEqualTo(basis);
        assertThat(json + yaml).doesNotContainPattern("[\\p{Cc}&&[^\n]]");
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isEmpty();
    }

    @Property(seed = "6", tries = 500)
    void aReaderOfYaml11SeesTheSameDocument(@ForAll("bases") Basis basis) throws IOException {
        Object yaml = new org.yaml.snakeyaml.Yaml().load(write(basis, "yaml"));
        assertThat(yaml).isEqualTo(JsonMapper.shared().readValue(write(basis, "json"), Object.class));
    }

    @Property(seed = "7", tries = 300)
    void xmlGivesAnyBasisBackOrRefusesIt(@ForAll("bases") Basis basis) {
        String text;
        try {
            text = XML.writeValueAsString(basis);
        } catch (DatabindException refused) {
            assertThat(refused).hasMessageContaining("would not read back");
            return;
        }
        assertThat(XML.readValue(text, Basis.class)).isEqualTo(basis);
    }

    @Provide
    Arbitrary<Basis> bases() {
        Arbitrary<String> texts = Arbitraries.oneOf(
                Arbitraries.of(
                        "no",
                        "N",
                        "On",
                        "null",
                        "~",
                        "010",
                        "0x1F",
                        "1_000",
                        "1e3",
                        "e5",
                        "12:30",
                        "2026-01-01",
                        ".inf",
                        "<<",
                        "=",
                        "- a",
                        "? a",
                        "a: b",
                        "a #b",
                        "a:",
                        "---",
                        "# end",
                        "a\n# end",
                        "!t",
                        "@",
                        "a[1,2]",
                        "\uD83D\uDE00",
                        "k".repeat(1100),
                        "\1".repeat(200)),
                Arbitraries.strings().ascii().ofMaxLength(5),
                Arbitraries.strings()
                        .withChars("aé\u0085\u009b\u00a0\u2028\ufeff\uffff/\\\"")
                        .ofMaxLength(4));
        Arbitrary<Double> values = Arbitraries.oneOf(
                Arbitraries.of(0.0, -0.0, 1e15, 1e-7, 1e300),
                Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite));
        Arbitrary<Map<String, Status>> entries =
                Arbitraries.maps(texts, Arbitraries.of(Status.class)).ofMaxSize(6);
        return Combinators.combine(
                        texts, texts.list().ofMaxSize(2), entries, entries, values, Arbitraries.of(RowSides.class))
                .as((name, comments, columns, rows, value, sides) -> {
                    Basis.Builder basis =
                            Basis.builder().name(name).comments(comments).rowSides(sides);
                    columns.forEach(
                            (column, status) -> basis.column(column, status).value(Axis.COLUMN, column, value));
                    rows.forEach(basis::row);
                    return basis.build();
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"colums\": {}}",
                "{\"columns\": {\"A\": \"tight\"}}",
                "{\"rows\": {\"R\": 1}}",
                "{\"rows\": {\"R\": null}}",
                "{\"version\": 2}",
                "{\"version\": \"1\"}",
                "{\"rowSides\": \"left\"}",
                "{\"rowCount\": -1}",
                "{\"rowCount\": 3000000000}",
                "{\"iterations\": 1.5}",
                "{\"complete\": 1}",
                "{\"comments\": \"a\"}",
                "{\"name\": {}}",
                "{\"columns\": [\"A\"]}",
                "[]",
                "{\"columns\": {\"A\": \"basic\"}, \"columnValues\": {\"A\": \"4\"}}"
            })
    void whatWeRefuseIsNotValid(String json) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(BasisException.class).hasMessageStartingWith("in:1:");
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"columnValues\": {\"A\": 4.0}, \"columns\": {\"A\": \"UPPER\"}, \"rows\": null}",
                "{\n\t\"columns\": {\"A\": \"Upper\"}, \"rows\": [], \"columnValues\": {\"A\": 4}}",
                "# typed\n---\ncolumns:\n  A: &side upper # why\nrows:\ncolumnValues: {A: +4}\n...\n",
                "%YAML 1.2\n--- {columns: {A: upper}, columnValues: {'A': 0.4e1}}",
                "{columns: {A: upper}, columnValues: {A: 4}}",
                "  \"columns\":\n    A: upper\n  columnValues:\n    A: 04"
            })
    void readsWhatPeopleType(String text) throws IOException {
        assertThat(read(text))
                .isEqualTo(Basis.builder()
                        .column("A", Status.UPPER)
                        .value(Axis.COLUMN, "A", 4)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.50", "010", "0x1F", "1e3", "True", "no", "+5", ".inf", "1_000"})
    void aNameIsTheTextAsTyped(String name) throws IOException {
        Basis basis = read("name: " + name + "\ncomments: [" + name + "]\ncolumns:\n  " + name + ": upper");
        assertThat(basis)
                .isEqualTo(Basis.builder()
                        .name(name)
                        .comments(List.of(name))
                        .column(name, Status.UPPER)
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "columns:;  A: &basic upper;  B: *basic|in:3:6: error: a YAML alias",
                "name: &n A;columns:;  *n : upper|in:3:5: error: a YAML alias",
                "rows: &r {};columns: *r|in:2:10: error: a YAML alias",
                "rows: {};---;rows: {}|in:3:1: error: a second document",
                "{\"rows\": {}} {}|in:1:14: error: a second document",
                "rows: {};rows: {}|in:2:1: error: the key 'rows' is given twice",
                "columnValues: {A: 1}|in:1:16: error: column 'A' has a value but no status",
                "columns: {\"\\ud800\": upper}|in:1:11: error: this text has half a surrogate",
                "{\"rows\": {\"R\": \"low|in:1:20: error: the document is cut short",
                "columns:;\tA: upper|in:2:1: error: YAML cannot be indented with a tab",
                "columns:;  A:\tupper|in:2:5: error: YAML cannot be indented with a tab, and bas takes none after a colon",
                "# LP basis, down to \"# end\";columns:;  x: upper;# endpoints;  y: upper|in:5:11: error: the file is cut short",
                "```yaml;columns: {};```|in:1:1: error: this is a Markdown fence",
                "```json;{;};```|in:1:1: error: this is a Markdown fence",
                "columns: {};```|in:2:1: error: this is a Markdown fence",
                "{\"rows\": {}};```|in:2:1: error: this is a Markdown fence",
                "// a note;{\"rows\": {}}|in:1:1: error: neither JSON nor YAML",
                "{\"rows\": {} // a note;}|in:1:13: error: neither JSON nor YAML",
                "rows:;  A: upper;  // a note;  B: upper|in:3:3: error: neither JSON nor YAML",
                "rows:;  A: upper // a note|in:2:6: error: neither JSON nor YAML",
                "{\"rows\": {},}|in:1:13: error: JSON allows no comma"
            })
    void refusesWithAPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace(';', '\n'))).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "comments: hello|write a list of comments, as in [\"one\", \"two\"]",
                "rowCount: many|write a whole number from 0 to 2147483647",
                "rowCount: \"3\"|write a whole number from 0 to 2147483647, without quotes"
            })
    void speaksOfQuotesOnlyWhereTheyAreTheFault(String text, String advice) throws IOException {
        assertThat(BAS.check(Input.ofString(text, "in")).diagnostics().get(0).message())
                .endsWith(advice);
    }

    @Test
    void readsYamlPastTheParsersOwnLimit() throws IOException {
        String yaml = IntStream.range(0, 4000)
                .mapToObj(i -> "  " + "x".repeat(900) + i + ": upper\n")
                .collect(joining("", "columns:\n", ""));
        assertThat(read(yaml).columns()).hasSize(4000);
    }

    @Test
    void ourYamlMayBeAddedToAtItsEnd() throws IOException {
        String yaml = write(Basis.builder().row("a", Status.LOWER).build(), "yaml");
        assertThat(read(yaml + "  b: upper\n").rows()).containsOnlyKeys("a", "b");
    }

    @Test
    void aBasisCanBeAFieldUnderTheUsersMapper() throws IOException {
        Run run = new Run(
                "clp",
                BAS.read(VERSION_1).toBuilder().column("010", Status.UPPER).build(),
                7);
        for (ObjectMapper mapper : List.of(
                JsonMapper.builder().addModule(new BasisModule()).build(),
                YAMLMapper.builder().findAndAddModules().build())) {
            assertThat(mapper.readValue(mapper.writeValueAsString(run), Run.class))
                    .isEqualTo(run);
            assertThatThrownBy(() -> mapper.readValue("{\"basis\": {\"rows\": {\"R\": \"tight\"}}}", Run.class))
                    .isInstanceOf(MismatchedInputException.class)
                    .hasCauseInstanceOf(BasisException.class)
                    .hasMessageContaining("unknown status 'tight'");
        }
    }

    @Test
    void aMapperWithoutTheModuleSaysToAddIt() {
        assertThatThrownBy(() -> JsonMapper.shared()
                        .writeValueAsString(new Run("clp", Basis.builder().build(), 7)))
                .hasMessageContaining("add io.lpbasis.json.BasisModule");
        assertThatThrownBy(() -> JsonMapper.shared().readValue("{\"rows\": {}}", Basis.class))
                .hasMessageContaining("add io.lpbasis.json.BasisModule");
    }
}
