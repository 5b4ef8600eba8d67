package io.lpbasis.cli.terminal;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import java.nio.file.Path;
import java.util.Optional;

/** Whoever runs a command: a user in a shell, or the Python package. Each hears messages in its own way. */
public interface Caller {
    /** Returns the input that stands for a path, if that is no file. */
    Optional<Input> inputFor(Path path);

    /** Returns the model that stands for a path, if that has been built already. */
    default Optional<Model> modelFor(Path path) {
        return Optional.empty();
    }

    void report(Diagnostic diagnostic);

    /** Says something of a run that is right. */
    void note(String line);

    /** Returns what the caller types in place of a flag, with a value unless that is empty. */
    String nameOf(String flag, String value);

    /** Returns the end of a message about wrong usage, which says where to find help. */
    String helpFor(String command);
}
