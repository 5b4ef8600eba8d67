package io.lpbasis.all.realsolvers;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Evaluation;
import io.lpbasis.analysis.Repair;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Evaluating and repairing, beside real solvers. */
class AnalysisTest {
    private static final Bas BAS = Bas.load().withCoefficients(true).withWarnings(warning -> {});

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "testprob.mps, --mps",
        "sides.mps, --mps",
        "ranged.mps, --mps",
        "plant.free.mps, --freemps",
        "testprob.mps, --max --mps",
        "lp/order.lp, --lp",
        "lp/free.lp, --lp",
        "lp/unnamed-mixed.lp, --lp"
    })
    void theSolutionIsGlpks(String name, String options) throws Exception {
        Programs programs = new Programs(folder);
        programs.assume("glpsol");
        Path file = MODELS.resolve(name);
        programs.succeed("glpsol --nopresol -w run.sol " + options + " '" + file + "'");
        Model model = BAS.readModel(file);
        Evaluation evaluation = Analysis.of(BAS, model)
                .withMaximize(options.contains("--max"))
                .evaluate(BAS.withModel(model).read(folder.resolve("run.sol")));
        assertThat(evaluation.isOptimal()).isTrue();
        int compared = 0;
        for (String line : Files.readAllLines(folder.resolve("run.sol"))) {
            String[] words = line.split(" ", -1);
            if (words[0].equals("s")) {
                assertClose(evaluation.objective().orElseThrow(), words[6]);
            } else if (words[0].equals("i") || words[0].equals("j")) {
                Axis axis = words[0].equals("i") ? Axis.ROW : Axis.COLUMN;
                assertClose(evaluation.value(axis, Integer.parseInt(words[1]) - 1), words[3]);
                assertClose(evaluation.dual(axis, Integer.parseInt(words[1]) - 1), words[4]);
                compared++;
            }
        }
        assertThat(compared).isEqualTo(model.size(Axis.ROW) + model.size(Axis.COLUMN));
    }

    private static void assertClose(double ours, String theirs) {
        assertThat(ours).isCloseTo(Double.parseDouble(theirs), within(1e-8 * (1 + Math.abs(ours))));
    }

    /** A solver that refuses a basis gives up, or starts cold. */
    @ParameterizedTest
    @ValueSource(strings = {"lp_solve", "clp", "qsopt", "glpk"})
    void aRepairedBasisIsAcceptedAndSavesPivots(String format) throws Exception {
        Solver solver = Solver.of(format);
        String text = Files.readString(MODELS.resolve("ranged.mps"));
        Basis old = BAS.read(MODELS.resolve("ranged.soplex.bas"));
        List<String> tight = List.copyOf(old.rows().keySet());
        int saved = 0;
        int all = 0;
        for (int dropped = 0; dropped < tight.size(); dropped += 7) {
            // Dropping a row cannot make the model infeasible.
            String changed = text.replaceAll("(?m)^.* " + tight.get(dropped) + "( .*)?\n", "");
            Path file = Files.writeString(folder.resolve("changed.mps"), changed);
            Model model = BAS.readModel(file);
            Repair repair = Analysis.of(BAS, model).repair(old);
            assertThat(repair.changes()).hasSize(1);
            BAS.withModel(model)
                    .write(repair.basis(), Output.to(folder.resolve("warm.bas")).withFormat(format));
            int warm = solver.run(folder, file, "warm.bas", "after.bas");
            int cold = solver.run(folder, file, "", "after.bas");
            assertThat(warm).isNotEqualTo(cold);

            saved += cold - warm;
            all += cold;
        }
        assertThat(saved).isGreaterThan(all / 2);
    }
}
