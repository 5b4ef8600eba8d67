package io.lpbasis.jackson2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.dataformat.javaprop.JavaPropsMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BasisModuleTest {
    private static final ObjectMapper MAPPER = new ObjectMapper().findAndRegisterModules();
    private static final Basis BASIS = Basis.builder()
            .name("größe")
            .iterations(1L << 40)
            .dialect("theirs")
            .rowSides(RowSides.SLACK)
            .complete(true)
            .comments(List.of("one", ""))
            .column("010", Status.BASIC)
            .column("a\n\"b\"", Status.LOWER)
            .row("r", Status.UPPER)
            .value(Axis.COLUMN, "010", -1 / 3e9)
            .build();

    record Run(String solver, Basis basis, int day) {}

    @Test
    void aBasisIsAFieldLikeAnyOther() throws IOException {
        Run run = new Run("clp", BASIS, 7);

        assertThat(MAPPER.readValue(MAPPER.writeValueAsString(run), Run.class)).isEqualTo(run);
        assertThat(MAPPER.convertValue(MAPPER.valueToTree(run), Run.class)).isEqualTo(run);
    }

    @Test
    void itIsTheDocumentOfTheJsonFormat() throws IOException {
        assertThat(MAPPER.readTree(MAPPER.writeValueAsString(BASIS)))
                .isEqualTo(MAPPER.readTree(Bas.load().writeString(BASIS, "json")));
    }

    @Test
    void xmlAndPropertiesGiveABasisBackOrRefuseIt() throws IOException {
        Basis plain = Basis.builder()
                .name("1.50")
                .iterations(3)
                .column("x", Status.UPPER)
                .value(Axis.COLUMN, "x", 1e-9)
                .build();

        for (ObjectMapper mapper : List.of(new XmlMapper(), new JavaPropsMapper())) {
            mapper.registerModule(new BasisModule());
            for (List<String> comments : List.of(List.<String>of(), List.of("1"), List.of("one", "", "two"))) {
                Run run = new Run("clp", plain.toBuilder().comments(comments).build(), 7);
                assertThat(mapper.readValue(mapper.writeValueAsString(run), Run.class))
                        .isEqualTo(run);
            }
            assertThatThrownBy(() -> mapper.writeValueAsString(
                            plain.toBuilder().column("x[1.2]", Status.UPPER).build()))
                    .isInstanceOf(JsonMappingException.class)
                    .hasMessageContaining("would not read back");
        }
    }

    @Test
    void aWrongDocumentIsAMismatch() {
        assertThatThrownBy(() -> MAPPER.readValue("{\"basis\": {\"rows\": {\"R\": \"tight\"}}}", Run.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasCauseInstanceOf(BasisException.class)
                .hasMessageContaining("unknown status 'tight'");
    }

    @Test
    void aMapperWithoutTheModuleSaysToAddIt() {
        String remedy = "io.lpbasis.jackson2.BasisModule from io.lpbasis:bas-jackson2";

        assertThatThrownBy(() -> new ObjectMapper().writeValueAsString(new Run("clp", BASIS, 7)))
                .hasMessageContaining(remedy);
        assertThatThrownBy(() -> new ObjectMapper().readValue("{\"rows\": {}}", Basis.class))
                .hasMessageContaining(remedy);
    }
}
