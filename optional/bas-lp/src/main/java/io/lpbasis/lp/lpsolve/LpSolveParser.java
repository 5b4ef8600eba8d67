package io.lpbasis.lp.lpsolve;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.lp.LinearTerms;
import io.lpbasis.lp.LpModelBuilder;
import io.lpbasis.lp.Position;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads one file in lp_solve's LP format. */
final class LpSolveParser {
    private static final List<String> MINIMIZE = List.of("min", "minimize", "minimise");
    private static final List<String> MAXIMIZE = List.of("max", "maximize", "maximise");
    private static final List<String> SETS = List.of("sos", "sos1", "sos2");
    private static final List<String> BINARY = List.of("bin", "binary");
    private static final List<String> OTHER_LISTS = List.of("int", "integer", "sec", "sin");
    private static final List<String> MATHPROG = List.of("var", "param", "set");

    private final TextInput in;
    private final LpSolveLexer lexer;
    private final LpModelBuilder builder;
    private final LinearTerms terms = new LinearTerms();

    /** The relation of each row, for a range that follows. */
    private final List<RowKind> kinds = new ArrayList<>();

    private boolean inSets;

    LpSolveParser(TextInput in) {
        this.in = in;
        lexer = new LpSolveLexer(in);
        builder = new LpModelBuilder(in, "lp_solve", "R");
    }

    // file = objective {declaration | set | relations}
    Model parse() throws IOException {
        lexer.next();
        objective();
        while (lexer.token != TokenKind.END_OF_FILE) {
            if (isKeyword(SETS)) {
                lexer.next();
                inSets = true;
            } else if (isKeyword(BINARY) || isKeyword(OTHER_LISTS) || isKeyword(List.of("free"))) {
                inSets = false;
                declaration();
            } else if (inSets) {
                set();
            } else if (!lexer.accept(TokenKind.SEMICOLON)) {
                relations();
            }
        }
        return builder.build();
    }

    /** A column or a row may have the same name, but then an operator or a colon follows. */
    private boolean isKeyword(List<String> words) throws IOException {
        return isAnyOf(words) && "+-<>=:".indexOf(lexer.following()) < 0;
    }

    private boolean isAnyOf(List<String> words) throws IOException {
        for (String word : words) {
            if (lexer.is(word)) {
                return true;
            }
        }
        return false;
    }

    // objective = [("min" | "max") ":"] side ";"
    private void objective() throws IOException {
        Position place = lexer.place();
        if (isKeyword(MATHPROG) && lexer.following() != ';') {
            throw lexer.fail("this looks like MathProg or AMPL, which is not read; "
                    + "write the model out with glpsol --check --wlp");
        }
        boolean minimize = isAnyOf(MINIMIZE);
        boolean stated = minimize || isAnyOf(MAXIMIZE);
        if ((lexer.label() != null) != stated) {
            throw place.fail("the objective must come first; start it with min: or max:");
        }
        terms.constant = side(1);
        if (lexer.token == TokenKind.RELATION) {
            throw lexer.fail("the objective must come first, and end in a semicolon; if there is none, write 'min: ;'");
        }
        end();
        if (!stated && terms.size > 0 && in.wantsCoefficients()) {
            place.warn("the objective has no sense and is maximised, though builds of lp_solve differ; "
                    + "write min: or max:");
        }
        builder.setSense(!minimize);
        builder.setObjective(terms);
    }

    // relations = [label] side relation side [relation side] ";" | label relation side ";"
    private void relations() throws IOException {
        Position place = lexer.place();
        Text label = lexer.label();
        terms.clear();
        if (label != null && lexer.token == TokenKind.RELATION) {
            range(label, place);
            return;
        }
        double left = requiredSide(1);
        RowKind kind = lexer.relation();
        // Columns on the right alone are taken as they stand, and the relation is turned round.
        boolean turned = terms.size == 0;
        builder.accidentalColumns.onRight = !turned;
        double right = requiredSide(turned ? 1 : -1);
        builder.accidentalColumns.onRight = false;
        kind = turned ? LinearTerms.flip(kind) : kind;
        double rhs = turned ? left - right : right - left;
        RowKind farKind = turned && lexer.token == TokenKind.RELATION ? lexer.relation() : null;
        double farEnd = farKind == null ? 0 : constantSide() - right;
        end();
        if (label == null && terms.size == 1) {
            bound(kind, rhs, place);
            if (farKind != null) {
                bound(farKind, farEnd, place);
            }
            return;
        }
        int row = builder.addRow(label, place, terms, kind, rhs);
        kinds.add(kind);
        if (farKind != null) {
            builder.addRange(row, place, kind, farKind, farEnd);
        }
    }

