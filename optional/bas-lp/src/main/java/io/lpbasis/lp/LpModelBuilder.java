package io.lpbasis.lp;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model from the statements of an LP file. It enforces the limits, names unnamed rows, and holds the bounds
 * until the end of the file.
 */
public final class LpModelBuilder {
    public final Model.Builder model = Model.builder();

    public double[] lower = new double[16];
    public double[] upper = new double[16];
    public final BitSet hasLower = new BitSet();

    public final AccidentalColumnCheck accidentalColumns;

    private final TextInput in;
    private final String rowPrefix;
    private final BitSet used = new BitSet();
    private final BitSet inRows = new BitSet();
    private final BitSet semiContinuous = new BitSet();
    private final BitSet inIgnoredRows = new BitSet();
    private final BitSet unnamed = new BitSet();
    private int[] rowLines = new int[16];
    private int columns;

    /** The name of the last column that was added. */
    private Text newest = Text.of("");

    private int rows;
    private long namesSeen;

    /** Takes the model's format, and what an unnamed row's number follows in its name. */
    public LpModelBuilder(TextInput in, String format, String rowPrefix) {
        this.in = in;
        this.rowPrefix = rowPrefix;
        accidentalColumns = new AccidentalColumnCheck(in);
        model.format(format);
    }

    public int indexOf(Axis axis, Text name) {
        return model.indexOf(axis, name);
    }

    /** Moves a lexer past the name of a column, and returns its index, after adding it if it is new. */
    public int column(Lexer lexer) throws IOException {
        int line = lexer.line;
        int at = lexer.column;
        Text name = lexer.next();
        int column = model.addColumn(name, false);
        if (column < columns) {
            accidentalColumns.seeAgain(column);
            countName();
            return column;
        }
        columns++;
        newest = name;
        accidentalColumns.seeNew(column, name, line, at);
        in.admit(name, columns + rows, line, at);
        if (column == lower.length) {
            lower = Arrays.copyOf(lower, column * 2);
            upper = Arrays.copyOf(upper, column * 2);
        }
        upper[column] = Double.POSITIVE_INFINITY;
        return column;
    }

    /** No model names its columns many more times than it has pairs of names, so past that the text is idle. */
    public void countName() {
        long names = columns + rows + 8L;
        if (++namesSeen < names * names) {
            in.madeProgress();
        }
    }

    public void use(int column) {
        used.set(column);
    }

    /** Takes note of the terms of a row that is not in the model. */
    public void addIgnoredRow(LinearTerms terms) {
        for (int i = 0; i < terms.size; i++) {
            inIgnoredRows.set(terms.columns[i]);
        }
    }

    public void setObjective(LinearTerms terms) {
        for (int i = 0; i < terms.size; i++) {
            if (used.get(terms.columns[i]) && !terms.quadratic) {
                model.trait(Trait.REPEAT_IN_OBJECTIVE);
            }
            use(terms.columns[i]);
            if (in.wantsCoefficients()) {
                model.cost(terms.columns[i], terms.values[i]);
            }
        }
        if (in.wantsCoefficients()) {
            model.constant(terms.constant);
        }
    }

    public void setSense(boolean maximize) {
        if (in.wantsCoefficients()) {
            model.sense(maximize ? Coefficients.Sense.MAXIMIZE : Coefficients.Sense.MINIMIZE);
        }
    }

    /** Adds a row of the terms less their constant, and returns its index. */
    public int addRow(@Nullable Text label, Position place, LinearTerms terms, RowKind kind, double rhs) {
        Text name = label == null ? Text.of(rowPrefix + (rows + 1)) : label;
        int row = model.addRow(name, kind);
        if (row < rows) {
            place.error(clash(name, label == null, row));
            // A name that no file can have keeps the numbers of the later rows right.
            row = model.addRow(Text.of(" " + rows), kind);
        }
        rows++;
        in.admit(name, columns + rows, place.line(), place.column());
        if (row == rowLines.length) {
            rowLines = Arrays.copyOf(rowLines, row * 2);
        }
        rowLines[row] = place.line();
        if (label == null) {
            unnamed.set(row);
            model.unnamedRow(row);
        }
        model.rhs(row, number(rhs, place));
        if (kind == RowKind.EQUAL && endsInSlack(terms, name)) {
            model.slackColumn(row, columns - 1);
        }
        for (int i = 0; i < terms.size; i++) {
            inRows.set(terms.columns[i]);
            if (in.wantsCoefficients()) {
                model.coefficient(row, terms.columns[i], terms.values[i]);
            }
        }
        return row;
    }

    /** CPLEX, COPT and GLPK subtract a new column from a ranged row, and name it after the row or the row's number. */
    private boolean endsInSlack(LinearTerms terms, Text row) {
        int last = terms.size - 1;
        if (last < 0
                || terms.values[last] != -1
                || terms.columns[last] != columns - 1
                || inRows.get(columns - 1)
                || used.get(columns - 1)) {
            return false;
        }
        String name = newest.toString();
        return name.startsWith("~r_")
                || (name.startsWith("Rg") && (name.equals("Rg" + row) || name.equals("Rg_" + row)));
    }

    private String clash(Text name, boolean madeUp, int first) {
        String other = "the row on line " + rowLines[first];
        if (madeUp) {
            return "this row has no name and so is " + name.quoted() + ", which is the name of " + other + "; name it";
        }
        return unnamed.get(first)
                ? "row " + name.quoted() + " has the name that goes to " + other + ", which has none; name that one"
                : "row " + name.quoted() + " is given twice, first on line " + rowLines[first] + "; rename one";
    }

    public boolean isNamed(int row) {
        return !unnamed.get(row);
    }

    /** Gives a row its second relation, as seen from its terms like the first. */
    public void addRange(int row, Position place, RowKind first, RowKind second, double bound) {
        if (first == RowKind.EQUAL || second != LinearTerms.flip(first)) {
            place.error("a range needs a lower and an upper side; write it as -5 <= x + y <= 8");
        }
        model.farEnd(row, number(bound, place));
    }

    public double number(double value, Position place) {
        if (Double.isNaN(value)) {
            throw place.fail("two infinities cancel here; keep one");
        }
        return value;
    }

    /** Returns whether a name is that of a column which is fixed at 1 and in no row. */
    public boolean isConstant(Text name) {
        int column = indexOf(Axis.COLUMN, name);
        return column >= 0 && lower[column] == 1 && upper[column] == 1 && !inRows.get(column);
    }

    public void makeSemiContinuous(int column) {
        semiContinuous.set(column);
    }

    public Model build() {
        accidentalColumns.report();
        if (semiContinuous.stream().anyMatch(column -> lower[column] > 0)) {
            model.trait(Trait.SEMI_CONTINUOUS);
        }
        for (int column = 0; column < columns; column++) {
            model.columnLower(column, lower[column]).columnUpper(column, upper[column]);
            if (!used.get(column) && !inRows.get(column)) {
                model.unusedColumn(column);
                if (!inIgnoredRows.get(column)) {
                    model.boundsOnlyColumn(column);
                }
            }
        }
        if (in.wantsCoefficients()) {
            // Even a model with none then says so.
            model.constant(0);
        }
        return model.charset(in.charset()).build();
    }
}
