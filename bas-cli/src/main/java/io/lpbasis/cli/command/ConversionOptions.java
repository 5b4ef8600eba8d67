package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The options of {@code convert} and {@code patch}, and the conversion that they ask for. */
final class ConversionOptions {
    private final Arguments arguments;
    private final OutputOptions output;
    private final ReadingOptions reading;
    private final Argument<Boolean> full;
    private final Argument<Boolean> canonical;
    private final Argument<Boolean> repair;
    private final Argument<Boolean> strict;

    /** Takes the help's words for the inputs, and for the format that is written by default. */
    ConversionOptions(Arguments arguments, Bas formats, String inputs, String byDefault) {
        this.arguments = arguments;
        output = new OutputOptions(arguments, formats, byDefault, true);
        reading = new ReadingOptions(arguments, formats, inputs);
        full = arguments.flag("List every row and column of the model, not the smallest patch.", "--full");
        canonical = arguments.flag("Write only the statuses, sorted by name, for git to compare.", "--canonical");
        repair = arguments.flag("Repair the basis for a model that has changed, or if it is singular.", "--repair");
        strict = arguments.flag("Fail on any warning.", "--strict");
    }

    /** Converts the inputs, with any patches applied to them, and returns the exit status. */
    int run(Bas base, List<Path> inputs, List<Path> patchFiles, Terminal terminal) throws IOException {
        output.check(base, terminal);
        checkUsage(inputs, patchFiles, base, terminal);
        reading.requireModelToIgnore(terminal);
        Bas bas = base.withStrict(strict.isGiven()).withFull(full.isGiven()).withCanonical(canonical.isGiven());
        List<Path> all = Stream.concat(inputs.stream(), patchFiles.stream()).toList();
        ReadingOptions.Setup setup = reading.prepare(bas, repair.isGiven(), all, terminal);
        List<Input> patches = patchFiles.stream()
                .map(file -> reading.patch(output.resolve(file), terminal))
                .toList();
        if (output.folder().isPresent()) {
            Path folder = output.folder().get();
            return new BatchConverter(reading, setup, repair.isGiven(), patches, output.format(), folder)
                    .convert(inputs);
        }
        new FileConverter(setup, repair.isGiven(), patches, Runnable::run)
                .run(reading.input(output.resolve(inputs.get(0)), terminal), output.target(terminal));
        return ExitStatus.DONE;
    }

    private void checkUsage(List<Path> inputs, List<Path> patches, Bas bas, Terminal terminal) {
        boolean toFolder = output.folder().isPresent();
        if (toFolder && inputs.contains(Terminal.STANDARD_STREAM)) {
            throw arguments.usageError("--out-dir names each output after its input, and standard input has no name");
        } else if (toFolder && patches.size() > 1) {
            throw arguments.usageError(
                    "only the first file is a base, and the others are patches for it; if that is meant, use -o");
        } else if (!toFolder && inputs.size() == 2 && !output.hasFile()) {
            throw arguments.usageError(CommandSuggestions.forTwoFiles(inputs.get(0), inputs.get(1), bas));
        } else if (!toFolder && inputs.size() > 1) {
            throw arguments.usageError("several inputs need --out-dir, and one output is named with -o");
        } else if (full.isGiven() && canonical.isGiven()) {
            throw arguments.usageError(
                    terminal.nameOf("--full") + " and " + terminal.nameOf("--canonical") + " exclude each other");
        } else if (full.isGiven() && !reading.hasModel()) {
            throw arguments.usageError(terminal.nameOf("--full") + " lists the model's rows and columns, so it needs "
                    + terminal.nameOf("--model"));
        } else if (repair.isGiven() && !reading.hasModel()) {
            throw arguments.usageError(terminal.nameOf("--repair") + " fits the basis to a model, so it needs "
                    + terminal.nameOf("--model"));
        }
    }
}