    private void range(Text label, Position place) throws IOException {
        RowKind kind = lexer.relation();
        double bound = constantSide();
        end();
        int row = builder.indexOf(Axis.ROW, label);
        if (row < 0 || !builder.isNamed(row)) {
            place.error("no row above has the label " + label.quoted() + "; put a range after its row, and label that");
        } else {
            builder.addRange(row, place, kinds.get(row), kind, bound);
        }
    }

    /** A relation of one column, once and with no label, is no row. Of two bounds on one side the tighter holds. */
    private void bound(RowKind written, double rhs, Position place) {
        int column = terms.columns[0];
        double coefficient = terms.values[0];
        if (coefficient == 0) {
            if (written == RowKind.LESS ? rhs < 0 : written == RowKind.GREATER ? rhs > 0 : rhs != 0) {
                place.error("this bound has the coefficient 0 and can never hold; remove it");
            }
            return;
        }
        RowKind kind = coefficient < 0 ? LinearTerms.flip(written) : written;
        // Adding zero turns -0 into 0.
        double value =
                builder.number(Math.abs(rhs) >= 1e30 ? rhs * Math.signum(coefficient) : rhs / coefficient + 0.0, place);
        if (kind != RowKind.LESS) {
            builder.lower[column] = builder.hasLower.get(column) ? Math.max(builder.lower[column], value) : value;
            builder.hasLower.set(column);
        }
        if (kind != RowKind.GREATER) {
            builder.upper[column] = Math.min(builder.upper[column], value);
        }
    }

    // side = {signs (number | "inf" | [number ["*"]] name)}, where no sign between two terms stands for +
    /** Adds a side's columns to the terms, times a factor, and returns its constant. */
    private double side(double factor) throws IOException {
        double constant = 0;
        while (startsTerm()) {
            boolean signed = lexer.isSign();
            double value = lexer.signs();
            if (signed && lexer.isInfinity()) {
                constant += value * lexer.constant();
                continue;
            }
            if (lexer.token == TokenKind.NUMBER) {
                value *= lexer.next().decimal();
                if (!lexer.accept(TokenKind.TIMES) && lexer.token != TokenKind.NAME) {
                    constant += value;
                    continue;
                }
            }
            if (lexer.token != TokenKind.NAME) {
                throw lexer.expected("a number or a column");
            } else if (lexer.following() == ':') {
                throw lexer.fail("there is a label inside a statement; end the one before with a semicolon");
            }
            terms.add(builder.column(lexer), factor * value);
        }
        return constant;
    }

    private boolean startsTerm() {
        return lexer.isSign() || lexer.token == TokenKind.NUMBER || lexer.token == TokenKind.NAME;
    }

    private double requiredSide(double factor) throws IOException {
        if (!startsTerm()) {
            throw lexer.expected("a number or a column");
        }
        return side(factor);
    }

    private double constantSide() throws IOException {
        Position place = lexer.place();
        int before = terms.size;
        double constant = requiredSide(1);
        if (terms.size > before) {
            throw place.fail("the end of a range has a column; keep the columns in the middle");
        }
        return constant;
    }

    // declaration = ("int" | "bin" | "sec" | "sin" | "free") {name [","]} ";"
    private void declaration() throws IOException {
        boolean binary = isAnyOf(BINARY);
        boolean free = lexer.is("free");
        boolean semi = lexer.is("sec") || lexer.is("sin");
        lexer.next();
        for (; lexer.token == TokenKind.NAME; lexer.accept(TokenKind.COMMA)) {
            // As in lp_solve, a name that has not been seen is no column.
            int column = builder.indexOf(Axis.COLUMN, lexer.next());
            builder.countName();
            if (column >= 0 && semi) {
                builder.makeSemiContinuous(column);
            } else if (column >= 0 && (binary || free)) {
                builder.lower[column] = free ? Double.NEGATIVE_INFINITY : 0;
                builder.upper[column] = free ? Double.POSITIVE_INFINITY : 1;
            }
        }
        end();
    }

    // set = [label] {name [":" number] [","]} ["<=" number [":" number]] ";"
    private void set() throws IOException {
        for (TokenKind previous = TokenKind.SEMICOLON; lexer.token != TokenKind.SEMICOLON; lexer.next()) {
            boolean arithmetic = (lexer.isSign() && previous != TokenKind.COLON)
                    || (lexer.token == TokenKind.RELATION && lexer.peek(0) != '<');
            if (arithmetic || lexer.token == TokenKind.END_OF_FILE) {
                throw arithmetic
                        ? lexer.fail("there is a row among the sets; move it above them")
                        : lexer.expected("a semicolon");
            }
            previous = lexer.token;
            builder.countName();
        }
        end();
    }

    private void end() throws IOException {
        if (!lexer.accept(TokenKind.SEMICOLON)) {
            throw lexer.expected("a semicolon");
        }
    }
}
