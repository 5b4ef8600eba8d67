package io.lpbasis.core.internal;

/** The part of a line that a diagnostic shows, and the index in it that the caret points at. */
public record LineExcerpt(String text, int caret) {
    /** No line. */
    public static final LineExcerpt NONE = new LineExcerpt("", 0);

    private static final int BEFORE = 72;
    private static final int AFTER = 48;
    private static final String MORE = "...";

    /** Cuts around a character of a line, counted from 0. */
    static LineExcerpt around(String line, int character) {
        int length = line.codePointCount(0, line.length());
        int at = Math.min(character, length);
        int from = line.offsetByCodePoints(0, Math.max(0, at - BEFORE));
        int to = line.offsetByCodePoints(0, Math.min(length, Math.max(at, BEFORE) + AFTER));
        String lead = from > 0 ? MORE : "";
        return new LineExcerpt(
                lead + line.substring(from, to) + (to < line.length() ? MORE : ""),
                lead.length() + line.offsetByCodePoints(0, at) - from);
    }
}
