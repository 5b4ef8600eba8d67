package io.lpbasis.cli;

import io.lpbasis.core.Bas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the shell completions and the manual page from the command definitions. The build runs it. */
public final class Manuals {
    private final StringBuilder page = new StringBuilder();

    private Manuals() {}

    /** Writes into the folder that the one argument names. */
    public static void main(String[] args) throws IOException {
        CommandLine bas = Main.defineAll(Bas.load());
        Path completion = Files.createDirectories(Path.of(args[0], "completion"));
        // picocli's one script serves both shells.
        String script = AutoComplete.bash("bas", bas);
        Files.writeString(completion.resolve("bas.bash"), script);
        Files.writeString(completion.resolve("bas.zsh"), script);
        Path man = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Files.writeString(man.resolve("bas.1"), new Manuals().page(bas));
    }

    private String page(CommandLine bas) throws IOException {
        CommandSpec root = bas.getCommandSpec();
        page.append(".TH BAS 1 \"\" \"bas " + Main.version() + "\"\n.SH NAME\n");
        text("bas - " + String.join(" ", root.usageMessage().description()));
        page.append(".SH SYNOPSIS\n");
        describe(root);
        page.append(".SH COMMANDS\n");
        for (CommandLine command : bas.getSubcommands().values()) {
            page.append(".SS " + command.getCommandName() + "\n");
            text(String.join(" ", command.getCommandSpec().usageMessage().description()));
            describe(command.getCommandSpec());
        }
        page.append(".SH ENVIRONMENT\n");
        item("BAS_PLUGINS", "Plug-in jars, and folders of them, separated as in PATH.");
        item("JAVA_HOME", "The Java to run, 17 or later.");
        item("JAVA_OPTS", "Options for Java, such as -Xmx4g.");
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
