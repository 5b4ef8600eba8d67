package io.lpbasis.core;

import io.lpbasis.core.Diagnostic.Setting;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The settings that decide what counts as a failure, and where messages go. */
record ReportingSettings(
        Limits limits,
        boolean strict,
        Consumer<Diagnostic> warnings,
        Consumer<String> hints,
        LongConsumer progress,
        BiFunction<Setting, String, String> settingNames) {
    static final ReportingSettings DEFAULT = within(Limits.DEFAULT);

    static ReportingSettings within(Limits limits) {
        return new ReportingSettings(limits, false, ReportingSettings::log, hint -> {}, bytes -> {}, Setting::inJava);
    }

    private static void log(Diagnostic warning) {
        System.getLogger("io.lpbasis.core.Bas").log(System.Logger.Level.WARNING, warning.toString());
    }
}
