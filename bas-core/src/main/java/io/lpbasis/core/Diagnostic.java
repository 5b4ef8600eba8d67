package io.lpbasis.core;

import java.io.Serializable;
import java.util.Locale;

/**
 * An error or a warning, with its place in the input.
 *
 * @param severity whether there is still a result
 * @param file the input's name, or empty for a basis that was built in memory
 * @param line the line, from 1, or 0 if the message is about the whole file
 * @param column the column, from 1, or 0 if the message is about the whole file
 * @param message what is wrong and, after a semicolon, what to do
 * @param excerpt the line, or the part of a long line around the column; empty if it is not available
 * @param caret the index in the excerpt of the character at the column
 */
public record Diagnostic(
        Severity severity, String file, int line, int column, String message, String excerpt, int caret)
        implements Serializable {

    /** Whether a diagnostic is an error or a warning. */
    public enum Severity {
        /** There is no result. */
        ERROR,
        /** There is a result, but something was assumed or dropped. */
        WARNING;

        /** Returns the name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A setting that a message may advise. Each front end has its own name for it, such as a flag or a keyword
     * argument; see {@link Bas#withSettingNames}.
     */
    public enum Setting {
        /** Gives the model. */
        MODEL,
        /** Repairs a basis. */
        REPAIR,
        /** Ignores a part of every name. */
        IGNORE,
        /** Makes every warning a failure. */
        STRICT,
        /** Names the input's format. */
        INPUT_FORMAT,
        /** Names the output's format. */
        OUTPUT_FORMAT,
        /** Names the input's encoding. */
        ENCODING,
        /** Reads cards in the free layout. */
        FREE_LAYOUT,
        /** Maximises a model that states no sense. */
        MAXIMIZE
    }

    /** Returns {@code file:line:column: error: message}, then the line and a caret, with control characters escaped. */
    @Override
    public String toString() {
        String place = line > 0 ? file + ":" + line + ":" + column : file;
        String head = Text.printable((place.isEmpty() ? "" : place + ": ") + severity + ": " + message);
        if (excerpt.isEmpty()) {
            return head;
        }
        String before = shown(excerpt.substring(0, caret));
        return head + "\n" + shown(excerpt) + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    private static String shown(String text) {
        return Text.printable(text.replace('\t', ' '));
    }
}
