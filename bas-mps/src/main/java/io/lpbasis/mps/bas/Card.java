package io.lpbasis.mps.bas;

import io.lpbasis.core.Text;
import io.lpbasis.mps.card.CardCode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A data card as one layout reads it.
 *
 * @param columnWord the index in the line of the column name's first word
 * @param rowWord the same for the row name
 * @param columnValue the first number, or NaN
 * @param rowValue the second number, or NaN
 * @param problem what had to be assumed
 */
public record Card(
        CardCode code,
        Text column,
        int columnWord,
        @Nullable Text row,
        int rowWord,
        double columnValue,
        double rowValue,
        @Nullable CardProblem problem)
        implements CardResult {

    boolean hasSameContentAs(CardResult other) {
        return other instanceof Card that
                && column.equals(that.column)
                && Objects.equals(row, that.row)
                && Double.compare(columnValue, that.columnValue) == 0
                && Double.compare(rowValue, that.rowValue) == 0;
    }

    Card withNames(UnaryOperator<Text> real) {
        Text realRow = row == null ? null : real.apply(row);
        return new Card(code, real.apply(column), columnWord, realRow, rowWord, columnValue, rowValue, problem);
    }
}
