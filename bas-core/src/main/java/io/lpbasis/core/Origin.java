package io.lpbasis.core;

import io.lpbasis.core.internal.Decoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a basis was read from: a name for diagnostics and, if it is a file, the means to quote its lines. */
record Origin(String name, @Nullable Input file) {
    static final Origin NONE = new Origin("", null);

    static Origin of(Input input) {
        return new Origin(input.name, input.canBeReadAgain() ? input : null);
    }

    /** Reads the file again to quote the lines that diagnostics point at, since a basis does not keep them. */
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
            TextInput text = new TextInput(decoder, file, settings, new Problems(NONE, settings));
            for (int i : unquoted) {
                Diagnostic diagnostic = diagnostics.get(i);
                diagnostics.set(i, diagnostic.with(text.seekExcerpt(diagnostic.line(), diagnostic.column())));
            }
        } catch (IOException | BasisException unreadable) {
            // The diagnostics stand without their lines.
        }
    }
}
