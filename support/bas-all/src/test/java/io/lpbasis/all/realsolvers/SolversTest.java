package io.lpbasis.all.realsolvers;

import static io.lpbasis.all.support.TestModels.MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands each solver's optimal basis to each real solver, which must then need no iteration. */
class SolversTest {
    private static final Bas BAS = Bas.load().withWarnings(warning -> {});

    /** Each model, and the solvers that read it as it is meant. */
    private static final String MODEL_NAMES = """
            testprob.mps lp_solve clp qsopt glpk
            sides.mps lp_solve clp qsopt glpk
            ranged.mps lp_solve clp qsopt glpk
            shared.mps lp_solve clp qsopt glpk
            plant.free.mps lp_solve clp qsopt glpk
            blanks.mps lp_solve clp glpk
            edges/column-in-spare-row.mps lp_solve clp qsopt glpk
            edges/continued-column.mps lp_solve glpk
            edges/dollar-comment.mps qsopt glpk
            edges/far-lower-bound.mps lp_solve clp qsopt glpk
            edges/objective-named-R1.mps lp_solve clp qsopt glpk
            edges/only-in-bounds.mps lp_solve
            edges/right-justified.mps lp_solve clp qsopt glpk
            edges/star-in-set-name.mps lp_solve clp qsopt glpk
            edges/three-blanks.free.mps lp_solve qsopt glpk
            edges/title-ieee.mps lp_solve qsopt glpk
            lp/binary.lp clp glpk
            lp/bounds-only.lp clp glpk
            lp/clp-names-collide.lp clp qsopt glpk
            lp/const-obj.lp clp
            lp/empty-row.lp clp qsopt
            lp/free.lp clp qsopt glpk
            lp/name-101.lp clp qsopt glpk
            lp/order.lp clp qsopt glpk
            lp/row-named-as-column.lp clp qsopt glpk
            lp/rowname-brackets.lp clp
            lp/style-linopy.lp clp glpk
            lp/style-pulp.lp clp qsopt glpk
            lp/style-pyomo.lp clp glpk
            lp/tight.lp qsopt glpk
            lp/unnamed-mixed.lp clp qsopt glpk
            lp/unnamed.lp clp qsopt glpk
            lp/ranges.lp_solve.lp lp_solve
            """;

    @TempDir
    Path folder;

    /** HiGHS and SoPlex are not packaged, so the files that they wrote for the models stand in. */
    private static Path stored(String model, String solver) {
        return MODELS.resolve(model.replaceFirst("\\..*", "") + "." + solver + ".bas");
    }

    private static Bas with(Path model) throws IOException {
        return BAS.withModel(BAS.readModel(model));
    }

