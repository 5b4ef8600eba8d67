package io.lpbasis.mps.bas;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.mps.card.CardCode;
import io.lpbasis.mps.card.CardNumbers;
import io.lpbasis.mps.card.FixedFields;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads one data card, in either layout. {@code numbers} gives NaN for text that is no number. */
public record CardParser(ToDoubleFunction<Text> numbers, String freeLayoutSetting) {
    /** What Clp puts where a card has no row. */
    public static final String NO_ROW = "_dummy_";

    // card = code column row [number [number]] | code column [ignored] [number]
    CardResult free(Line line, CardCode code) {
        boolean paired = code.row() != null;
        if (line.size() < (paired ? 3 : 2)) {
            return missing(line, code, line.size() < 2 ? "column" : "row");
        }
        if (paired) {
            return withValues(line, code, line.word(1), 1, line.word(2), 2, 3, null);
        }
        boolean ignored = line.size() > 3 || (line.size() == 3 && Double.isNaN(numbers.applyAsDouble(line.word(2))));
        CardProblem problem = !ignored || line.is(2, NO_ROW)
                ? null
                : new CardProblem(
                        2,
                        "the third field of a " + code + " card is ignored; if it is part of the column's name, "
                                + "put the names of every card in columns 5-12 and 15-22",
                        true);
        return withValues(line, code, line.word(1), 1, null, 0, ignored ? 3 : 2, problem);
    }

    // The same, with the names in columns 5-12 and 15-22.
    CardResult fixed(Line line, CardCode code) {
        FixedFields fields = FixedFields.of(line, line.size(), indent(line), 3);
        if (fields == null) {
            return new CardProblem(
                    1,
                    "this card does not fit the fixed columns; put its names in columns 5-12 and 15-22, or use "
                            + freeLayoutSetting);
        }
        boolean paired = code.row() != null;
        // The format's manual says in one place that a lone name is in field 3.
        int field = paired || fields.words(2) > 0 ? 2 : 3;
        if (fields.words(field) == 0 || (paired && fields.words(3) == 0)) {
            return missing(line, code, fields.words(field) == 0 ? "column" : "row");
        }
        Text row = paired ? fields.name(3) : null;
        return withValues(
                line,
                code,
                fields.name(field),
                fields.firstWord(field),
                row,
                fields.firstWord(3),
                fields.firstWord(4),
                null);
    }

    /** The fixed columns move with the code, as in an indented file, unless the code alone has moved to column 1. */
    private static int indent(Line line) {
        boolean namesInPlace = line.size() > 1 && line.column(1) == 5 && (line.size() == 2 || line.column(2) == 15);
        return line.start(0) == 0 && namesInPlace ? 0 : line.start(0) - 1;
    }

    private static CardProblem missing(Line line, CardCode code, String axis) {
        return new CardProblem(
                line.size(),
                "this " + code + " card has no " + axis + " name; write " + code
                        + (code.row() == null ? " and a column" : ", a column and a row"));
    }

    private CardResult withValues(
            Line line,
            CardCode code,
            Text column,
            int columnWord,
            @Nullable Text row,
            int rowWord,
            int firstValue,
            @Nullable CardProblem problem) {
        double columnValue = Double.NaN;
        double rowValue = Double.NaN;
        for (int word = firstValue; word < line.size(); word++) {
            Text text = line.word(word);
            if (word - firstValue == (row == null ? 1 : 2)) {
                return new CardProblem(word, "this card has too many fields; put one card on a line");
            }
            double value = numbers.applyAsDouble(text);
            if (!Double.isFinite(value)) {
                return new CardProblem(
                        word,
                        text.quoted() + " is not a finite number; put one card on a line, and names with "
                                + "blanks in columns 5-12 and 15-22");
            }
            problem = text.indexOf(',') >= 0 ? new CardProblem(word, CardNumbers.COMMA) : problem;
            columnValue = word == firstValue ? value : columnValue;
            rowValue = word == firstValue ? rowValue : value;
        }
        return new Card(code, column, columnWord, row, rowWord, columnValue, rowValue, problem);
    }
}
