package io.lpbasis.lp.cplex;

import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Trait;
import io.lpbasis.lp.LinearTerms;
import io.lpbasis.lp.LpModelBuilder;
import io.lpbasis.lp.Position;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** Reads the bounds of a file in the CPLEX LP format, of which the last that is stated holds. */
final class CplexBoundsParser {
    private static final double INFINITE = 1e20;

    private final CplexLexer lexer;
    private final LpModelBuilder builder;
    private final CplexTermParser names;
    private final BitSet binaries = new BitSet();
    private final BitSet underIntegers = new BitSet();
    private final Map<Integer, Position> negativeUppers = new TreeMap<>();

    CplexBoundsParser(CplexLexer lexer, LpModelBuilder builder, CplexTermParser names) {
        this.lexer = lexer;
        this.builder = builder;
        this.names = names;
    }

    // bound = name "free" | name relation constant | constant relation name [relation constant]
    void read() throws IOException {
        // CPLEX ends the bounds with one of these when it displays a model.
        if (lexer.spells(0, "all other variables are >= 0") || lexer.spells(0, "all variables are >= 0")) {
            lexer.skipLine();
            return;
        }
        Position place = lexer.place();
        boolean nameFirst = lexer.token == TokenKind.NAME && !lexer.isInfinity();
        double before = nameFirst ? 0 : lexer.constant();
        if (!nameFirst && lexer.token == TokenKind.NAME) {
            throw lexer.fail("a bound has no coefficient; divide by it, or make this a row");
        }
        RowKind first = nameFirst ? null : LinearTerms.flip(lexer.relation());
        if (lexer.token != TokenKind.NAME) {
            throw lexer.expected("a column");
        }
        int column = names.column();
        if (first != null) {
            set(column, first, before, place);
        } else if (lexer.is("free")) {
            lexer.next();
            setFree(column, place);
            return;
        } else if (lexer.token != TokenKind.RELATION) {
            throw lexer.expected("<=, >=, = or free");
        }
        if (lexer.token == TokenKind.RELATION) {
            RowKind second = lexer.relation();
            if (first != null && (first == RowKind.EQUAL || second != LinearTerms.flip(first))) {
                place.error("two bounds need a lower and an upper side; write them as 1 <= x <= 5");
            }
            set(column, second, lexer.constant(), place);
        }
    }

    /** Cbc writes a column that has only an upper bound as that bound and then free. */
    private void setFree(int column, Position place) {
        set(column, RowKind.GREATER, Double.NEGATIVE_INFINITY, place);
        if (builder.upper[column] < INFINITE && lexer.mayBeCbc) {
            builder.model.trait(Trait.UPPER_THEN_FREE);
        } else if (builder.upper[column] < INFINITE) {
            builder.upper[column] = Double.POSITIVE_INFINITY;
            place.warn("free removes the upper bound above, except in Clp, QSopt_ex and Gurobi; "
                    + "keep one, or write -inf for the lower bound");
        }
    }

    private void set(int column, RowKind kind, double value, Position place) {
        if (kind != RowKind.LESS) {
            builder.lower[column] = value;
            builder.hasLower.set(column);
        }
        if (kind != RowKind.GREATER) {
            builder.upper[column] = value;
            if (value < 0 && !builder.hasLower.get(column)) {
                negativeUppers.put(column, place);
            }
        }
    }

    void makeInteger(int column, boolean headedIntegers) {
        underIntegers.set(column, headedIntegers);
    }

    void makeBinary(int column) {
        binaries.set(column);
    }

    void finish() {
        binaries.stream().forEach(column -> {
            if (builder.lower[column] < 0 || (builder.upper[column] > 1 && builder.upper[column] < INFINITE)) {
                builder.model.trait(Trait.WIDE_BINARY);
            }
            builder.lower[column] = Math.max(builder.lower[column], 0);
            builder.upper[column] = Math.min(builder.upper[column], 1);
        });
        if (underIntegers.stream()
                .anyMatch(column -> !builder.hasLower.get(column) && Double.isInfinite(builder.upper[column]))) {
            builder.model.trait(Trait.UNBOUNDED_INTEGER);
        }
        // Solvers that keep the lower bound 0 find no solution, so a basis can only come from one that does this.
        negativeUppers.forEach((column, place) -> {
            if (builder.upper[column] < 0 && !builder.hasLower.get(column) && !binaries.get(column)) {
                builder.lower[column] = Double.NEGATIVE_INFINITY;
                place.warn("a negative upper bound with no lower bound sets the lower bound to minus infinity, as in "
                        + "QSopt_ex but not in other solvers; state the lower bound");
            }
        });
    }
}
