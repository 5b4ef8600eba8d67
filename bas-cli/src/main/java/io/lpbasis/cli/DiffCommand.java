package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Difference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class DiffCommand extends Command {
    private static final int DIFFERENT = 1;

    private final Argument<Path> first;
    private final Argument<Path> second;
    private final ReadingOptions reading;
    private final Argument<Boolean> json;

    DiffCommand(Bas formats) {
        super(
                "Compare two bases by meaning. Exits with 0 if they are the same, 1 if they differ, and 2 on an error.",
                "bas diff monday.bas tuesday.yaml",
                "bas diff clp.bas highs.bas --model plan.mps --json");
        first = arguments.file("A", "The earlier basis; - is standard input.", true);
        second = arguments.file("B", "The later basis.", true);
        reading = new ReadingOptions(arguments, formats);
        json = arguments.flag("Print the differences as JSON.", "--json");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        List<Path> paths = List.of(first.get().orElseThrow(), second.get().orElseThrow());
        List<Difference> differences;
        try {
            Bas bas = reading.prepare(base, false, paths, terminal).bas();
            differences = bas.compare(reading.input(paths.get(0), terminal), reading.input(paths.get(1), terminal));
        } catch (BasisException e) {
            e.diagnostics().forEach(terminal::report);
            return ExitStatus.ERROR;
        }
        if (json.isGiven()) {
            printJson(differences, terminal);
        } else {
            print(differences, terminal);
        }
        return differences.isEmpty() ? ExitStatus.DONE : DIFFERENT;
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

    private static void printJson(List<Difference> differences, Terminal terminal) throws IOException {
        new JsonObject()
                .put("same", differences.isEmpty())
                .put("entered", asJson(differences, Difference.Kind.ENTERED))
                .put("left", asJson(differences, Difference.Kind.LEFT))
                .put("changedBound", asJson(differences, Difference.Kind.CHANGED_BOUND))
                .print(terminal);
    }

    private static Iterable<JsonObject> asJson(List<Difference> differences, Difference.Kind kind) {
        // Made as they are printed, since there may be millions.
        return () -> ofKind(differences, kind).stream()
                .map(difference -> new JsonObject()
                        .put("axis", difference.axis().toString())
                        .put("name", difference.name())
                        .put("from", difference.from().toString())
                        .put("to", difference.to().toString()))
                .iterator();
    }

    private static List<Difference> ofKind(List<Difference> differences, Difference.Kind kind) {
        return differences.stream()
                .filter(difference -> difference.kind() == kind)
                .toList();
    }
}
