package io.lpbasis.cli;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Evaluation;
import io.lpbasis.analysis.Violation;
import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Statuses;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

final class EvaluateCommand extends Command {
    private static final int NOT_OPTIMAL = 1;
    private static final int SHOWN = 5;
    private static final MathContext DIGITS = new MathContext(10);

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
        if (json.isGiven()) {
            asJson(result).print(terminal);
        } else {
            print(result, terminal);
        }
        return result.isOptimal() ? ExitStatus.DONE : NOT_OPTIMAL;
    }

    private void print(Evaluation result, Terminal terminal) throws IOException {
        terminal.println("verdict    " + result);
        if (result.isSingular()) {
            terminal.println(result.singularity().orElseThrow());
            return;
        }
        terminal.println("objective  " + number(result.objective().orElseThrow()));
        for (Violation.Kind kind : Violation.Kind.values()) {
            List<Violation> some = result.violations().stream()
                    .filter(each -> each.kind() == kind)
                    .toList();
            if (!some.isEmpty()) {
                terminal.println((kind == Violation.Kind.PRIMAL ? "out of bounds (" : "would improve the objective (")
                        + some.size()
                        + (some.size() > SHOWN ? ", the worst " + SHOWN + ")" : ")"));
            }
            for (Violation violation : some.subList(0, Math.min(some.size(), SHOWN))) {
                terminal.println("  " + violation.axis() + " " + violation.name() + ": "
                        + (kind == Violation.Kind.PRIMAL ? "value" : dualsName(violation.axis())) + " "
                        + number(violation.value()) + (violation.value() < violation.bound() ? " < " : " > ")
                        + number(violation.bound()));
            }
        }
        for (Axis axis : solution.isGiven() ? List.of(Axis.values()) : List.<Axis>of()) {
            Statuses entries = result.basis().statuses(axis);
            terminal.print("\n");
            terminal.println(line("status", "value", dualsName(axis), axis.toString()));
            for (int i = 0; i < entries.size(); i++) {
                terminal.println(line(
                        entries.statusAt(i).toString(),
                        number(result.value(axis, i)),
                        number(result.dual(axis, i)),
                        entries.nameAt(i).toString()));
            }
        }
    }

    private static String dualsName(Axis axis) {
        return axis == Axis.ROW ? "dual value" : "reduced cost";
    }

    /** The name comes last, since it may be of any length. */
    private static String line(String status, String value, String dual, String name) {
        return String.format(Locale.ROOT, "%-6s %17s %17s  %s", status, value, dual, name);
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    private JsonObject asJson(Evaluation result) {
        JsonObject object = new JsonObject()
                .put("singular", result.isSingular())
                .put("primalFeasible", result.isPrimalFeasible())
                .put("dualFeasible", result.isDualFeasible())
                .put("optimal", result.isOptimal());
        result.objective().ifPresent(objective -> object.put("objective", objective));
        object.putTexts("dependentColumns", result.dependentColumns());
        // Made as they are printed, since there may be millions.
        object.put(
                "violations",
                () -> result.violations().stream().map(EvaluateCommand::asJson).iterator());
        for (Axis axis : solution.isGiven() && !result.isSingular() ? List.of(Axis.values()) : List.<Axis>of()) {
            object.put(
                    axis + "s",
                    () -> IntStream.range(0, result.basis().statuses(axis).size())
                            .mapToObj(index -> asJson(result, axis, index))
                            .iterator());
        }
        return object;
    }

    private static JsonObject asJson(Violation violation) {
        return new JsonObject()
                .put("kind", violation.kind().name().toLowerCase(Locale.ROOT))
                .put("axis", violation.axis().toString())
                .put("name", violation.name())
                .put("value", violation.value())
                .put("bound", violation.bound());
    }

    private static JsonObject asJson(Evaluation result, Axis axis, int index) {
        Statuses entries = result.basis().statuses(axis);
        return new JsonObject()
                .put("name", entries.nameAt(index).toString())
                .put("status", entries.statusAt(index).toString())
                .put("value", result.value(axis, index))
                .put(axis == Axis.ROW ? "dual" : "reducedCost", result.dual(axis, index));
    }
}
