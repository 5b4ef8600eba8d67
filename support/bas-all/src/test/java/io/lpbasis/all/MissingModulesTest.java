package io.lpbasis.all;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that lacks a module is told which artifact to add. */
class MissingModulesTest {
    private static Bas without(String artifact) {
        return Bas.load(new ClassLoader(MissingModulesTest.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                List<URL> found = Collections.list(super.getResources(name));
                found.removeIf(url -> url.getPath().contains("/" + artifact + "/"));
                return Collections.enumeration(found);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bas-json    | a.json | {"columns": {"x": "upper"}}
            bas-json    | a.yaml | name: p;columns: {x: upper}
            bas-mps     | a.bas  | NAME; UL x;ENDATA
            bas-solvers | a.bas  | HiGHS v1;Valid
            """)
    void forAFileThatItReads(String artifact, String name, String text) {
        assertThatThrownBy(() -> without(artifact).read(Input.ofString(text.replace(';', '\n'), name)))
                .hasMessageContaining("add the artifact io.lpbasis:" + artifact + " for");
    }

    @Test
    void forAFormatThatItWrites() {
        Basis basis = Basis.builder().build();

        assertThatThrownBy(() -> without("bas-json").writeString(basis, "yaml")).hasMessageContaining(":bas-json");
        assertThatThrownBy(() -> without("bas-json").write(basis, Path.of("never.json")))
                .hasMessageContaining(":bas-json");
        assertThatThrownBy(() -> without("bas-mps").writeString(basis, "bas")).hasMessageContaining(":bas-mps");
    }

    @Test
    void forAModel() {
        assertThatThrownBy(() -> without("bas-lp").readModel(MODELS.resolve("lp/free.lp")))
                .hasMessageContaining(":bas-lp");
        assertThatThrownBy(() -> without("bas-mps").readModel(MODELS.resolve("testprob.mps")))
                .hasMessageContaining(":bas-mps");
    }

    @Test
    void butNotIfItHasThemAllOrChoseItsFormats() {
        for (Bas bas : List.of(Bas.load(), Bas.of(List.of()))) {
            assertThatThrownBy(() -> bas.codec("toml")).hasMessageNotContaining("artifact");
        }
    }

    @Test
    void forADocumentWhoseDialectItLacks() throws IOException {
        Bas bas = without("bas-mps").withStrict(true);
        Basis basis = bas.read(Input.ofString("dialect: cplex", "a.yaml"));

        assertThat(bas.writeString(basis, "json")).contains("cplex");
        assertThatThrownBy(() -> bas.apply(basis, Model.builder().build())).hasMessageContaining(":bas-mps");
    }
}