    @TestFactory
    List<DynamicTest> noSolverPivotsFromAnothersBasis() {
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : MODEL_NAMES.lines().toList()) {
            String name = line.substring(0, line.indexOf(' '));
            Path model = MODELS.resolve(name);
            List<Solver> solvers =
                    Stream.of(line.split(" ")).skip(1).map(Solver::of).toList();
            for (Solver reader : solvers) {
                // It cuts this model's names.
                if (reader.format().equals("lp_solve") && name.equals("plant.free.mps")) {
                    continue;
                }
                for (Solver writer : solvers) {
                    tests.add(dynamicTest(name + ": " + writer.format() + " to " + reader.format(), () -> {
                        writer.run(folder, model, "", "saved.bas");
                        assertStartsWarm(reader, model, folder.resolve("saved.bas"));
                    }));
                }
                Stream.of(stored(name, "highs"), stored(name, "soplex"))
                        .filter(Files::exists)
                        .forEach(file -> tests.add(dynamicTest(
                                file.getFileName() + " to " + reader.format(),
                                () -> assertStartsWarm(reader, model, file))));
            }
        }
        return tests;
    }

    /** A solver could make the same mistake both ways, so the basis must be optimal as bas understands it too. */
    private void assertStartsWarm(Solver reader, Path file, Path saved) throws Exception {
        Model model = BAS.withCoefficients(true).readModel(file);
        Basis basis = BAS.withModel(model).read(saved);
        assertThat(Analysis.of(BAS, model).evaluate(basis).violations()).isEmpty();
        with(file)
                .convert(Input.of(saved), Output.to(folder.resolve("warm.bas")).withFormat(reader.format()));
        assertThat(reader.run(folder, file, "warm.bas", "after.bas")).isZero();
    }

    /** The model has 1,008 columns. The base is an optimum for other costs, or the basis of a run that was stopped. */
    @ParameterizedTest
    @CsvSource({"-dualsimplex, ''", "-primalsimplex, ''", "-primalsimplex, -maxIterations 150"})
    void clpNeedsNoPivotFromAPatchedBasis(String method, String limit) throws Exception {
        Programs programs = new Programs(folder);
        programs.assume("clp");
        programs.succeed(
                "awk -v day=0 -f '" + Path.of("../../examples/week.awk").toAbsolutePath() + "' >old.lp"
                        + " && sed 's/+ 30 coal/+ 72 coal/' old.lp >new.lp"
                        + " && clp old.lp -presolve off " + limit + " -dualsimplex -basisO old.bas"
                        + " && clp new.lp -presolve off -dualsimplex -basisO new.bas");
        Input old = Input.of(folder.resolve("old.bas"));
        BAS.write(BAS.diff(old, Input.of(folder.resolve("new.bas"))), folder.resolve("change.csv"));
        BAS.patch(old, List.of(Input.of(folder.resolve("change.csv"))), Output.to(folder.resolve("patched.bas")));

        String start = "clp new.lp -presolve off -basisI %s " + method;
        assertThat(programs.succeed(start.formatted("old.bas"))).containsPattern("Optimal .* [1-9]\\d* iterations");
        assertThat(programs.succeed(start.formatted("patched.bas"))).containsPattern("Optimal .* 0 iterations");
    }

    @TestFactory
    Stream<DynamicTest> aColdStartIsSeenToPivot() {
        return Solver.ALL.stream()
                .map(solver -> dynamicTest(
                        solver.format(),
                        () -> assertThat(solver.run(folder, MODELS.resolve("ranged.mps"), "", "saved.bas"))
                                .isPositive()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp_solve", "clp", "qsopt", "glpk"})
    void aLongCommentCostsNoWarmStart(String solver) throws Exception {
        Basis basis = BAS.read(stored("ranged", "soplex")).toBuilder()
                .comments(List.of(" remark".repeat(1500)))
                .build();
        BAS.write(basis, folder.resolve("remarked.json"));
        assertStartsWarm(Solver.of(solver), MODELS.resolve("ranged.mps"), folder.resolve("remarked.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--wfreemps model.free.mps", "--wlp model.lp"})
    void aMathProgRunCountsItsObjectiveAsARow(String export) throws Exception {
        Files.writeString(folder.resolve("plan.mod"), """
                var x >= 0, <= 3; var y >= 0; var z >= 0;
                s.t. total: x + y + z <= 10;
                minimize loss: -3 * x - 2 * y - z;
                s.t. need: x - y >= -2;
                s.t. spare: y + 2 * z <= 30;
                end;
                """);
        Programs programs = new Programs(folder);
        programs.assume("glpsol");
        programs.succeed("glpsol -m plan.mod --nopresol -w run.sol " + export);
        assertStartsWarm(
                Solver.of("glpk"),
                folder.resolve(export.substring(export.indexOf(' ') + 1)),
                folder.resolve("run.sol"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"testprob", "sides", "ranged", "shared", "plant.free", "blanks"})
    void writesWhatSoPlexWrote(String model) throws IOException {
        Path json = folder.resolve("basis.json");
        Bas bas = with(MODELS.resolve(model + ".mps"));
        bas.convert(stored(model, "soplex"), json);
        bas.convert(Input.of(json), Output.to(folder.resolve("out")).withFormat("soplex"));
        assertThat(folder.resolve("out")).hasSameBinaryContentAs(stored(model, "soplex"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"testprob", "sides", "ranged", "shared", "plant.free"})
    void writesWhatHighsWrote(String model) throws IOException {
        Path yaml = folder.resolve("basis.yaml");
        BAS.convert(stored(model, "highs"), yaml);
        BAS.convert(Input.of(yaml), Output.to(folder.resolve("out")).withFormat("highs"));
        assertThat(folder.resolve("out")).hasSameBinaryContentAs(stored(model, "highs"));
    }
}
