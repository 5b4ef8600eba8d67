package io.lpbasis.core.internal;

import java.util.regex.Pattern;

/** Keeps a name as text in a table, with an apostrophe in front where a spreadsheet or pandas would change it. */
public final class SpreadsheetCell {
    /** The words that are read as a missing value, a number, a truth value or a date. */
    private static final Pattern NOT_TEXT = Pattern.compile(
            "n/?a|nan|null|none|inf|infinity|true|false"
                    + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-/., \\d]*\\d",
            Pattern.CASE_INSENSITIVE);

    private SpreadsheetCell() {}

    /** Returns the cell for a name. Formulas, numbers, times and prices start with something other than a letter. */
    public static String of(String name) {
        boolean plain = !name.isEmpty()
                && (Character.isLetter(name.codePointAt(0)) || name.charAt(0) == '_')
                && !Character.isWhitespace(name.charAt(name.length() - 1))
                // The pattern is slow, and most long names have one of these.
                && (name.indexOf('_') >= 0
                        || name.indexOf('[') >= 0
                        || !NOT_TEXT.matcher(name).matches());
        return plain ? name : "'" + name;
    }

    /** Returns the name in a cell. Blanks around it are padding, unless quotes or an apostrophe protect them. */
    public static String nameIn(String cell, boolean quoted) {
        String text = quoted ? cell : cell.stripLeading();
        return text.startsWith("'") ? text.substring(1) : quoted ? text : text.stripTrailing();
    }
}
