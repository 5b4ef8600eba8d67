package io.lpbasis.all;

import static io.lpbasis.all.support.TestModels.MODELS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Documents that a release wrote, each beside the solver's file that it made from it. Users have stored such documents,
 * so never edit these; add a folder for a later version.
 */
class StoredDocumentsTest {
    private static final Path STORED = Path.of("src/test/resources/stored/version-1");
    private static final Bas BAS = Bas.load().withStrict(true);

    static List<Path> documents() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.filter(file -> file.toString().matches(".*\\.(json|yaml)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("documents")
    void opensWhole(Path document) throws IOException {
        Basis basis = BAS.read(document);
        for (String syntax : List.of("json", "yaml")) {
            assertThat(write(BAS, basis, syntax)).isEqualTo(Files.readString(sibling(document, syntax)));
        }
    }

    @ParameterizedTest
    @MethodSource("documents")
    void goesBackToItsSolver(Path document) throws IOException {
        String solver = solver(document);
        boolean positional = List.of("glpk", "highs-v1").contains(solver);
        Bas bas = positional ? BAS.withModel(BAS.readModel(Path.of("src/test/resources/models/sides.mps"))) : BAS;
        String format = positional || solver.equals("highs") ? solver : "bas";
        // MINOS needs a point in every number, which version 1 left out.
        assertThat(write(bas, BAS.read(document), format).replaceAll("(\\d)\\.\n", " $1\n"))
                .isEqualTo(Files.readString(sibling(document, "txt")));
    }

    /** These have the rows of Xpress and COPT as the cards had them, and CPLEX's names encoded twice. */
    @ParameterizedTest
    @CsvSource({
        "xpress, band.mps",
        "xpress-escaped, odd.xpress.mps",
        "copt, band.mps",
        "copt-applied, band.mps",
        "gurobi, band.mps",
        "cplex, band.mps",
        "cplex-sol, utf8.lp"
    })
    void oneOfTheSecondReleaseOpensAppliesAndGoesBack(String name, String modelFile) throws IOException {
        Path stored = STORED.resolveSibling("b2a58c7");
        Model model = BAS.withCoefficients(true).readModel(MODELS.resolve("commercial/" + modelFile));
        Basis basis = BAS.read(stored.resolve(name + ".json"));
        assertThat(write(BAS, basis, "json")).isEqualTo(Files.readString(stored.resolve(name + ".json")));
        assertThat(Analysis.of(BAS, model).evaluate(basis)).hasToString("optimal");
        if (Files.exists(stored.resolve(name + ".txt"))) {
            assertThat(BAS.read(stored.resolve(name + ".yaml"))).isEqualTo(basis);
            String cards = Files.readString(stored.resolve(name + ".txt"));
            Basis anew = BAS.read(Input.ofString(write(BAS, BAS.read(Input.ofString(cards, "in")), "json"), "in"));
            assertThat(Analysis.of(BAS, model).evaluate(anew)).hasToString("optimal");
            assertThat(BAS.compare(basis, anew)).isEmpty();
            for (Basis document : List.of(basis, anew)) {
                assertThat(write(BAS, document, "bas")).isEqualToNormalizingWhitespace(cards);
            }
        }
    }

    private static String solver(Path document) {
        return document.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    private static Path sibling(Path document, String extension) {
        return document.resolveSibling(solver(document) + "." + extension);
    }

    private static String write(Bas bas, Basis basis, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bas.write(basis, Output.to(out).withFormat(format));
        return out.toString(UTF_8);
    }
}
