package io.lpbasis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands each solver's optimal basis to each real solver, which must then need no iteration. */
class SolversIT {
    private static final Path MODELS = Path.of("src/test/resources/models").toAbsolutePath();
    private static final List<String> NAMES = List.of("testprob", "sides", "ranged", "shared", "plant.free", "blanks");
    private static final Bas BAS = Bas.load().withWarnings(warning -> {});

    private static final List<Solver> SOLVERS = List.of(
            new Solver(
                    "lp_solve",
                    "lp_solve -S1 -v5 -noint -mps MODEL LOAD SAVE",
                    "-rbas",
                    "-wbas",
                    "Optimal solution .* after +(\\d+) iter"),
            new Solver(
                    "clp",
                    "clp MODEL -presolve off LOAD -dualsimplex SAVE",
                    "-basisI",
                    "-basisO",
                    "Optimal objective \\S+ - (\\d+) iterations"),
            new Solver(
                    "qsopt",
                    "esolver LOAD SAVE MODEL",
                    "-B",
                    "-b",
                    "(?s)pI = (\\d+), pII = (\\d+), dI = (\\d+), dII = (\\d+).*Solved Exactly"),
            new Solver(
                    "glpk",
                    "glpsol --nomip --nopresol --mps MODEL LOAD SAVE",
                    "--ini",
                    "-w",
                    "(?s).*\n[* ] *(\\d+): obj.*OPTIMAL"));

    @TempDir
    Path folder;

    /** {@code iterations} finds the counts to add up in the log of an optimal run. */
    record Solver(String format, String command, String loadOption, String saveOption, String iterations) {
        int run(Path folder, String model, String load, String save) throws Exception {
            Shell shell = new Shell(folder);
            shell.assume(command.substring(0, command.indexOf(' ')));
            String line = model.endsWith(".free")
                    ? command.replace("--mps", "--freemps").replace(" -mps", " -fmps")
                    : command;
            String log = shell.run(line.replace("LOAD", load.isEmpty() ? "" : loadOption + " " + load)
                            .replace("SAVE", saveOption + " " + save)
                            .replace("MODEL", "'" + MODELS.resolve(model + ".mps") + "'"))
                    .output();
            Matcher found = Pattern.compile(iterations).matcher(log);
            assertThat(found.find()).as(log).isTrue();
            return IntStream.rangeClosed(1, found.groupCount())
                    .map(i -> Integer.parseInt(found.group(i)))
                    .sum();
        }

        boolean knowsTheNames(String model) {
            return !(format.equals("qsopt") && model.equals("blanks"));
        }
    }

    /** HiGHS and SoPlex are not packaged, so the files that they wrote for the models stand in. */
    private static Path stored(String model, String solver) {
        return MODELS.resolve(model.replace(".free", "") + "." + solver + ".bas");
    }

    private static Bas with(String model) throws IOException {
        return BAS.withModel(BAS.readModel(MODELS.resolve(model + ".mps")));
    }

    @TestFactory
    List<DynamicTest> noSolverPivotsFromAnothersBasis() {
        List<DynamicTest> tests = new ArrayList<>();
        for (String model : NAMES) {
            for (Solver reader : SOLVERS) {
                if (!reader.knowsTheNames(model) || (reader.format.equals("lp_solve") && model.endsWith(".free"))) {
                    continue;
                }
                SOLVERS.stream()
                        .filter(writer -> writer.knowsTheNames(model))
                        .forEach(writer ->
                                tests.add(dynamicTest(model + ": " + writer.format + " to " + reader.format, () -> {
                                    writer.run(folder, model, "", "saved.bas");
                                    assertStartsWarm(reader, model, folder.resolve("saved.bas"));
                                })));
                Stream.of(stored(model, "highs"), stored(model, "soplex"))
                        .filter(Files::exists)
                        .forEach(file -> tests.add(dynamicTest(
                                file.getFileName() + " to " + reader.format,
                                () -> assertStartsWarm(reader, model, file))));
            }
        }
        return tests;
    }

    private void assertStartsWarm(Solver reader, String model, Path basis) throws Exception {
        with(model)
                .convert(Input.of(basis), Output.to(folder.resolve("warm.bas")).withFormat(reader.format));
        assertThat(reader.run(folder, model, "warm.bas", "after.bas")).isZero();
    }

    @TestFactory
    Stream<DynamicTest> aColdStartIsSeenToPivot() {
        return SOLVERS.stream()
                .map(solver -> dynamicTest(
                        solver.format,
                        () -> assertThat(solver.run(folder, "ranged", "", "saved.bas"))
                                .isPositive()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"testprob", "sides", "ranged", "shared", "plant.free", "blanks"})
    void writesWhatSoPlexWrote(String model) throws IOException {
        Path json = folder.resolve("basis.json");
        with(model).convert(stored(model, "soplex"), json);
        with(model).convert(Input.of(json), Output.to(folder.resolve("out")).withFormat("soplex"));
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
