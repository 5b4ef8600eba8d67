package io.lpbasis.cli;

import io.lpbasis.cli.command.CommandRunner;
import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;

/** Runs the command line in the test's own JVM. */
final class InProcess {
    private InProcess() {}

    /** Returns the exit status. A word with a dot names a file in the folder. */
    static int run(List<String> words, Path folder, Terminal terminal) {
        String[] args = words.stream()
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return new CommandRunner(terminal, new PluginLoader(List.of())).run(args);
    }
}
