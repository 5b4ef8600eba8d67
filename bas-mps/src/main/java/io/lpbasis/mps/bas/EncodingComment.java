package io.lpbasis.mps.bas;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.List;

/** The comment with which CPLEX declares a file's encoding on its first line. */
public final class EncodingComment {
    private static final String PREFIX = " ENCODING=";

    private EncodingComment() {}

    /** Corrects the first comment if it declares an encoding that would misread text written in {@code actual}. */
    static void correct(List<String> comments, Charset actual, boolean ascii) {
        if (isIn(comments) && !isTrue(comments.get(0).substring(PREFIX.length()).strip(), actual, ascii)) {
            comments.set(0, PREFIX + actual.name());
        }
    }

    public static boolean isIn(List<String> comments) {
        return !comments.isEmpty() && comments.get(0).startsWith(PREFIX);
    }

    private static boolean isTrue(String name, Charset actual, boolean ascii) {
        try {
            Charset declared = Charset.forName(name);
            return declared.equals(actual) || (ascii && new String(PREFIX.getBytes(US_ASCII), declared).equals(PREFIX));
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }
}
