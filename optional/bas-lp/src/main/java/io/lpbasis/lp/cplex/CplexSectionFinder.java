package io.lpbasis.lp.cplex;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Text;
import io.lpbasis.lp.LpModelBuilder;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides whether a word is a section's heading or a name, from its position and from what follows it. */
final class CplexSectionFinder {
    private final CplexLexer lexer;
    private final LpModelBuilder builder;
    private @Nullable CplexSection previous;
    private String previousWord = "";

    private int indent = -1;
    private boolean beforeRows = true;

    CplexSectionFinder(CplexLexer lexer, LpModelBuilder builder) {
        this.lexer = lexer;
        this.builder = builder;
    }

    /** Returns whether a section ends here, at a place where a name could stand too. */
    boolean endsSection() throws IOException {
        return lexer.token == TokenKind.END_OF_FILE || isHeading(CplexSection.at(lexer));
    }

    /**
     * Returns whether a section ends where a term has begun. A row cannot end there. The objective may end in a number,
     * and then only the indentation tells.
     */
    boolean endsTerm() throws IOException {
        CplexSection.Found found = CplexSection.at(lexer);
        if (found == null || found.phrase()) {
            return endsSection();
        }
        return endsSection() && (lexer.column <= indent || (beforeRows && found.heading() == CplexSection.ROWS));
    }

    private boolean isHeading(CplexSection.@Nullable Found found) throws IOException {
        if (found == null || found.heading() == CplexSection.MINIMIZE || found.heading() == CplexSection.MAXIMIZE) {
            return false;
        }
        int at = lexer.afterBlanks(found.length());
        int after = lexer.peek(at);
        if (found.phrase()) {
            return true;
        } else if (found.heading() == CplexSection.ROWS && !beforeRows) {
            return false;
        }
        boolean isColumn = builder.indexOf(Axis.COLUMN, Text.of(lexer.text())) >= 0;
        if (lexer.firstOnLine && (after == '\n' || after == '\\' || after < 0)) {
            return !isColumn || lexer.column <= indent;
        }
        return !isColumn && "+-<>=:".indexOf(after) < 0 && !lexer.spells(at, "free");
    }

    // heading = keyword [":"]
    /** Moves past the heading that must stand here. */
    CplexSection read() throws IOException {
        CplexSection.Found found = CplexSection.at(lexer);
        if (found == null) {
            throw lexer.expected(indent < 0 ? "Minimize or Maximize" : "+, - or a heading such as Subject To");
        }
        warnOfAmbiguousHeading(found.heading());
        previous = found.heading();
        previousWord = lexer.text();
        indent = indent < 0 ? lexer.column : indent;
        beforeRows &= found.heading() != CplexSection.ROWS;
        // What follows the end is anyone's, and need not be tokens.
        if (found.heading() != CplexSection.END) {
            lexer.length = found.length();
            lexer.next();
            lexer.accept(TokenKind.COLON);
        }
        return found.heading();
    }

    /** Returns whether the last heading was a form of Integers, which some solvers do not take for Generals. */
    boolean saidIntegers() {
        return previousWord.regionMatches(true, 0, "int", 0, 3);
    }

    /** A column that has the name of a heading shows in what follows it. */
    private void warnOfAmbiguousHeading(CplexSection heading) throws IOException {
        boolean afterList =
                previous == CplexSection.INTEGERS || previous == CplexSection.BINARIES || previous == CplexSection.SEMI;
        if (heading == CplexSection.ROWS && afterList) {
            lexer.warn(Text.quote(previousWord) + " above is read as a heading, though the "
                    + "rows come after it; if it is a column, indent it or join it to the line before");
        }

        if (heading == CplexSection.END && builder.indexOf(Axis.COLUMN, Text.of(lexer.text())) >= 0 && goesOn()) {
            lexer.warn(Text.quote(lexer.text()) + " is read as the last heading, and the rest "
                    + "is ignored; if it is the column, indent it");
        }
    }

    private boolean goesOn() throws IOException {
        int at = lexer.length;
        while (at < lexer.maxLookahead() && lexer.peek(at) >= 0 && lexer.peek(at) <= ' ') {
            at++;
        }
        return lexer.peek(at) > ' ' && lexer.peek(at) != '\\';
    }

    /** Warns of a label that stands alone on its line and would be a heading without its colon. */
    void warnOfAmbiguousLabel() throws IOException {
        CplexSection.Found found = CplexSection.at(lexer);
        if (found != null
                && found.heading() != CplexSection.MINIMIZE
                && found.heading() != CplexSection.MAXIMIZE
                && lexer.column <= indent
                && lexer.peek(found.length()) == ':'
                && lexer.peek(lexer.afterBlanks(found.length() + 1)) == '\n') {
            lexer.warn(
                    Text.quote(lexer.text()) + " is read as the name of a row; if it is a heading, remove the colon");
        }
    }
}
