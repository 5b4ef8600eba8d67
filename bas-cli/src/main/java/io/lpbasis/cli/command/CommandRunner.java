package io.lpbasis.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, and runs the command that it names. */
public final class CommandRunner {
    private static final List<String> COMMANDS =
            List.of("convert", "check", "show", "diff", "patch", "evaluate", "formats", "schema");

    private final Terminal terminal;
    private final PluginLoader plugins;

    public CommandRunner(Terminal terminal, PluginLoader plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    public int run(String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return args.length > 1 && COMMANDS.contains(args[1]) ? run(args[1], "--help") : run("--help");
        }
        // Defining a command takes a noticeable part of a short run, so only the one in use is.
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        Optional<String> meant =
                named || args.length == 0 ? Optional.empty() : CommandSuggestions.forUnknownCommand(List.of(args));
        if (meant.isPresent()) {
            terminal.error(meant.get());
            return ExitStatus.ERROR;
        }
        try {
            Bas bas = plugins.formats(terminal)
                    .withWarnings(terminal::warn)
                    .withHints(terminal::hint)
                    .withSettingNames(terminal::nameOf);
            CommandLine line = define(named ? List.of(args[0]) : COMMANDS, bas);
            return terminal.finish(execute(line.parseArgs(args), bas));
        } catch (ParameterException e) {
            terminal.error(describe(e)
                    + terminal.caller()
                            .helpFor(e.getCommandLine().getCommandSpec().qualifiedName()));
            return ExitStatus.ERROR;
        } catch (IOException | RuntimeException | Error e) {
            terminal.progress().stop();
            return ExitStatus.report(e, "bas", terminal);
        }
    }

    private int execute(ParseResult root, Bas bas) throws IOException {
        ParseResult parsed = root.hasSubcommand() ? root.subcommand() : root;
        if (root.isVersionHelpRequested()) {
            terminal.println("bas " + version());
            return ExitStatus.DONE;
        } else if (root.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            terminal.print(usage(parsed));
            return ExitStatus.DONE;
        } else if (parsed.commandSpec().userObject() instanceof Command command) {
            Bas withSources = command.loadSources(bas, plugins);
            plugins.reportUnusedJars(terminal);
            return command.run(withSources, terminal);
        }
        terminal.progress().printAbove(usage(root));
        return ExitStatus.ERROR;
    }

    private static String usage(ParseResult parsed) {
        return parsed.commandSpec()
                .commandLine()
                .getUsageMessage(CommandLine.Help.Ansi.OFF)
                .replace("\r\n", "\n");
    }

    private String describe(ParameterException e) {
        if (e.getArgSpec() instanceof OptionSpec option && e.getCause() instanceof TypeConversionException cause) {
            return "Invalid value for option '" + terminal.nameOf(option.longestName()) + "': " + cause.getMessage();
        }
        List<String> near = e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return e.getMessage() + (near.isEmpty() ? "" : " (did you mean " + near.get(0) + "?)");
    }

    /** Returns every command, for the generators of completions and of the manual page. */
    public static CommandLine defineAll(Bas bas) {
        return define(COMMANDS, bas);
    }

    private static CommandLine define(List<String> commands, Bas bas) {
        CommandSpec root = CommandSpec.create().name("bas");
        Arguments.addHelp(root);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Reads, converts, compares, patches and evaluates the basis files of LP solvers.")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  bas convert run.bas --to yaml",
                        "  bas convert run.sol --model plan.lp --to clp -o warm.bas",
                        "  bas diff monday.bas tuesday.bas",
                        "  bas patch monday.bas change.yaml -o edited.bas",
                        "",
                        "Exit status: 0 done; 1 the input is invalid, does not fit the model or cannot be written in "
                                + "that format; 2 wrong usage or an I/O failure.");
        for (String name : commands) {
            root.addSubcommand(name, command(name, bas).spec());
        }
        // A file's name may start with an at sign.
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static Command command(String name, Bas formats) {
        return switch (name) {
            case "convert" -> new ConvertCommand(formats);
            case "check" -> new CheckCommand(formats);
            case "show" -> new ShowCommand(formats);
            case "diff" -> new DiffCommand(formats);
            case "patch" -> new PatchCommand(formats);
            case "evaluate" -> new EvaluateCommand(formats);
            case "schema" -> new SchemaCommand(formats);
            default -> new FormatsCommand();
        };
    }

    public static String version() throws IOException {
        try (InputStream in = requireNonNull(CommandRunner.class.getResourceAsStream("/io/lpbasis/cli/version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
