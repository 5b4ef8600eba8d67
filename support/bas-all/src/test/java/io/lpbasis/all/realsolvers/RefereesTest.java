package io.lpbasis.all.realsolvers;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.all.support.RandomLp;
import io.lpbasis.core.Bas;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver rewrites an LP file as MPS, which must have the same names, order, bounds and matrix. */
class RefereesTest {
    private static final Bas BAS = Bas.load().withCoefficients(true).withWarnings(warning -> {});
    private static final String GLPK = "glpsol --lp in.lp --check --wfreemps out.mps";
    private static final String LP_SOLVE = "lp_solve in.lp -S1 -parse_only -wfmps out.mps";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onARandomModel(int seed) throws Exception {
        Random random = new Random(seed);
        assertAgrees(GLPK, RandomLp.of(random, false).cplex(random));
        assertAgrees(LP_SOLVE, RandomLp.of(random, true).lpSolve(random));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "binary",
                "bounds-only",
                "free",
                "order",
                "style-linopy",
                "style-pulp",
                "style-pyomo",
                "tight",
                "ranges.lp_solve"
            })
    void onAModelAsPeopleWriteIt(String name) throws Exception {
        assertAgrees(
                name.endsWith("lp_solve") ? LP_SOLVE : GLPK, Files.readString(MODELS.resolve("lp/" + name + ".lp")));
    }

    private void assertAgrees(String referee, String text) throws Exception {
        Programs programs = new Programs(folder);
        programs.assume(referee.substring(0, referee.indexOf(' ')));
        RandomLp ours = RandomLp.from(BAS.readModel(Files.writeString(folder.resolve("in.lp"), text)));
        programs.succeed(referee);
        RandomLp theirs = RandomLp.from(BAS.readModel(folder.resolve("out.mps")));
        assertThat(theirs.rows()).as(text).isEqualTo(ours.rows());
        // lp_solve turns a maximum into a minimum on the way.
        double sign = referee.equals(LP_SOLVE) && ours.maximize() != theirs.maximize() ? -1 : 1;
        assertThat(theirs.columns().stream()
                        .map(column -> new RandomLp.Column(
                                column.name(), sign * column.cost() + 0.0, column.lower(), column.upper())))
                .as(text)
                .isEqualTo(ours.columns());
    }
}
