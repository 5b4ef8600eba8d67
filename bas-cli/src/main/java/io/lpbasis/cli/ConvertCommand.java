package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

final class ConvertCommand extends Command {
    private final Argument<List<Path>> files;
    private final Argument<Path> output;
    private final Argument<Path> folder;
    private final Argument<String> format;
    private final ReadingOptions reading;
    private final Argument<Boolean> full;
    private final Argument<Boolean> strict;

    ConvertCommand(List<String> formats) {
        super(
                "Convert a basis to another format, or for another solver.",
                "bas convert run.bas --to yaml",
                "bas convert edited.yaml -o warm.bas",
                "bas convert run.bas --model plan.mps --to highs -o warm.bas",
                "bas convert *.bas --to json --out-dir out");
        files = arguments.files("IN", "The files to convert. None, or -, is standard input.");
        output = arguments.path(
                "OUT",
                "The file to write, as gzip if it ends in .gz. None, or -, is standard output.",
                "-o",
                "--output");
        folder = arguments.path("DIR", "The folder to write into, one file for each input.", "--out-dir");
        format = arguments.choice(
                "--to",
                "FORMAT",
                "The output's format: ${COMPLETION-CANDIDATES}. Without it the extension of OUT "
                        + "decides; else a document becomes BAS, and anything else JSON.",
                formats);
        reading = new ReadingOptions(arguments, formats);
        full = arguments.flag("--full", "List every row and column of the model, not the smallest patch.");
        strict = arguments.flag("--strict", "Fail on any warning.");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        List<Path> inputs = files.get().orElse(List.of(ReadingOptions.STANDARD_STREAM));
        checkUsage(inputs);
        Bas bas = reading.prepare(base.withStrict(strict.isGiven()).withFull(full.isGiven()), inputs, terminal);
        if (folder.isGiven()) {
            return new Batch(bas, format.get(), folder.get().orElseThrow(), terminal)
                    .convert(inputs, file -> reading.input(file, terminal));
        }
        Output target = output.get()
                .filter(file -> !file.equals(ReadingOptions.STANDARD_STREAM))
                .map(Output::to)
                .orElse(Output.to(terminal.out()));
        bas.convert(
                reading.input(inputs.get(0), terminal),
                format.get().map(target::withFormat).orElse(target));
        return Exit.DONE;
    }

    private void checkUsage(List<Path> inputs) {
        boolean toFolder = folder.isGiven();
        if (toFolder && output.isGiven()) {
            throw arguments.misuse("-o and --out-dir exclude each other");
        } else if (toFolder && inputs.contains(ReadingOptions.STANDARD_STREAM)) {
            throw arguments.misuse("--out-dir names each output after its input, and standard input has no name");
        } else if (output.isGiven()
                && (output.endsInSlash() || Files.isDirectory(output.get().orElseThrow()))) {
            throw arguments.misuse("-o names a file; a folder is named with --out-dir");
        } else if (!toFolder && inputs.size() > 1) {
            throw arguments.misuse("several inputs need --out-dir, and one output is named with -o");
        } else if (full.isGiven() && !reading.hasModel()) {
            throw arguments.misuse("--full lists the model's rows and columns, so it needs --model");
        }
    }
}
