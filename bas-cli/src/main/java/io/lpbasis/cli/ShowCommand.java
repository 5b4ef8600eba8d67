package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Report;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

final class ShowCommand extends Command {
    private static final int BAR_WIDTH = 40;
    private static final int LONGEST_VALUE = 60;

    private final Argument<List<Path>> files;
    private final ReadingOptions reading;
    private boolean shownOne;

    ShowCommand(Bas formats) {
        super("Sum up each basis on one screen.", "bas show run.bas", "bas show *.bas --model plan.mps");
        files = arguments.files("IN", "The files to show. None, or -, is standard input.");
        reading = new ReadingOptions(arguments, formats);
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        reading.requireModelToIgnore();
        List<Path> paths = files.get().orElse(List.of(ReadingOptions.STANDARD_STREAM));
        ReadingOptions.Setup setup = reading.prepare(base.withCoefficients(true), paths, terminal);
        int status = Exit.DONE;
        for (Path path : paths) {
            Input input = reading.input(path, terminal);
            try {
                status = Math.max(status, show(setup, input, terminal));
            } catch (IOException | IllegalStateException e) {
                status = Math.max(status, Exit.report(e, input.toString(), terminal));
            }
            terminal.flush();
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
            return Exit.INVALID;
        }
        Basis basis = report.basis().get();
        terminal.print(shownOne ? "\n" : "");
        shownOne = true;
        field(terminal, "file", input.toString());
        field(
                terminal,
                "format",
                report.format().orElseThrow()
                        + report.dialect().map(name -> ", dialect " + name).orElse(""));
        if (basis.name().isPresent()) {
            field(terminal, "name", basis.name().get());
        }
        field(terminal, "row sides", basis.rowSides().toString());
        for (Axis axis : Axis.values()) {
            bars(terminal, basis, axis);
        }
        int basic = basis.columns().count(Status.BASIC);
        field(
                terminal,
                "LP basis",
                (basis.surplus() != 0 ? "not valid" : report.isSingular() ? "singular" : "valid") + ": basic columns "
                        + basic + ", nonbasic rows " + (basic - basis.surplus()));
        return Exit.DONE;
    }

    private static void field(Terminal terminal, String label, String value) throws IOException {
        String printable = Text.printable(value);
        int excess = printable.length() - LONGEST_VALUE;
        terminal.println(String.format(
                Locale.ROOT, "%-11s%s", label, excess > 0 ? "..." + printable.substring(excess) : printable));
    }

    /** What a patch leaves out has the standard status, and can be counted if the file states the model's size. */
    private static void bars(Terminal terminal, Basis basis, Axis axis) throws IOException {
        Statuses listed = basis.statuses(axis);
        int total = basis.isComplete()
                ? listed.size()
                : Math.max(listed.size(), basis.statedCount(axis).orElse(0));
        boolean known = basis.isComplete() || basis.statedCount(axis).isPresent();
        field(terminal, axis + "s", total + (known ? "" : " listed; any other is " + axis.standardStatus()));
        for (Status status : Status.values()) {
            int count = listed.count(status) + (status == axis.standardStatus() ? total - listed.size() : 0);
            if (count > 0) {
                String bar = "#".repeat((int) Math.max(1, Math.round((double) BAR_WIDTH * count / total)));
                terminal.println(String.format(Locale.ROOT, "  %-10s %9d  %s", status, count, bar));
            }
        }
    }
}
