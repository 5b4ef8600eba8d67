package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class CheckCommand extends Command {
    private final Argument<List<Path>> files;
    private final ReadingOptions reading;
    private final Argument<Boolean> strict;
    private final Argument<Boolean> json;

    CheckCommand(List<String> formats) {
        super("List every problem in basis files.", "bas check run.bas --model plan.mps", "bas check *.bas --json");
        files = arguments.files("IN", "The files to check. None, or -, is standard input.");
        reading = new ReadingOptions(arguments, formats);
        strict = arguments.flag("--strict", "Fail on any warning.");
        json = arguments.flag("--json", "Print the results as JSON.");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        List<Path> paths = files.get().orElse(List.of(ReadingOptions.STANDARD_STREAM));
        Bas bas = reading.prepare(base.withStrict(strict.isGiven()), paths, terminal);
        List<JsonObject> results = new ArrayList<>();
        int status = Exit.DONE;
        for (int i = 0; i < paths.size(); i++) {
            terminal.progress().setFiles(i, paths.size());
            Input input = reading.input(paths.get(i), terminal);
            Report report;
            try {
                report = bas.check(input);
            } catch (IOException | IllegalStateException e) {
                status = Exit.report(e, input.toString(), terminal);
                Diagnostic failure = new Diagnostic(
                        Diagnostic.Severity.ERROR, input.toString(), 0, 0, String.valueOf(e.getMessage()), "", 0);
                results.add(asJson(input, false, 1, 0, List.of(failure)));
                continue;
            }
            status = Math.max(status, report.passed() ? Exit.DONE : Exit.INVALID);
            if (json.isGiven()) {
                results.add(asJson(input, report.passed(), report.errors(), report.warnings(), report.diagnostics()));
            } else {
                report.diagnostics().forEach(terminal::report);
                terminal.println(input + ": " + summary(report));
                terminal.flush();
            }
        }
        if (json.isGiven()) {
            new JsonObject()
                    .put("passed", status == Exit.DONE)
                    .put("files", results)
                    .print(terminal);
        }
        return status;
    }

    private static String summary(Report report) {
        int found = report.errors() + report.warnings();
        int listed = report.diagnostics().size();
        return (report.passed() ? "ok" : "failed")
                + count(report.errors(), "error")
                + count(report.warnings(), "warning")
                + (listed < found ? " (" + listed + " listed)" : "");
    }

    private static String count(int count, String what) {
        return count == 0 ? "" : ", " + count + " " + what + (count == 1 ? "" : "s");
    }

    private static JsonObject asJson(
            Input input, boolean passed, int errors, int warnings, List<Diagnostic> diagnostics) {
        return new JsonObject()
                .put("file", input.toString())
                .put("passed", passed)
                .put("errors", errors)
                .put("warnings", warnings)
                .put(
                        "diagnostics",
                        diagnostics.stream().map(CheckCommand::asJson).toList());
    }

    private static JsonObject asJson(Diagnostic diagnostic) {
        return new JsonObject()
                .put("severity", diagnostic.severity().toString())
                .put("line", diagnostic.line())
                .put("column", diagnostic.column())
                .put("message", diagnostic.message());
    }
}
