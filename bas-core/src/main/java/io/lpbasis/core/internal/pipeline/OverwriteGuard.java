package io.lpbasis.core.internal.pipeline;

import static io.lpbasis.core.internal.storage.Provenance.originOf;

import io.lpbasis.core.Basis;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.InputReader;
import io.lpbasis.core.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Refuses a write that would destroy something which the new file does not hold. */
public final class OverwriteGuard {
    private OverwriteGuard() {}

    public static void requireNoModel(Settings settings, Path path) throws FileSystemException {
        if (InputReader.isModel(settings.forReading(), path)) {
            throw refusal(path, "this is a model, which would be lost");
        }
    }

    /** Refuses to replace the input if reading it skipped something, or the output's format has dropped something. */
    static void requireInputKept(DiagnosticCollector problems, Path path) throws IOException {
        Optional<String> lost =
                problems.origin.isFile(path) ? problems.origin.skipped().or(problems::dropped) : Optional.empty();
        if (lost.isPresent()) {
            throw refusal(path, "this is the input, whose " + lost.get() + " would be lost");
        }
    }

    static void requireNoPatch(List<Basis> patches, Path path) throws IOException {
        for (Basis patch : patches) {
            if (originOf(patch).isFile(path)) {
                throw refusal(path, "this is a patch, which would be lost");
            }
        }
    }

    private static FileSystemException refusal(Path path, String reason) {
        return new FileSystemException(path.toString(), null, reason + "; write to another file");
    }
}
