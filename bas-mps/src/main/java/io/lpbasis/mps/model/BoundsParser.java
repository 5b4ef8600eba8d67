package io.lpbasis.mps.model;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.card.CardNumbers;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the lines of BOUNDS. */
final class BoundsParser {
    private final TextInput in;
    private final Model.Builder model;
    private final NumberReader numbers;
    private final FirstSetFilter set;
    private final BitSet hasLower = new BitSet();
    private final BitSet aboveZero = new BitSet();
    private final BitSet semiContinuous = new BitSet();

    /** The line of each negative upper bound, by column. */
    private final Map<Integer, Integer> negativeUppers = new TreeMap<>();

    BoundsParser(TextInput in, Model.Builder model, NumberReader numbers) {
        this.in = in;
        this.model = model;
        this.numbers = numbers;
        set = new FirstSetFilter(in, MpsSection.BOUNDS);
    }

    // type [set] column [number]
    void read(MpsFields fields) {
        BoundType type = BoundType.of(fields.get(0));
        if (type == null) {
            fields.error(
                    in,
                    0,
                    "unknown type of bound " + fields.get(0).quoted() + "; use one of " + List.of(BoundType.values()));
            return;
        }
        int size = fields.size();
        if (size < (type.needsValue ? 3 : 2) || size > 4) {
            String expected = type.needsValue ? "a type, a column and a number" : "a type and a column";
            fields.reportMalformed(in, MpsSection.BOUNDS, 4, expected);
            return;
        }
        int at = size == 4 || (size == 3 && !type.needsValue && !isColumnAndValue(fields)) ? 2 : 1;
        if (at == 1 || set.isNamedBy(fields, 1)) {
            double value = at + 1 < size ? numbers.read(fields, at + 1) : 0;
            int column = column(fields, at);
            if (type == BoundType.LI) {
                // After LI no solver keeps an integer column's implied upper bound, which having no lower one removes.
                model.columnLower(column, Double.NEGATIVE_INFINITY);
            }
            if (type == BoundType.SC || type == BoundType.SI) {
                semiContinuous.set(column);
            }
            setBounds(column, type.lower(value), type.upper(value), fields.line.number());
        }
    }

    private boolean isColumnAndValue(MpsFields fields) {
        return model.indexOf(Axis.COLUMN, fields.get(2)) < 0 && !Double.isNaN(CardNumbers.decimal(fields.get(2)));
    }

    /** A column with no coefficient may first appear here, as lp_solve writes it. */
    private int column(MpsFields fields, int index) {
        int next = model.size(Axis.COLUMN);
        int column = model.addColumn(fields.get(index), false);
        if (column == next) {
            model.boundsOnlyColumn(column);
            fields.admit(in, index, next + 1 + model.size(Axis.ROW));
        }
        return column;
    }

    private void setBounds(int column, double lower, double upper, int line) {
        if (!Double.isNaN(lower)) {
            model.columnLower(column, lower);
            hasLower.set(column);
            if (lower > 0) {
                aboveZero.set(column);
            }
        }
        if (!Double.isNaN(upper)) {
            model.columnUpper(column, upper);
            if (upper < 0) {
                negativeUppers.put(column, line);
            } else if (!negativeUppers.isEmpty()) {
                negativeUppers.remove(column);
            }
        }
    }

    void markSemiContinuous() {
        if (semiContinuous.intersects(aboveZero)) {
            model.trait(Trait.SEMI_CONTINUOUS);
        }
    }

    /** Solvers that keep the lower bound 0 find no solution, so a basis can only come from one that does this. */
    void assumeLowerBounds() {
        negativeUppers.forEach((column, line) -> {
            if (!hasLower.get(column)) {
                model.columnLower(column, Double.NEGATIVE_INFINITY);
                in.warn(
                        line,
                        1,
                        "a negative upper bound with no lower bound sets the lower bound to minus infinity, "
                                + "as in Clp and QSopt_ex but not in other solvers; state the lower bound");
            }
        });
    }
}
