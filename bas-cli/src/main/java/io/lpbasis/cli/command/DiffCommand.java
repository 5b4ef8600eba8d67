package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.report.DisagreementReport;
import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Difference;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

final class DiffCommand extends Command {
    private static final int DIFFERENT = 1;

    private final Argument<Path> first;
    private final Argument<Path> second;
    private final Argument<List<Path>> others;
    private final ReadingOptions reading;
    private final Argument<Boolean> json;
    private final Argument<Boolean> csv;
    private final Argument<Boolean> stat;
    private final Argument<Boolean> patch;
    private final OutputOptions output;

    DiffCommand(Bas formats) {
        super(
                "Compare bases by meaning. Exits with 0 if they are the same, 1 if they differ, and 2 on an error.",
                "bas diff monday.bas tuesday.yaml",
                "bas diff clp.bas highs.bas --model plan.mps --json",
                "bas diff monday.bas tuesday.bas --patch -o change.yaml",
                "bas diff runs/*.bas --stat");
        first = arguments.file("A", "The earlier basis; - is standard input.", true);
        second = arguments.file("B", "The later basis.", true);
        others = arguments.files("C", "More bases. The result is then a table, with a field for each.");
        reading = new ReadingOptions(arguments, formats);
        json = arguments.flag("Print the differences as JSON.", "--json");
        csv = arguments.flag("Print a table of the differences as CSV.", "--csv");
        stat = arguments.flag("Print a line of counts for each family of names.", "--stat");
        patch = arguments.flag("Write the patch that leads from A to B, for 'bas patch'.", "--patch");
        output = new OutputOptions(arguments, formats, "the extension of OUT decides; else it is YAML.", false);
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        List<Path> paths =
                new ArrayList<>(List.of(first.get().orElseThrow(), second.get().orElseThrow()));
        others.get().ifPresent(paths::addAll);
        checkUsage(base, terminal);
        try {
            Bas bas = reading.prepare(base, false, paths, terminal).bas();
            List<Input> inputs = paths.stream()
                    .map(path -> reading.input(output.resolve(path), terminal))
                    .toList();
            boolean same;
            if (patch.isGiven()) {
                same = writePatch(bas, inputs, terminal);
            } else if (others.isGiven() || csv.isGiven() || stat.isGiven()) {
                same = reportMany(bas, inputs, terminal);
            } else {
                same = reportTwo(bas, inputs, terminal);
            }
            return same ? ExitStatus.DONE : DIFFERENT;
        } catch (BasisException e) {
            e.diagnostics().forEach(terminal::report);
            return ExitStatus.ERROR;
        }
    }

    private void checkUsage(Bas bas, Terminal terminal) throws IOException {
        if (Stream.of(json, csv, stat, patch).filter(Argument::isGiven).count() > 1) {
            throw arguments.usageError("--json, --csv, --stat and --patch exclude each other"
                    + (patch.isGiven() ? "; a patch's format is named with --to" : ""));
        } else if (others.isGiven() && (json.isGiven() || patch.isGiven())) {
            throw arguments.usageError("--json and --patch compare two bases; for more, use --csv");
        } else if (output.isGiven() && !patch.isGiven()) {
            throw arguments.usageError("-o and --to are for the patch, which is asked for with --patch");
        } else if (patch.isGiven()) {
            output.check(bas, terminal);
        }
    }

    /** Returns whether the bases are the same. */
    private boolean reportMany(Bas bas, List<Input> inputs, Terminal terminal) throws IOException {
        DisagreementReport report =
                new DisagreementReport(inputs.stream().map(Input::toString).toList(), bas.compare(inputs), terminal);
        if (csv.isGiven()) {
            report.printCsv();
        } else if (stat.isGiven()) {
            report.printSummary();
        } else {
            report.printTable();
        }
        return report.entries().isEmpty();
    }

    /** Returns whether the bases are the same. */
    private boolean writePatch(Bas bas, List<Input> inputs, Terminal terminal) throws IOException {
        Basis change = bas.diff(inputs.get(0), inputs.get(1));
        Output target = output.target(terminal);
        try {
            bas.write(change, output.selectsFormat(bas) ? target : target.withFormat("yaml"));
        } catch (Terminal.ClosedPipeException readerHasGone) {
            // The exit status still gives the verdict.
        }
        return change.columns().isEmpty() && change.rows().isEmpty();
    }

    /** Returns whether the bases are the same. */
    private boolean reportTwo(Bas bas, List<Input> inputs, Terminal terminal) throws IOException {
        List<Difference> differences = bas.compare(inputs.get(0), inputs.get(1));
        if (json.isGiven()) {
            JsonReport.write(terminal.text(), out -> write(differences, out));
        } else {
            print(differences, terminal);
        }
        return differences.isEmpty();
    }

    private static void print(List<Difference> differences, Terminal terminal) throws IOException {
        for (Difference.Kind kind : Difference.Kind.values()) {
            List<Difference> some = ofKind(differences, kind);
            if (!some.isEmpty()) {
                String heading = switch (kind) {
                    case ENTERED -> "entered the basis";
                    case LEFT -> "left the basis";
                    case CHANGED_BOUND -> "changed bound";
                };
                terminal.println(heading + " (" + some.size() + ")");
            }
            for (Difference difference : some) {
                terminal.println("  " + difference.axis() + " " + difference.name() + ": " + difference.from() + " -> "
                        + difference.to());
            }
        }
    }

    private static void write(List<Difference> differences, JsonGenerator json) {
        Consumer<Difference> members =
                difference -> json.writeStringProperty("axis", difference.axis().toString())
                        .writeStringProperty("name", difference.name())
                        .writeStringProperty("from", difference.from().toString())
                        .writeStringProperty("to", difference.to().toString());
        json.writeBooleanProperty("same", differences.isEmpty());
        JsonReport.list(json, "entered", ofKind(differences, Difference.Kind.ENTERED), members);
        JsonReport.list(json, "left", ofKind(differences, Difference.Kind.LEFT), members);
        JsonReport.list(json, "changedBound", ofKind(differences, Difference.Kind.CHANGED_BOUND), members);
    }

    private static List<Difference> ofKind(List<Difference> differences, Difference.Kind kind) {
        return differences.stream()
                .filter(difference -> difference.kind() == kind)
                .toList();
    }
}
