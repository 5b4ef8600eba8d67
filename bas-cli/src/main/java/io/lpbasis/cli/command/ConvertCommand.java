package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class ConvertCommand extends Command {
    private final Argument<List<Path>> files;
    private final ConversionOptions conversion;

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
        conversion = new ConversionOptions(
                arguments,
                formats,
                "every input",
                "the extension of OUT decides; else a document becomes BAS, and anything else JSON.");
    }

    @Override
    int run(Bas base, Terminal terminal) throws IOException {
        return conversion.run(base, files.get().orElse(List.of(Terminal.STANDARD_STREAM)), List.of(), terminal);
    }
}
