package io.lpbasis.core.internal;

/** A no-break space is a blank that came with pasted text, unless it is inside a name that a model has. */
public final class NoBreakSpaces {
    /** U+00A0, which is also its byte in Latin-1. */
    public static final char CHARACTER = 0xA0;

    private NoBreakSpaces() {}

    /** Replaces with a blank each one that is next to a blank, to another one or to an end, and so is in no word. */
    public static String keepOnlyInWords(String text) {
        return text.replaceAll("(?<![^\\s\\xA0])\\xA0|\\xA0(?![^\\s\\xA0])", " ");
    }
}
