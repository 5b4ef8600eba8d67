package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.command.ReadingOptions.Setup;
import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Input;
import io.lpbasis.core.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

final class CheckCommand extends Command {
    private final Argument<List<Path>> files;
    private final ReadingOptions reading;
    private final Argument<Boolean> strict;
    private final Argument<Boolean> json;

    /** What was found in one file. */
    private record Verdict(String file, int status, int errors, int warnings, List<Diagnostic> diagnostics) {
        static Verdict of(Input input, Report report) {
            int status = report.passed() ? ExitStatus.DONE : ExitStatus.INVALID;
            return new Verdict(input.toString(), status, report.errors(), report.warnings(), report.diagnostics());
        }

        static Verdict of(int status, List<Diagnostic> diagnostics) {
            int errors = (int) diagnostics.stream()
                    .filter(each -> each.severity() == Severity.ERROR)
                    .count();
            return new Verdict(diagnostics.get(0).file(), status, errors, diagnostics.size() - errors, diagnostics);
        }

        static Verdict of(Exception failure, String subject) {
            return of(ExitStatus.status(failure), ExitStatus.diagnostics(failure, subject));
        }

        String summary() {
            return file + ": " + (status == ExitStatus.DONE ? "ok" : "failed") + count(errors, "error")
                    + count(warnings, "warning")
                    + (diagnostics.size() < errors + warnings ? " (" + diagnostics.size() + " listed)" : "");
        }

        private static String count(int count, String what) {
            return count == 0 ? "" : ", " + count + " " + what + (count == 1 ? "" : "s");
        }

        void writeTo(JsonGenerator json) {
            json.writeStringProperty("file", file)
                    .writeBooleanProperty("passed", status == ExitStatus.DONE)
                    .writeNumberProperty("errors", errors)
                    .writeNumberProperty("warnings", warnings);
            JsonReport.list(json, "diagnostics", diagnostics, each -> JsonReport.diagnostic(json, each));
        }
    }

    CheckCommand(Bas formats) {
        super("List every problem in basis files.", "bas check run.bas --model plan.mps", "bas check *.bas --json");
        files = arguments.files("IN", "The files to check. None, or -, is standard input.");
        reading = new ReadingOptions(arguments, formats);
        strict = arguments.flag("Fail on any warning.", "--strict");
        json = arguments.flag("Print the results as JSON.", "--json");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        reading.requireModelToIgnore(terminal);
        List<Path> paths = files.get().orElse(List.of(Terminal.STANDARD_STREAM));
        List<Verdict> verdicts = new ArrayList<>();
        Optional<Setup> setup = prepare(base.withStrict(strict.isGiven()), paths, terminal, verdicts);
        for (int i = 0; setup.isPresent() && i < paths.size(); i++) {
            terminal.progress().setFiles(i, paths.size());
            add(check(setup.get(), reading.input(paths.get(i), terminal)), verdicts, terminal);
        }
        int status = verdicts.stream().mapToInt(Verdict::status).max().orElseThrow();
        if (json.isGiven()) {
            JsonReport.write(terminal.text(), out -> {
                out.writeBooleanProperty("passed", status == ExitStatus.DONE);
                JsonReport.listOnLines(out, "files", verdicts, verdict -> verdict.writeTo(out));
            });
        }
        return status;
    }

    /** Reads the model, which gets a verdict of its own if anything is wrong with it. */
    private Optional<Setup> prepare(Bas base, List<Path> paths, Terminal terminal, List<Verdict> verdicts)
            throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        Setup setup;
        try {
            setup = reading.prepare(base.withWarnings(warnings::add), true, paths, terminal);
        } catch (IOException | BasisException e) {
            add(Verdict.of(e, "bas"), verdicts, terminal);
            return Optional.empty();
        }
        if (!warnings.isEmpty()) {
            add(Verdict.of(ExitStatus.DONE, warnings), verdicts, terminal);
        }
        return Optional.of(new Setup(setup.bas().withWarnings(terminal::warn), setup.model(), terminal));
    }

    private Verdict check(Setup setup, Input input) {
        try {
            return Verdict.of(input, setup.bas().check(input));
        } catch (IOException | IllegalStateException e) {
            return Verdict.of(e, input.toString());
        }
    }

    private void add(Verdict verdict, List<Verdict> verdicts, Terminal terminal) throws IOException {
        verdicts.add(verdict);
        if (!json.isGiven()) {
            verdict.diagnostics.forEach(verdict.status == ExitStatus.DONE ? terminal::warn : terminal::report);
            terminal.println(verdict.summary());
            terminal.flush();
        }
    }
}
