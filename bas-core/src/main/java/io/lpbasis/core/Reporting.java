package io.lpbasis.core;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** What counts as a failure, and who hears of the rest. */
record Reporting(
        Limits limits, boolean strict, Consumer<Diagnostic> warnings, Consumer<String> hints, LongConsumer progress) {
    static final Reporting DEFAULT = within(Limits.DEFAULT);

    static Reporting within(Limits limits) {
        return new Reporting(limits, false, Reporting::log, hint -> {}, bytes -> {});
    }

    private static void log(Diagnostic warning) {
        System.getLogger("io.lpbasis.core.Bas").log(System.Logger.Level.WARNING, warning.toString());
    }
}
