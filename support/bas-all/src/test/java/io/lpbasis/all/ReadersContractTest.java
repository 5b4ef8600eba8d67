package io.lpbasis.all;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.lp.cplex.CplexReader;
import io.lpbasis.lp.lpsolve.LpSolveReader;
import io.lpbasis.mps.model.MpsReader;
import io.lpbasis.testkit.ModelReaderContract;
import io.lpbasis.testkit.SolutionContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the built-in solution codecs and model readers to their contracts, on files that solvers wrote. */
@Execution(ExecutionMode.CONCURRENT)
class ReadersContractTest {
    private static final Bas BAS = Bas.load().withCoefficients(true);

    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of(MpsReader.class, "commercial/kinds.mps"),
                Arguments.of(MpsReader.class, "blanks.mps"),
                Arguments.of(MpsReader.class, "plant.free.mps"),
                Arguments.of(CplexReader.class, "commercial/utf8.lp"),
                Arguments.of(CplexReader.class, "lp/style-linopy.lp"),
                Arguments.of(LpSolveReader.class, "lp/ranges.lp_solve.lp"));
    }

    private static String formatOf(Path solution) throws IOException {
        return BAS.formatOf(Input.of(solution)).name();
    }

    private static Model solved() throws IOException {
        return BAS.readModel(MODELS.resolve("commercial/band.mps"));
    }

    @Nested
    @ParameterizedClass
    @MethodSource("io.lpbasis.all.SolutionsTest#files")
    class Solutions extends SolutionContract {
        Solutions(Path file) throws IOException {
            super(formatOf(file), solved(), file);
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("io.lpbasis.all.ReadersContractTest#models")
    class Models extends ModelReaderContract {
        Models(Class<? extends ModelReader> reader, String file) {
            super(reader, MODELS.resolve(file));
        }
    }

    @Test
    void everyReaderHasASample() throws IOException {
        List<String> sampled = new ArrayList<>();
        for (Path file : SolutionsTest.files()) {
            sampled.add(formatOf(file));
        }

        assertThat(BAS.codecs())
                .filteredOn(codec -> !codec.canWrite())
                .extracting(Codec::name)
                .isSubsetOf(sampled);
        assertThat(ServiceLoader.load(ModelReader.class))
                .allMatch(reader -> models().anyMatch(row -> row.get()[0].equals(reader.getClass())));
    }
}
