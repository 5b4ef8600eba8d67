package io.lpbasis.cli.command;

import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import java.io.IOException;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand. Its fields are its arguments, which have their values by the time it runs. */
abstract class Command {
    final Arguments arguments;

    /** Takes a summary, and the examples for the end of its help. */
    Command(String summary, String... examples) {
        arguments = new Arguments(CommandSpec.wrapWithoutInspection(this));
        spec().usageMessage().description(summary).sortOptions(false).sortSynopsis(false);
        if (examples.length > 0) {
            spec().usageMessage()
                    .footerHeading("%nExamples:%n")
                    .footer(Stream.of(examples).map(example -> "  " + example).toArray(String[]::new));
        }
    }

    final CommandSpec spec() {
        return arguments.spec();
    }

    /** Adds the plug-ins whose source files the arguments name. */
    Bas loadSources(Bas bas, PluginLoader plugins) {
        return arguments.loadFormats(bas, plugins);
    }

    /** Returns the exit status. */
    abstract int run(Bas bas, Terminal terminal) throws IOException;
}
