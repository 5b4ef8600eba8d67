package io.lpbasis.cli;

import io.lpbasis.cli.command.CommandRunner;
import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.python.PythonServer;
import io.lpbasis.cli.terminal.Terminal;

/** The {@code bas} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] args) {
        speedUpPicocli();
        String responses = System.getProperty("bas.serve");
        if (responses != null) {
            PythonServer.serve(responses);
        }
        System.exit(new CommandRunner(Terminal.system(), PluginLoader.installed()).run(args));
    }

    /** Keeps picocli from loading classes that nothing here uses. */
    static void speedUpPicocli() {
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }
}
