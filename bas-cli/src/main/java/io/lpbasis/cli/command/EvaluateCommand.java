package io.lpbasis.cli.command;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Evaluation;
import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.report.EvaluationReport;
import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class EvaluateCommand extends Command {
    private static final int NOT_OPTIMAL = 1;

    private final Argument<Path> file;
    private final ReadingOptions reading;
    private final Argument<Boolean> maximize;
    private final Argument<Double> tolerance;
    private final Argument<Boolean> solution;
    private final Argument<Boolean> json;

    EvaluateCommand(Bas formats) {
        super(
                "Check whether a basis is optimal for a model. Exits with 0 if it is, 1 if not, and 2 on an error.",
                "bas evaluate edited.yaml --model plan.mps",
                "bas evaluate run.bas --model plan.lp --solution --json");
        file = arguments.file("IN", "The basis. None, or -, is standard input.", false);
        reading = new ReadingOptions(arguments, formats);
        maximize = arguments.flag("Maximise a model that states no sense.", "--maximize");
        tolerance = arguments.number(
                "--tolerance",
                "T",
                "How far a value may pass its bound; " + Analysis.DEFAULT_TOLERANCE + " unless given.");
        solution = arguments.flag(
                "Add every column and row, with its value and its reduced cost or dual value.", "--solution");
        json = arguments.flag("Print the result as JSON.", "--json");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        if (!reading.hasModel()) {
            throw arguments.usageError(
                    "a basis is optimal for a model, so evaluate needs " + terminal.nameOf("--model"));
        }
        Path path = file.get().orElse(Terminal.STANDARD_STREAM);
        Evaluation result;
        try {
            ReadingOptions.Setup setup = reading.prepare(base, true, List.of(path), terminal);
            Analysis analysis = setup.analysis(setup.bas())
                    .withMaximize(maximize.isGiven())
                    .withTolerance(tolerance.get().orElse(Analysis.DEFAULT_TOLERANCE));
            result = analysis.readAndEvaluate(reading.input(path, terminal));
        } catch (BasisException e) {
            e.diagnostics().forEach(terminal::report);
            return ExitStatus.ERROR;
        }
        EvaluationReport report = new EvaluationReport(result, solution.isGiven());
        if (json.isGiven()) {
            JsonReport.write(terminal.text(), report::writeTo);
        } else {
            report.print(terminal);
        }
        return result.isOptimal() ? ExitStatus.DONE : NOT_OPTIMAL;
    }
}
