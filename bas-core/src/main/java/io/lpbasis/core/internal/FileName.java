package io.lpbasis.core.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a name such as {@code run.bas.gz}.
 *
 * @param stem what comes before the extension, or the whole name if nothing does
 * @param extension in lower case and without the dot; empty if there is none
 * @param compression what the last suffix stands for, if it is that of a compressed file
 */
public record FileName(
        String stem, String extension, @Nullable CompressionFormat compression) {
    /** Splits a name. */
    public static FileName of(String name) {
        return of(name, List.of());
    }

    /** Returns whether a name has one of a format's extensions. */
    public static boolean hasExtension(String name, List<String> extensions) {
        return extensions.contains(of(name, extensions).extension);
    }

    /** Splits a name for a format with these extensions. If it has {@code zip} among them, that is no compression. */
    public static FileName of(String name, List<String> extensions) {
        CompressionFormat compression = null;
        for (CompressionFormat each : CompressionFormat.values()) {
            int length = each.suffix.length();
            if (name.regionMatches(true, name.length() - length, each.suffix, 0, length)
                    && !(each.isContainer() && extensions.contains(each.suffix.substring(1)))) {
                compression = each;
            }
        }
        String plain = compression == null ? name : name.substring(0, name.length() - compression.suffix.length());
        int dot = plain.lastIndexOf('.');
        return new FileName(
                dot > 0 ? plain.substring(0, dot) : plain,
                dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT),
                compression);
    }
}
