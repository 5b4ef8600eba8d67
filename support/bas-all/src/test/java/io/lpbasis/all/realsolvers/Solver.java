package io.lpbasis.all.realsolvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A real solver. {@code iterations} finds the counts to add up in the log of an optimal run. */
record Solver(String format, String command, String loadOption, String saveOption, String iterations) {

    static final List<Solver> ALL = List.of(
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

    static Solver of(String format) {
        return ALL.stream()
                .filter(solver -> solver.format.equals(format))
                .findFirst()
                .orElseThrow();
    }

    /** Solves to the optimum, from a basis unless that is empty, and returns the iterations. */
    int run(Path folder, Path model, String load, String save) throws Exception {
        Programs programs = new Programs(folder);
        programs.assume(command.substring(0, command.indexOf(' ')));
        String log = programs.log(commandFor(model.toString())
                .replace("LOAD", load.isEmpty() ? "" : loadOption + " " + load)
                .replace("SAVE", saveOption + " " + save)
                .replace("MODEL", "'" + model + "'"));
        Matcher found = Pattern.compile(iterations).matcher(log);
        assertThat(found.find()).as(log).isTrue();
        return IntStream.rangeClosed(1, found.groupCount())
                .map(i -> Integer.parseInt(found.group(i)))
                .sum();
    }

    private String commandFor(String model) {
        if (model.endsWith(".lp")) {
            return command.replace("-mps", "-lp").replace("esolver", "esolver -L");
        }
        return model.endsWith(".free.mps")
                ? command.replace("--mps", "--freemps").replace(" -mps", " -fmps")
                : command;
    }
}
