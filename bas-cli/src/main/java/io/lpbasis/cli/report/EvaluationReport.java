package io.lpbasis.cli.report;

import io.lpbasis.analysis.Evaluation;
import io.lpbasis.analysis.Violation;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Statuses;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/** What {@code bas evaluate} says of a basis, for people or as JSON. */
public record EvaluationReport(Evaluation result, boolean withSolution) {
    private static final int SHOWN = 5;

    private static final MathContext DIGITS = new MathContext(10);

    public void print(Terminal terminal) throws IOException {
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
        for (Axis axis : listedAxes()) {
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

    private List<Axis> listedAxes() {
        return withSolution && !result.isSingular() ? List.of(Axis.values()) : List.of();
    }

    public void writeTo(JsonGenerator json) {
        json.writeBooleanProperty("singular", result.isSingular())
                .writeBooleanProperty("primalFeasible", result.isPrimalFeasible())
                .writeBooleanProperty("dualFeasible", result.isDualFeasible())
                .writeBooleanProperty("optimal", result.isOptimal());
        result.objective().ifPresent(objective -> JsonReport.number(json, "objective", objective));
        JsonReport.texts(json, "dependentColumns", result.dependentColumns());
        JsonReport.list(json, "violations", result.violations(), violation -> {
            json.writeStringProperty("kind", violation.kind().name().toLowerCase(Locale.ROOT))
                    .writeStringProperty("axis", violation.axis().toString())
                    .writeStringProperty("name", violation.name());
            JsonReport.number(json, "value", violation.value());
            JsonReport.number(json, "bound", violation.bound());
        });
        for (Axis axis : listedAxes()) {
            Statuses entries = result.basis().statuses(axis);
            JsonReport.list(
                    json, axis + "s", () -> IntStream.range(0, entries.size()).iterator(), (Integer index) -> {
                        json.writeStringProperty("name", entries.nameAt(index).toString())
                                .writeStringProperty(
                                        "status", entries.statusAt(index).toString());
                        JsonReport.number(json, "value", result.value(axis, index));
                        JsonReport.number(json, axis == Axis.ROW ? "dual" : "reducedCost", result.dual(axis, index));
                    });
        }
    }
}
