package io.lpbasis.cli.plugins;

import io.lpbasis.cli.terminal.Diagnostics;
import io.lpbasis.core.Diagnostic;
import java.io.Serial;
import java.nio.file.Path;
import java.util.List;

/** A plug-in's source file cannot be used. */
public final class PluginException extends IllegalStateException {
    static final String WHERE_JARS_GO = "; put the jar that has it in the plugins folder, or list it in BAS_PLUGINS";

    @Serial
    private static final long serialVersionUID = 1;

    private final Diagnostic[] errors;

    PluginException(List<Diagnostic> errors) {
        super(errors.get(0).toString());
        this.errors = errors.toArray(new Diagnostic[0]);
    }

    PluginException(Path file, String message) {
        this(List.of(Diagnostics.about(file.toString(), Diagnostic.Severity.ERROR, message)));
    }

    public List<Diagnostic> errors() {
        return List.of(errors);
    }
}
