package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

final class ConvertCommand extends Command {
    private final Argument<List<Path>> files;
    private final Argument<Path> output;
    private final Argument<Path> folder;
    private final Argument<String> format;
    private final ReadingOptions reading;
    private final Argument<Boolean> full;
    private final Argument<Boolean> repair;
    private final Argument<Boolean> strict;

    ConvertCommand(Bas formats) {
        super(
                "Convert a basis to another format, or for another solver.",
                "bas convert run.bas --to yaml",
                "bas convert edited.yaml -o warm.bas",
                "bas convert run.bas --to Pairs.java",
                "bas convert run.sol --model plan.lp --to clp -o warm.bas",
                "bas convert monday.bas --model tuesday.lp --repair --to highs -o warm.bas",
                "bas convert *.bas --to json --out-dir out");
        files = arguments.files("IN", "The files to convert. None, or -, is standard input.");
        String outputHelp = "The file to write, compressed if its name says so. None, or -, is standard output.";
        output = arguments.path("OUT", outputHelp, "-o", "--output");
        folder = arguments.path("DIR", "The folder to write into, one file for each input.", "--out-dir");
        String formatHelp = "The output's format: ${COMPLETION-CANDIDATES}; or a codec's source file. Without it the "
                + "extension of OUT decides; else a document becomes BAS, and anything else JSON.";
        format = arguments.format(formatHelp, formats, true, "-t", "--to");
        reading = new ReadingOptions(arguments, formats);
        full = arguments.flag("List every row and column of the model, not the smallest patch.", "--full");
        repair = arguments.flag("Repair the basis for a model that has changed, or if it is singular.", "--repair");
        strict = arguments.flag("Fail on any warning.", "--strict");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        List<Path> inputs = files.get().orElse(List.of(ReadingOptions.STANDARD_STREAM));
        checkUsage(inputs, base);
        reading.requireModelToIgnore();
        Optional<Path> file = output.get().filter(path -> !path.equals(ReadingOptions.STANDARD_STREAM));
        // The library guards a file that it writes, but cannot know which file the shell has put behind a stream.
        if (!folder.isGiven() && file.isEmpty()) {
            base.requireReplaceable(Path.of("/dev/stdout"));
        }
        Bas bas = base.withStrict(strict.isGiven()).withFull(full.isGiven());
        ReadingOptions.Setup setup = reading.prepare(bas, repair.isGiven(), inputs, terminal);
        if (folder.isGiven()) {
            Path target = folder.get().orElseThrow();
            return new BatchConverter(reading, setup, repair.isGiven(), format.get(), target).convert(inputs);
        }
        Path source = file.filter(path -> isRedirectedFrom(inputs.get(0), path)).orElse(inputs.get(0));
        Output target = file.map(Output::to).orElse(Output.to(terminal.out()));
        FileConverter converter = new FileConverter(setup, repair.isGiven(), Runnable::run);
        converter.run(
                reading.input(source, terminal),
                format.get().map(target::withFormat).orElse(target));
        return ExitStatus.DONE;
    }

    /** Returns whether the input is standard input, and the shell has redirected that from this file. */
    private static boolean isRedirectedFrom(Path input, Path file) {
        try {
            return input.equals(ReadingOptions.STANDARD_STREAM)
                    && Files.isRegularFile(file)
                    && Files.isSameFile(Path.of("/dev/stdin"), file);
        } catch (IOException notUnix) {
            return false;
        }
    }

    private void checkUsage(List<Path> inputs, Bas bas) {
        boolean toFolder = folder.isGiven();
        if (toFolder && output.isGiven()) {
            throw arguments.usageError("-o and --out-dir exclude each other");
        } else if (toFolder && inputs.contains(ReadingOptions.STANDARD_STREAM)) {
            throw arguments.usageError("--out-dir names each output after its input, and standard input has no name");
        } else if (output.isGiven()
                && (output.endsInSlash() || Files.isDirectory(output.get().orElseThrow()))) {
            throw arguments.usageError("-o names a file; a folder is named with --out-dir");
        } else if (output.get()
                .filter(file -> SourcePlugin.isSource(file.toString()) && Files.exists(file))
                .isPresent()) {
            throw arguments.usageError("-o would replace a source file; a format is named with --to");
        } else if (!toFolder && inputs.size() == 2 && !output.isGiven()) {
            throw arguments.usageError(CommandSuggestions.forTwoFiles(inputs.get(0), inputs.get(1), bas));
        } else if (!toFolder && inputs.size() > 1) {
            throw arguments.usageError("several inputs need --out-dir, and one output is named with -o");
        } else if (full.isGiven() && !reading.hasModel()) {
            throw arguments.usageError("--full lists the model's rows and columns, so it needs --model");
        } else if (repair.isGiven() && !reading.hasModel()) {
            throw arguments.usageError("--repair fits the basis to a model, so it needs --model");
        }
    }
}
