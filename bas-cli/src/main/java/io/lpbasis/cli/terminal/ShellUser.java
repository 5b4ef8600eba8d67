package io.lpbasis.cli.terminal;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Text;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** A user in a shell, who types flags and reads standard error. */
record ShellUser(InputStream in, ProgressLine err) implements Caller {
    @Override
    public Optional<Input> inputFor(Path path) {
        return path.equals(Terminal.STANDARD_STREAM) ? Optional.of(Input.of(in, "<stdin>")) : Optional.empty();
    }

    @Override
    public void report(Diagnostic diagnostic) {
        err.printAbove((diagnostic.file().isEmpty() ? "bas: " : "") + diagnostic + "\n");
    }

    @Override
    public void note(String line) {
        err.printAbove(Text.printable(line) + "\n");
    }

    @Override
    public String nameOf(String flag, String value) {
        return value.isEmpty() ? flag : flag + (flag.equals("--ignore") ? " '" + value + "'" : " " + value);
    }

    @Override
    public String helpFor(String command) {
        return "; see '" + command + " --help'";
    }
}
