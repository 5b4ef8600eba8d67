package io.lpbasis.core.internal.io;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Limits;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.LineExcerpt;
import io.lpbasis.core.internal.TextBuffer;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An input as the origin of what is read from it. It does not hold on to one that cannot be read again.
 *
 * @param window the text that was read last, which for a small input is all of it
 * @param file the input, if it can be read again
 * @param modified when the file was last written, which tells it from a later one of its name
 * @param skips what the input may hold and the basis lacks, and how to tell
 */
public record InputOrigin(
        String name, TextBuffer window, @Nullable InputSource file, long modified, Map<String, Predicate<Reader>> skips)
        implements BasisOrigin {
    public static InputOrigin of(InputSource input) {
        InputSource file = input.canBeReadAgain() ? input : null;
        return new InputOrigin(input.name(), new TextBuffer(), file, timeOf(input.path()), new LinkedHashMap<>());
    }

    private static long timeOf(@Nullable Path path) {
        try {
            return path == null ? 0 : Files.getLastModifiedTime(path).to(TimeUnit.NANOSECONDS);
        } catch (IOException missing) {
            return 0;
        }
    }

    @Override
    public void skip(String what, Predicate<Reader> isIn) {
        skips.putIfAbsent(what, isIn);
    }

    @Override
    public Optional<String> skipped() throws IOException {
        for (Map.Entry<String, Predicate<Reader>> skip : skips.entrySet()) {
            if (file == null || passes(file, skip.getValue())) {
                return Optional.of(skip.getKey());
            }
        }
        return Optional.empty();
    }

    private static boolean passes(InputSource file, Predicate<Reader> test) throws IOException {
        try (DecompressingReader bytes = new DecompressingReader(file.opener().open())) {
            return test.test(textOf(file, bytes).reader());
        } catch (RuntimeException cannotTell) {
            return true;
        }
    }

    /** The file has kept to the limits once, and now nothing counts as progress. */
    private static DecodedText textOf(InputSource file, DecompressingReader bytes) {
        ReportingSettings silent = ReportingSettings.within(Limits.DEFAULT.withIdleBytes(Integer.MAX_VALUE));
        DiagnosticCollector ignored = new DiagnosticCollector(BasisOrigin.NONE, silent);
        return new DecodedText(file.decode(bytes, ""), new TextBuffer(), ignored);
    }

    @Override
    public boolean isFile(Path path) throws IOException {
        Path own = file == null ? null : file.path();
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
        try (DecompressingReader bytes = new DecompressingReader(file.opener().open())) {
            DecodedText text = textOf(file, bytes);
            for (int i : unquoted) {
                Diagnostic bare = diagnostics.get(i);
                LineExcerpt found = text.seekExcerpt(bare.line(), bare.column());
                diagnostics.set(
                        i,
                        new Diagnostic(
                                bare.severity(),
                                name,
                                bare.line(),
                                bare.column(),
                                bare.message(),
                                found.text(),
                                found.caret()));
            }
        } catch (IOException | BasisException unreadable) {
            // The diagnostics stand without their lines.
        }
    }
}
