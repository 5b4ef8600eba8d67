package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Diagnostic.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class PatchCommand extends Command {
    private final Argument<Path> base;
    private final Argument<List<Path>> patches;
    private final ConversionOptions conversion;

    PatchCommand(Bas formats) {
        super(
                "Apply patches to a basis. What a patch lists replaces the base's status, and the rest stays.",
                "bas patch monday.bas change.yaml -o tuesday.bas",
                "bas patch run.bas first.yaml second.csv --model plan.mps --to highs",
                "echo '{columns: {x: basic}, rows: {r: upper}}' | bas patch run.bas -");
        base = arguments.file("BASE", "The basis to start from; - is standard input.", true);
        patches = arguments.files("PATCH", "The patches, in order and in any format; - is standard input.", true);
        conversion = new ConversionOptions(
                arguments, formats, "BASE", "it is the format of BASE, unless OUT has another's extension.");
    }

    @Override
    int run(Bas bas, Terminal terminal) throws IOException {
        return conversion.run(
                bas.withCodec(new DiffReportRefusal())
                        .withSettingNames((setting, value) -> terminal.nameOf(setting, value)
                                + (setting == Setting.INPUT_FORMAT ? " (for a patch, in 'bas convert' first)" : "")),
                List.of(base.get().orElseThrow()),
                patches.get().orElseThrow(),
                terminal);
    }
}
