package io.lpbasis.lp;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells a heading from a column or row of the same name, by where it stands and what follows it. */
final class Headings {
    private final CplexLexer lexer;
    private final Sketch sketch;
    private int indent = -1;
    private boolean beforeRows = true;

    Headings(CplexLexer lexer, Sketch sketch) {
        this.lexer = lexer;
        this.sketch = sketch;
    }

    /** Returns whether a section ends here, at a place where a name could stand too. */
    boolean endsSection() throws IOException {
        return lexer.token == Token.END_OF_FILE || isHeading(Heading.at(lexer));
    }

    private boolean isHeading(Heading.@Nullable Found found) throws IOException {
        if (found == null || found.heading() == Heading.MINIMIZE || found.heading() == Heading.MAXIMIZE) {
            return false;
        }
        int at = lexer.afterBlanks(found.length());
        int after = lexer.peek(at);
        if (found.phrase()) {
            return true;
        } else if (found.heading() == Heading.ROWS && !beforeRows) {
            return false;
        }
        boolean isColumn = sketch.indexOf(Axis.COLUMN, Text.of(lexer.text())) >= 0;
        if (lexer.firstOnLine && (after == '\n' || after == '\\' || after < 0)) {
            return !isColumn || lexer.column <= indent;
        }
        return !isColumn && "+-<>=:".indexOf(after) < 0 && !lexer.spells(at, "free");
    }

    // heading = keyword [":"]
    /** Moves past the heading that must stand here. */
    Heading read() throws IOException {
        Heading.Found found = Heading.at(lexer);
        if (found == null) {
            throw lexer.expected(indent < 0 ? "Minimize or Maximize" : "+, - or a heading such as Subject To");
        }
        indent = indent < 0 ? lexer.column : indent;
        beforeRows &= found.heading() == Heading.MINIMIZE || found.heading() == Heading.MAXIMIZE;
        // What follows the end is anyone's, and need not be tokens.
        if (found.heading() != Heading.END) {
            lexer.length = found.length();
            lexer.next();
            lexer.accept(Token.COLON);
        }
        return found.heading();
    }
}
