package io.lpbasis.cli.command;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.plugins.SourcePlugin;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Output;
import io.lpbasis.core.internal.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that say where a command writes a basis, and in which format. */
final class OutputOptions {
    private final Arguments arguments;
    private final Argument<Path> output;
    private final @Nullable Argument<Path> folder;
    private final Argument<String> format;

    /** Takes the help's words for the format that is written by default, and whether there is an option for a folder. */
    OutputOptions(Arguments arguments, Bas formats, String byDefault, boolean batches) {
        this.arguments = arguments;
        String outputHelp = "The file to write, compressed if its name says so. None, or -, is standard output.";
        output = arguments.path("OUT", outputHelp, "-o", "--output");
        folder = batches
                ? arguments.path("DIR", "The folder to write into, one file for each input.", "--out-dir")
                : null;
        String formatHelp = "The output's format: " + (batches ? "${COMPLETION-CANDIDATES}" : "one that holds a patch")
                + "; or a codec's source file. Without it " + byDefault;
        format = arguments.format(formatHelp, formats, true, "-t", "--to");
    }

    boolean isGiven() {
        return output.isGiven() || format.isGiven();
    }

    boolean hasFile() {
        return output.isGiven();
    }

    Optional<Path> folder() {
        return folder == null ? Optional.empty() : folder.get();
    }

    Optional<String> format() {
        return format.get();
    }

    /** Returns whether the user has named a format, or a file with the extension of one. */
    boolean selectsFormat(Bas bas) {
        String name = file().map(Path::toString).orElse("");
        return format.isGiven()
                || bas.codecs().stream()
                        .anyMatch(codec -> codec.canWrite() && FileName.hasExtension(name, codec.extensions()));
    }

    /** Refuses a target that is a slip. */
    void check(Bas bas, Terminal terminal) throws IOException {
        if (folder().isPresent() && output.isGiven()) {
            throw arguments.usageError("-o and --out-dir exclude each other");
        } else if (output.isGiven()
                && (output.endsInSlash() || Files.isDirectory(output.get().orElseThrow()))) {
            throw arguments.usageError(
                    "-o names a file" + (folder == null ? ", not a folder" : "; a folder is named with --out-dir"));
        } else if (file().filter(file -> SourcePlugin.isSource(file.toString()) && Files.exists(file))
                .isPresent()) {
            throw arguments.usageError(
                    "-o would replace a source file; a format is named with " + terminal.nameOf("--to"));
        } else if (folder().isEmpty() && file().isEmpty()) {
            // The library guards a file that it writes, but cannot know which file the shell has put behind a stream.
            bas.requireReplaceable(Path.of("/dev/stdout"));
        }
    }

    Output target(Terminal terminal) {
        Output target = file().map(Output::to).orElse(Output.to(terminal.out()));
        return format.get().map(target::withFormat).orElse(target);
    }

    /** Returns the output's file in place of standard input that is redirected from it, so that the guards see that. */
    Path resolve(Path input) {
        return file().filter(file -> input.equals(Terminal.STANDARD_STREAM) && isStandardInput(file))
                .orElse(input);
    }

    private Optional<Path> file() {
        return output.get().filter(path -> !path.equals(Terminal.STANDARD_STREAM));
    }

    private static boolean isStandardInput(Path file) {
        try {
            return Files.isRegularFile(file) && Files.isSameFile(Path.of("/dev/stdin"), file);
        } catch (IOException notUnix) {
            return false;
        }
    }
}
