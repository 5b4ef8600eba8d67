package io.lpbasis.testkit.internal;

import io.lpbasis.core.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a format must do.
 *
 * @param name what the format does if it passes, such as "refuses a file that is cut short"
 * @param body throws if it does not
 * @param leftOut why the check makes no sense for this format and is not to run, or null
 */
public record Check(String name, Body body, @Nullable String leftOut) {
    private static final int LONGEST_VALUE = 300;

    Check(String name, Body body) {
        this(name, body, null);
    }

    /** The work of a check. */
    public interface Body {
        /** Throws if the check fails. */
        void run() throws IOException;
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new AssertionError(fault);
        }
    }

    static void requireEqual(@Nullable Object expected, @Nullable Object actual, String fault) {
        if (!Objects.equals(expected, actual)) {
            throw new AssertionError(fault + "\nexpected: " + shown(expected) + "\n but was: " + shown(actual));
        }
    }

    private static String shown(@Nullable Object value) {
        String text = Text.printable(String.valueOf(value));
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }

    Check on(Path sample) {
        return new Check(name + " (" + sample.getFileName() + ")", body, leftOut);
    }

    Check leftOutSince(String reason) {
        return new Check(name, body, reason);
    }
}
