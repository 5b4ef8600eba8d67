package io.lpbasis.lp.cplex;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import io.lpbasis.lp.LinearTerms;
import io.lpbasis.lp.LpModelBuilder;
import io.lpbasis.lp.Position;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads sums of terms in the CPLEX LP format. */
final class CplexTermParser {
    private static final Pattern TWO_PARTS = Pattern.compile("([^*^/,;]+)[*^/,;](.*)");

    final LinearTerms terms = new LinearTerms();

    private final CplexLexer lexer;
    private final LpModelBuilder builder;
    private final CplexSectionFinder headings;

    /** The names that may have been meant as several terms, which only the whole file can show. */
    private final Map<String, Position> ambiguous = new LinkedHashMap<>();

    CplexTermParser(CplexLexer lexer, LpModelBuilder builder, CplexSectionFinder headings) {
        this.lexer = lexer;
        this.builder = builder;
        this.headings = headings;
    }

    // left = [signs term] {sign signs term}
    void readLeft() throws IOException {
        terms.clear();
        boolean starts = lexer.token == TokenKind.NUMBER || lexer.token == TokenKind.OPEN;
        if (starts || (lexer.token == TokenKind.NAME && !headings.endsTerm())) {
            term(1, false);
        }
        readMore();
    }

    void readMore() throws IOException {
        while (lexer.isSign()) {
            term(lexer.signs(), false);
        }
    }

    // right = signs term {sign signs term}, up to the end of a line, since nothing else ends a row
    void readRight(double side) throws IOException {
        if (lexer.token == TokenKind.NAME && (lexer.isLabel() || headings.endsSection())) {
            throw lexer.expected("the right-hand side");
        }
        if (lexer.is("nan")) {
            throw lexer.expected("the right-hand side");
        }
        do {
            term(side * lexer.signs(), true);
        } while (lexer.isSign() && !lexer.firstOnLine);
    }

    // term = number | "inf" | [number ["*"]] (name | quadratic)
    private void term(double sign, boolean onRight) throws IOException {
        double value = sign;
        if (lexer.token == TokenKind.NUMBER) {
            value *= lexer.next().decimal();
            if (lexer.token == TokenKind.NAME
                    && lexer.peek(0) == '/'
                    && (lexer.length == 1 || Character.isDigit(lexer.peek(1)))) {
                throw lexer.fail("a fraction with / is not worked out; write it as one decimal number");
            }
            if (!lexer.accept(TokenKind.TIMES) && !isMultiplied(onRight)) {
                terms.addConstant(value);
                return;
            }
        }
        if (lexer.token == TokenKind.OPEN) {
            quadratic();
        } else if (lexer.isInfinity()) {
            terms.addConstant(value * lexer.constant());
        } else if (lexer.token == TokenKind.NAME && !(lexer.firstOnLine && headings.endsTerm())) {
            terms.add(column(), value);
        } else {
            throw lexer.expected("a number or a column");
        }
    }

    /** Returns whether what follows a number belongs to it. */
    private boolean isMultiplied(boolean onRight) throws IOException {
        if ((lexer.token != TokenKind.NAME && lexer.token != TokenKind.OPEN) || (onRight && lexer.firstOnLine)) {
            return false;
        }
        return !(onRight || lexer.firstOnLine)
                || !(lexer.isLabel() || (onRight ? headings.endsSection() : headings.endsTerm()));
    }

    // quadratic = "[" {sign | number | name | "*" | "^"} "]" ["/" number]
    private void quadratic() throws IOException {
        lexer.next();
        while (!lexer.accept(TokenKind.CLOSE)) {
            switch (lexer.token) {
                case NAME -> {
                    builder.use(column());
                    builder.model.trait(Trait.QUADRATIC);
                    terms.quadratic = true;
                }
                case PLUS, MINUS, NUMBER, TIMES, POWER -> lexer.next();
                default -> throw lexer.expected("a quadratic term or ]");
            }
        }
        if (lexer.accept(TokenKind.SLASH)) {
            lexer.constant();
        }
    }

    /** Moves past a name, and returns its column. */
    int column() throws IOException {
        if (lexer.hasOperator && !isColumn(lexer.text())) {
            ambiguous.put(lexer.text(), lexer.place());
        }
        return builder.column(lexer);
    }

    /** A name may have characters such as * in it, so that x*y and x^2 are columns to every solver. */
    void warnOfAmbiguousNames() {
        ambiguous.forEach((name, place) -> {
            Matcher parts = TWO_PARTS.matcher(name);
            if (parts.matches()
                    && (name.endsWith("^2")
                            || (isColumn(parts.group(1))
                                    && (isColumn(parts.group(2))
                                            || parts.group(2).matches("[\\d.]*"))))) {
                place.warn(
                        Text.quote(name) + " is read as the name of one column; "
                                + "if it is not, separate names with blanks, put numbers first, and put quadratic terms in [ ]");
            }
        });
    }

    private boolean isColumn(String name) {
        return builder.indexOf(Axis.COLUMN, Text.of(name)) >= 0;
    }
}
