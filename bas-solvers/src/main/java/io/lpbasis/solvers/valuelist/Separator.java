package io.lpbasis.solvers.valuelist;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of a table into cells. A separator within quotes or brackets is part of its cell. */
enum Separator {
    TAB("\t"),
    SEMICOLON(";"),
    COMMA(","),
    BAR("|"),
    EQUALS("="),
    COLON(":"),
    /** Any run of blanks. */
    BLANK(" \t"),
    /** JSON, and a dictionary as Python prints it. */
    JSON(",:");

    /** For a file of lines, in the order in which they win a tie. */
    static final List<Separator> OF_LINES = List.of(TAB, SEMICOLON, COMMA, BAR, EQUALS, COLON, BLANK);

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

    private final String characters;

    Separator(String characters) {
        this.characters = characters;
    }

    List<Cell> split(TableLine line) {
        Text text = line.text();
        List<Cell> cells = new ArrayList<>(4);
        boolean brackets = true;
        for (int at = afterPadding(text, 0); at < text.length() + (this == BLANK ? 0 : 1); ) {
            int end = afterQuotes(text, at);
            if (end > at) {
                cells.add(new Cell(unquoted(text.slice(at + 1, end - 1)), line, at, end));
            } else {
                end = endOfCell(text, at, brackets);
                brackets &= end >= 0;
                end = end >= 0 ? end : endOfCell(text, at, false);
                while (end > at && isPadding(text.byteAt(end - 1))) {
                    end--;
                }
                cells.add(new Cell(text.slice(at, end), line, at, end));
            }
            at = afterPadding(text, this == BLANK ? end : afterPadding(text, end) + 1);
        }
        return cells;
    }

    private boolean separates(int c) {
        return c == characters.charAt(0) || c == characters.charAt(characters.length() - 1);
    }

    private boolean isPadding(int c) {
        return c == ' ' || c == '\n' || (c == '\t' && this != TAB);
    }

    private int afterPadding(Text text, int from) {
        int at = from;
        while (at < text.length() && isPadding(text.byteAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns -1 if a bracket is never closed. */
    private int endOfCell(Text text, int from, boolean brackets) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            byte c = text.byteAt(at);
            if (depth == 0 && separates(c)) {
                return at;
            } else if (brackets && (c == '[' || c == '(')) {
                depth++;
            } else if (depth > 0 && (c == ']' || c == ')')) {
                depth--;
            }
        }
        return depth == 0 ? text.length() : -1;
    }

    /** Returns the offset after the closing quote if the whole cell is in quotes, and else the cell's start. */
    private int afterQuotes(Text text, int from) {
        int quote = from < text.length() ? text.byteAt(from) : 0;
        boolean quoted = quote == '"' || (quote == '\'' && this == JSON);
        for (int at = from + 1; quoted && at < text.length(); at++) {
            boolean doubled = text.byteAt(at) == quote && at + 1 < text.length() && text.byteAt(at + 1) == quote;
            if (this == JSON ? text.byteAt(at) == '\\' : doubled) {
                at++;
            } else if (text.byteAt(at) == quote) {
                int next = this == BLANK ? at + 1 : afterPadding(text, at + 1);
                return next == text.length() || separates(text.byteAt(next)) ? at + 1 : from;
            }
        }
        return from;
    }

    private Text unquoted(Text text) {
        if (text.indexOf(this == JSON ? '\\' : '"') < 0 && text.indexOf(' ') < 0) {
            return text;
        }
        String plain = this == JSON
                ? ESCAPE.matcher(text.toString()).replaceAll(Separator::unescape)
                : text.toString().replace("\"\"", "\"");
        // Encoding turns half a surrogate pair into a question mark.
        return Text.of(new String(plain.strip().getBytes(UTF_8), UTF_8));
    }

    private static String unescape(MatchResult escape) {
        String code = escape.group(1);
        return Matcher.quoteReplacement(
                code == null ? escape.group(2) : Character.toString(Integer.parseInt(code, 16)));
    }
}
