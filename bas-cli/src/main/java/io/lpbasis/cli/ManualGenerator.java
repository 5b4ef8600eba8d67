package io.lpbasis.cli;

import io.lpbasis.cli.command.CommandRunner;
import io.lpbasis.core.Bas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the zip's completions and manual page from the command definitions, and its docs. The build runs it. */
public final class ManualGenerator {
    private final StringBuilder page = new StringBuilder();

    private ManualGenerator() {}

    /** Writes into the folder that the first argument names. The second names the project's. */
    public static void main(String[] args) throws IOException {
        CommandLine bas = CommandRunner.defineAll(Bas.load());
        Path completion = Files.createDirectories(Path.of(args[0], "completion"));
        // picocli's one script serves both shells.
        String script = AutoComplete.bash("bas", bas);
        Files.writeString(completion.resolve("bas.bash"), script);
        Files.writeString(completion.resolve("bas.zsh"), script);
        Path man = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Files.writeString(man.resolve("bas.1"), new ManualGenerator().page(bas));
        copyDocs(Path.of(args[1]), Path.of(args[0]));
    }

    /** Only in a clone is the command ./bas. */
    private static void copyDocs(Path project, Path target) throws IOException {
        Files.createDirectories(target.resolve("docs"));
        try (Stream<Path> docs = Files.list(project.resolve("docs"))) {
            Stream<Path> top = Stream.of("README.md", "CONTRIBUTING.md").map(project::resolve);
            for (Path page : Stream.concat(top, docs).toList()) {
                Files.writeString(
                        target.resolve(project.relativize(page)),
                        Files.readString(page).replace("./bas ", "bas "));
            }
        }
    }

    private String page(CommandLine bas) throws IOException {
        CommandSpec root = bas.getCommandSpec();
        page.append(".TH BAS 1 \"\" \"bas " + CommandRunner.version() + "\"\n.SH NAME\n");
        text("bas - " + String.join(" ", root.usageMessage().description()));
        page.append(".SH SYNOPSIS\n");
        describe(root);
        page.append(".SH COMMANDS\n");
        for (CommandLine command : bas.getSubcommands().values()) {
            page.append(".SS " + command.getCommandName() + "\n");
            text(String.join(" ", command.getCommandSpec().usageMessage().description()));
            describe(command.getCommandSpec());
        }
        page.append(".SH TERMS\n");
        item(
                "patch",
                "A basis that lists only what differs from a base. A BAS file is a patch of the standard basis, in which "
                        + "every row is basic and every column is at its lower bound. A complete basis lists everything.");
        item(
                "document",
                "A basis as JSON or YAML, for people and scripts. It holds everything that a solver's file says, and "
                        + "the dialect, which is the solver's way of writing BAS, so that it can go back.");
        item(
                "row sides",
                "What lower and upper mean for a row, on which solvers disagree. With activity, lower is the row's "
                        + "lower bound. With slack, that holds for a ranged row, and any other tight row is lower. "
                        + "With rhs, lower is the right-hand side. Converting them needs --model.");
        page.append(".SH ENVIRONMENT\n");
        item("BAS_PLUGINS", "Plug-ins, as jars or .java files, and folders of them, separated as in PATH.");
        item("XDG_CACHE_HOME", "Where bas keeps what speeds up its start, in place of ~/.cache.");
        item("JAVA_HOME", "The Java to run, 17 or later.");
        item("JAVA_OPTS", "Options for Java, such as -Xmx4g.");
        page.append(".SH SEE ALSO\n");
        text("The manual: README.md and the folder docs, in the installation.");
        return page.toString();
    }

    private void describe(CommandSpec command) {
        page.append(".PP\n");
        text(new Help(command, Help.defaultColorScheme(Help.Ansi.OFF))
                .synopsis(0)
                .replaceAll("\\s+", " "));
        for (ArgSpec argument : command.args()) {
            String label = argument instanceof OptionSpec option
                    ? String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                    : argument.paramLabel();
            item(label, String.join(" ", argument.description()));
        }
        for (String line : command.usageMessage().footer()) {
            page.append(line.startsWith(" ") ? ".IP $ 2\n" : ".PP\n");
            text(line);
        }
    }

    private void item(String label, String description) {
        page.append(".TP\n.B ");
        text(label);
        text(description);
    }

    private void text(String text) {
        page.append("\\&")
                .append(text.strip().replace("\\", "\\e").replace("-", "\\-"))
                .append('\n');
    }
}
