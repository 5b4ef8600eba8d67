package io.lpbasis.core;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Bas} has been told. */
record Settings(
        Formats formats,
        Limits limits,
        @Nullable Model model,
        boolean full,
        boolean strict,
        Consumer<Diagnostic> warnings,
        LongConsumer progress) {

    static Settings of(Formats formats) {
        return new Settings(formats, Limits.DEFAULT, null, false, false, Settings::log, bytes -> {});
    }

    private static void log(Diagnostic warning) {
        System.getLogger(Bas.class.getName()).log(System.Logger.Level.WARNING, warning.toString());
    }
}
