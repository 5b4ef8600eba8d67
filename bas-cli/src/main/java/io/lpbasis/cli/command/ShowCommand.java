package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.report.BasisSummary;
import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class ShowCommand extends Command {
    private final Argument<List<Path>> files;
    private final ReadingOptions reading;
    private final Argument<Boolean> json;
    private final List<BasisSummary> shown = new ArrayList<>();

    ShowCommand(Bas formats) {
        super("Summarise each basis on one screen.", "bas show run.bas", "bas show *.bas --model plan.mps");
        files = arguments.files("IN", "The files to show. None, or -, is standard input.");
        reading = new ReadingOptions(arguments, formats);
        json = arguments.flag("Print the summaries as JSON.", "--json");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        reading.requireModelToIgnore(terminal);
        List<Path> paths = files.get().orElse(List.of(Terminal.STANDARD_STREAM));
        ReadingOptions.Setup setup = reading.prepare(base, true, paths, terminal);
        int status = ExitStatus.DONE;
        for (Path path : paths) {
            Input input = reading.input(path, terminal);
            try {
                status = Math.max(status, show(setup, input, terminal));
            } catch (IOException | IllegalStateException e) {
                status = Math.max(status, ExitStatus.report(e, input.toString(), terminal));
            }
            terminal.flush();
        }
        if (json.isGiven()) {
            JsonReport.write(terminal.text(), out -> JsonReport.list(out, "files", shown, each -> each.writeTo(out)));
        }
        return status;
    }

    private int show(ReadingOptions.Setup setup, Input input, Terminal terminal) throws IOException {
        Report report =
                setup.bas().withLimits(Limits.DEFAULT.withDiagnostics(3)).check(input);
        report.diagnostics().forEach(terminal::warn);
        if (report.diagnostics().size() < report.errors() + report.warnings()) {
            terminal.note("bas: there are more problems, which 'bas check' lists");
        }
        if (report.basis().isEmpty()) {
            return ExitStatus.INVALID;
        }
        BasisSummary summary = new BasisSummary(input.toString(), report);
        if (!json.isGiven()) {
            terminal.print(shown.isEmpty() ? "" : "\n");
            summary.print(terminal);
        }
        shown.add(summary);
        return ExitStatus.DONE;
    }
}
