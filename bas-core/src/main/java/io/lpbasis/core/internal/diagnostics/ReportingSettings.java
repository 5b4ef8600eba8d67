package io.lpbasis.core.internal.diagnostics;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Limits;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The settings that decide what counts as a failure, and where messages go. */
public record ReportingSettings(
        Limits limits,
        boolean strict,
        Consumer<Diagnostic> warnings,
        Consumer<String> hints,
        LongConsumer progress,
        BiFunction<Setting, String, String> settingNames) {
    public static final ReportingSettings DEFAULT = within(Limits.DEFAULT);

    public static ReportingSettings within(Limits limits) {
        return new ReportingSettings(
                limits, false, ReportingSettings::log, hint -> {}, bytes -> {}, ReportingSettings::inJava);
    }

    public ReportingSettings silent() {
        return new ReportingSettings(limits, strict, warning -> {}, hint -> {}, bytes -> {}, settingNames);
    }

    private static void log(Diagnostic warning) {
        System.getLogger("io.lpbasis.core.Bas").log(System.Logger.Level.WARNING, warning.toString());
    }

    private static String inJava(Setting setting, String value) {
        String method = switch (setting) {
            case MODEL -> "Bas.withModel";
            case REPAIR -> "Analysis.repairing";
            case IGNORE -> "Bas.withIgnored";
            case STRICT -> "Bas.withStrict";
            case INPUT_FORMAT -> "Input.withFormat";
            case OUTPUT_FORMAT -> "Output.withFormat";
            case ENCODING -> "Input.withEncoding";
            case FREE_LAYOUT -> "Input.withLayout(Layout.FREE)";
            case MAXIMIZE -> "Analysis.withMaximize";
        };
        String literal = '"' + value.replace("\\", "\\\\") + '"';
        return value.isEmpty()
                ? method
                : method + (setting == Setting.IGNORE ? "(Pattern.compile(" + literal + "))" : "(" + literal + ")");
    }
}
