package io.lpbasis.core;

import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.LineExcerpt;
import io.lpbasis.core.internal.TextBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * An input as the origin of what is read from it. It does not hold on to one that cannot be read again.
 *
 * @param window the text that was read last, which for a small input is all of it
 * @param file the input, if it can be read again
 * @param modified when the file was last written, which tells it from a later one of its name
 * @param firstSkipped what the input holds and the basis lacks
 */
record InputOrigin(
        String name, TextBuffer window, @Nullable Input file, long modified, AtomicReference<String> firstSkipped)
        implements BasisOrigin {
    static InputOrigin of(Input input) {
        Input file = input.canBeReadAgain() ? input : null;
        return new InputOrigin(input.name, new TextBuffer(), file, timeOf(input.path), new AtomicReference<>());
    }

    private static long timeOf(@Nullable Path path) {
        try {
            return path == null ? 0 : Files.getLastModifiedTime(path).to(TimeUnit.NANOSECONDS);
        } catch (IOException missing) {
            return 0;
        }
    }

    @Override
    public void skip(String what) {
        firstSkipped.compareAndSet(null, what);
    }

    @Override
    public Optional<String> skipped() {
        return Optional.ofNullable(firstSkipped.get());
    }

    @Override
    public boolean isFile(Path path) throws IOException {
        Path own = file == null ? null : file.path;
        return own != null
                && Files.exists(own)
                && Files.exists(path)
                && Files.isSameFile(own, path)
                && timeOf(own) == modified;
    }

    @Override
    public LineExcerpt excerpt(int line, int column) {
        return window.excerpt(line, column);
    }

    @Override
    public void quote(List<Diagnostic> diagnostics) {
        List<Integer> unquoted = new ArrayList<>();
        for (int i = 0; i < diagnostics.size(); i++) {
            Diagnostic diagnostic = diagnostics.get(i);
            if (diagnostic.line() > 0
                    && diagnostic.excerpt().isEmpty()
                    && diagnostic.file().equals(name)) {
                unquoted.add(i);
            }
        }
        // A binary file has no lines, and has left the window empty.
        if (file == null || unquoted.isEmpty() || window.end == 0) {
            return;
        }
        unquoted.sort(Comparator.comparing(
                diagnostics::get, Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column)));
        try (DecompressingReader bytes = new DecompressingReader(file.openBytes())) {
            DiagnosticCollector ignored = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.DEFAULT);
            TextInput text = new TextInput(file.decode(bytes, ""), file, new TextBuffer(), ignored, null, false);
            for (int i : unquoted) {
                Diagnostic diagnostic = diagnostics.get(i);
                diagnostics.set(i, diagnostic.with(text.seekExcerpt(diagnostic.line(), diagnostic.column())));
            }
        } catch (IOException | BasisException unreadable) {
            // The diagnostics stand without their lines.
        }
    }
}
