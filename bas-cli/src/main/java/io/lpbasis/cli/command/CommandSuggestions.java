package io.lpbasis.cli.command;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Bas;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Suggests the command that the user probably meant. */
final class CommandSuggestions {
    private CommandSuggestions() {}

    /** For arguments that start with no command. */
    static Optional<String> forUnknownCommand(List<String> args) {
        String first = args.get(0);
        String command = switch (first) {
            case "validate", "verify", "lint" -> "check";
            case "info", "describe", "inspect" -> "show";
            case "compare", "cmp" -> "diff";
            case "apply", "merge" -> "patch";
            case "eval" -> "evaluate";
            case "repair" -> "convert --repair";
            default -> null;
        };
        if (command != null) {
            return Optional.of(
                    "there is no command '" + first + "'; run " + line(command, args.subList(1, args.size())));
        } else if (first.startsWith("-") || !(first.contains(".") || new File(first).exists())) {
            return Optional.empty();
        }
        return Optional.of("a command comes before the file; run " + line("convert", args) + " or "
                + line("show", List.of(first)));
    }

    /** For two files that are given to {@code convert}. */
    static String forTwoFiles(Path from, Path to, Bas bas) {
        if (bas.isModel(from) || bas.isModel(to)) {
            List<Path> files = bas.isModel(to) ? List.of(from, to) : List.of(to, from);
            List<String> meant =
                    List.of(files.get(0).toString(), "--model", files.get(1).toString());
            return "a model is named with --model, as in " + line("convert", meant);
        }
        return "an output is named with -o, as in " + line("convert", List.of(from.toString(), "-o", to.toString()))
                + ", and several inputs need --out-dir";
    }

    static String forFolder(String command, Path folder) {
        return "this is a folder; "
                + switch (command) {
                    case "convert" -> "name its files, as in 'bas convert " + quoted(folder + "/") + "* --out-dir out'";
                    case "check", "show" -> "name its files, as in 'bas " + command + " " + quoted(folder + "/") + "*'";
                    default -> "name a file in it";
                };
    }

    private static String line(String command, List<String> args) {
        return "'bas " + command + args.stream().map(arg -> " " + quoted(arg)).collect(joining()) + "'";
    }

    private static String quoted(String arg) {
        return arg.contains(" ") ? "\"" + arg + "\"" : arg;
    }
}
