package io.lpbasis.lp.cplex;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import io.lpbasis.lp.LinearTerms;
import io.lpbasis.lp.LpModelBuilder;
import io.lpbasis.lp.Position;
import io.lpbasis.lp.TokenKind;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one file in the CPLEX LP format. */
final class CplexParser {

    private final CplexLexer lexer;
    private final LpModelBuilder builder;
    private final CplexSectionFinder headings;
    private final CplexTermParser sums;
    private final LinearTerms terms;
    private final CplexBoundsParser bounds;
    private final Map<String, Position> setTypes = new LinkedHashMap<>();
    private boolean hasObjective;
    private int objectiveColumns;

    CplexParser(TextInput in) {

        lexer = new CplexLexer(in);
        builder = new LpModelBuilder(in, "lp", "c");
        headings = new CplexSectionFinder(lexer, builder);
        sums = new CplexTermParser(lexer, builder, headings);
        terms = sums.terms;
        bounds = new CplexBoundsParser(lexer, builder, sums);
    }

    // file = ["Problem" name] {heading section} "End"
    Model parse() throws IOException {
        lexer.next();
        if (lexer.is("problem")) {
            lexer.next();
            builder.model.name(lexer.text());
            lexer.skipLine();
        }
        CplexSection heading = headings.read();
        while (heading != CplexSection.END) {
            section(heading);
            if (lexer.token == TokenKind.END_OF_FILE) {
                lexer.in.warn(
                        0,
                        0,
                        "the model lacks End, so it may be cut short; copy it again, or add End if it is complete");
                break;
            }
            heading = headings.read();
        }
        bounds.finish();
        sums.warnOfAmbiguousNames();
        setTypes.forEach((type, place) -> {
            if (builder.indexOf(Axis.COLUMN, Text.of(type)) >= 0) {
                place.error("'= " + type + "' declares a special ordered set, but " + type
                        + " is a column too; if this is a row, move that column to the left");
            }
        });
        if (lexer.sawUnspaced) {
            builder.model.trait(Trait.UNSPACED);
        }
        if (lexer.escapesNames) {
            builder.model.trait(Trait.ESCAPED_NAMES);
        }
        if (builder.isConstant(Text.of("Constant"))) {
            builder.model.trait(Trait.CONSTANT_COLUMN);
        }
        if (lexer.isFromGurobi) {
            builder.model.trait(Trait.ORIGINAL_ROW_ORDER);
            // A column that the objective lacks has lost its place.
            if (objectiveColumns == builder.model.size(Axis.COLUMN)) {
                builder.model.trait(Trait.ORIGINAL_COLUMN_ORDER);
            }
        }
        return builder.build();
    }

    private void section(CplexSection heading) throws IOException {
        if (heading == CplexSection.MINIMIZE || heading == CplexSection.MAXIMIZE) {
            objective(heading == CplexSection.MAXIMIZE);
            return;
        }
        boolean isList =
                heading == CplexSection.INTEGERS || heading == CplexSection.BINARIES || heading == CplexSection.SEMI;
        if (isList && headings.endsSection()) {
            builder.model.trait(Trait.EMPTY_SECTION);
        }
        while (!headings.endsSection()) {
            switch (heading) {
                case ROWS, LAZY_ROWS -> row(heading == CplexSection.ROWS);
                case BOUNDS -> bounds.read();
                case INTEGERS -> bounds.makeInteger(listed(), headings.saidIntegers());
                case SEMI -> builder.makeSemiContinuous(listed());
                case BINARIES -> bounds.makeBinary(listed());
                default -> {
                    if (heading == CplexSection.PIECEWISE) {
                        builder.model.trait(Trait.PIECEWISE_OBJECTIVE);
                    }
                    builder.countName();
                    lexer.skipLine();
                }
            }
        }
    }

    // objective = [label] left
    private void objective(boolean maximize) throws IOException {
        if (hasObjective || lexer.spells(0, "multi-objectives")) {
            throw lexer.fail("the model has several objectives; write it with the one that the basis is for");
        }
        hasObjective = true;
        Text label = lexer.label();
        if (label != null) {
            builder.model.addFreeRow(label);
        }
        sums.readLeft();
        if (terms.constantFirst) {
            builder.model.trait(Trait.CONSTANT_FIRST);
        }
        builder.setSense(maximize);
        builder.setObjective(terms);
        objectiveColumns = builder.model.size(Axis.COLUMN);
    }

