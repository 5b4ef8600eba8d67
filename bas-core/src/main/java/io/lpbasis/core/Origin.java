package io.lpbasis.core;

import io.lpbasis.core.internal.Decoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a basis was read from.
 *
 * @param name the name for diagnostics
 * @param window the text that was read last, which for a small input is all of it
 * @param file the input, if it can be read again
 */
record Origin(String name, Window window, @Nullable Input file) {
    static final Origin NONE = new Origin("", new Window(), null);

    static Origin of(Input input) {
        return new Origin(input.name, new Window(), input.canBeReadAgain() ? input : null);
    }

    /** Reads the file again to quote the lines that had already left the window. */
    void quote(List<Diagnostic> diagnostics) {
        List<Integer> unquoted = new ArrayList<>();
        for (int i = 0; i < diagnostics.size(); i++) {
            if (diagnostics.get(i).line() > 0 && diagnostics.get(i).excerpt().isEmpty()) {
                unquoted.add(i);
            }
        }
        if (file == null || unquoted.isEmpty()) {
            return;
        }
        unquoted.sort(Comparator.comparing(
                diagnostics::get, Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column)));
        try (Decoder decoder = file.open()) {
            Settings settings = Settings.of(Formats.NONE);
            TextInput text = new TextInput(
                    decoder, file, settings, new Problems(new Origin(name, new Window(), null), settings));
            for (int i : unquoted) {
                Diagnostic diagnostic = diagnostics.get(i);
                diagnostics.set(i, diagnostic.with(text.seekExcerpt(diagnostic.line(), diagnostic.column())));
            }
        } catch (IOException | BasisException unreadable) {
            // The diagnostics stand without their lines.
        }
    }
}
