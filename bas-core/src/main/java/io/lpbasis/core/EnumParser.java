package io.lpbasis.core;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the constants of an enum by their names. See {@link TextInput#parse(Class, Line, int)}. */
final class EnumParser {
    private EnumParser() {}

    static <E extends Enum<E>> E parse(Class<E> type, String word, int line, int column, DiagnosticCollector problems) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(word)) {
                return constant;
            }
        }
        String what = type.getSimpleName().replaceAll("\\B(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        String fault = word.isEmpty() ? "the " + what + " is missing" : "unknown " + what + " " + Text.quote(word);
        String choices = Stream.of(constants).map(Enum::name).collect(joining(", "));
        throw problems.fail(line, column, fault + "; use one of " + choices.toLowerCase(Locale.ROOT));
    }
}
