package io.lpbasis.mps.bas;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a solver adds to the name on the NAME card, such as counts or a keyword.
 *
 * @param word text that every match contains. Most files lack it, which saves compiling the pattern
 */
public record NameCardSuffix(String word, String pattern) {
    public @Nullable Matcher findIn(String text) {
        Matcher matcher = text.contains(word) ? Pattern.compile(pattern).matcher(text) : null;
        return matcher != null && matcher.find() ? matcher : null;
    }
}