    // list = {name}
    private int listed() throws IOException {
        if (lexer.token != TokenKind.NAME) {
            throw lexer.expected("a column or a heading");
        }
        return sums.column();
    }

    // row = [label] [name "=" number "->"] (left relation right | constant relation left [relation constant])
    private void row(boolean counts) throws IOException {
        Position place = lexer.place();
        headings.warnOfAmbiguousLabel();
        Text label = lexer.label();
        if (!counts) {
            builder.model.trait(Trait.LAZY_ROW);
        }
        Sides sides = sides();
        boolean indicator = sides != null && lexer.accept(TokenKind.ARROW);
        if (indicator) {
            builder.model.trait(Trait.INDICATOR);
            IntStream.range(0, terms.size).forEach(i -> builder.use(terms.columns[i]));
            sides = sides();
        }
        if (lexer.token == TokenKind.RELATION && !lexer.firstOnLine) {
            throw lexer.fail("this row has a relation too many; put each row on its own line, and write a range as "
                    + "-5 <= x + y <= 8");
        }
        // With quadratic terms alone, it has no linear part to be a row.
        if (sides != null && counts && (terms.size > 0 || !terms.quadratic)) {
            if (label != null && lexer.isFromGurobi && builder.indexOf(Axis.ROW, label) >= 0) {
                // Gurobi allows this, and then saves numbers. It puts no colon in a label, so the new name is free.
                label = Text.of(label + ":" + (builder.model.size(Axis.ROW) + 1));
                builder.model.trait(Trait.REPEATED_ROW_NAME);
            }
            int row = builder.addRow(label, place, terms, sides.kind, sides.rhs);
            if (indicator) {
                builder.model.indicatorRow(row);
            }
            if (sides.farKind != null) {
                builder.addRange(row, place, sides.kind, sides.farKind, sides.farEnd);
            }
        } else {
            builder.addIgnoredRow(terms);
        }
    }

    /** What the terms of a row are held to: one relation, and perhaps a second. */
    private record Sides(RowKind kind, double rhs, @Nullable RowKind farKind, double farEnd) {}

    /** Reads the terms of a row, and returns their sides; or null for a special ordered set in Xpress's style. */
    private @Nullable Sides sides() throws IOException {
        sums.readLeft();
        RowKind kind = lexer.relation();
        if (terms.hasConstant && !terms.hasColumns()) {
            return sidesAfterConstant(kind);
        }
        if (kind == RowKind.EQUAL && endsInSetType()) {
            setTypes.putIfAbsent(lexer.text(), lexer.place());
            lexer.next();
            return null;
        }
        if (terms.constant != 0) {
            builder.model.trait(Trait.CONSTANT_ON_LEFT);
        }
        int onLeft = terms.size;
        builder.accidentalColumns.onRight = onLeft > 0;
        sums.readRight(-1);
        builder.accidentalColumns.onRight = false;
        if (terms.size > onLeft) {
            builder.model.trait(Trait.COLUMN_ON_RIGHT);
        }
        return new Sides(kind, 0 - terms.constant, null, 0);
    }

    /** Xpress writes a set as several columns, "= S1" or "= S2", and the end of the line. */
    private boolean endsInSetType() throws IOException {
        return (lexer.is("s1") || lexer.is("s2"))
                && lexer.peek(0) == 'S'
                && terms.size > 1
                && "+-".indexOf(lexer.peek(lexer.afterBlanks(lexer.length))) < 0
                && builder.indexOf(Axis.COLUMN, Text.of(lexer.text())) < 0;
    }

    private Sides sidesAfterConstant(RowKind written) throws IOException {
        double first = terms.constant;
        terms.clear();
        sums.readRight(1);
        if (!terms.hasColumns()) {
            return new Sides(written, terms.constant - first, null, 0);
        }
        sums.readMore();
        RowKind farKind = lexer.token == TokenKind.RELATION ? lexer.relation() : null;
        builder.model.trait(farKind == null ? Trait.COLUMN_ON_RIGHT : Trait.TWO_SIDED_ROW);
        double farEnd = farKind == null ? 0 : lexer.constant() - terms.constant;
        return new Sides(LinearTerms.flip(written), first - terms.constant, farKind, farEnd);
    }
}
