package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Model.Builder;
import io.lpbasis.core.Model.FreeRow;
import io.lpbasis.core.Model.RowKind;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Model.Builder}, which has to stay a nested class to keep its name. */
abstract sealed class ModelBuilder permits Model.Builder {
    final NamesAndBounds columns = new NamesAndBounds();
    final NamesAndBounds rows = new NamesAndBounds();
    final RowBoundsBuilder relations = new RowBoundsBuilder();
    final BitSet impliedUpper = new BitSet();
    final BitSet unnamed = new BitSet();
    final BitSet indicators = new BitSet();
    final BitSet unused = new BitSet();
    final BitSet boundsOnly = new BitSet();
    final List<FreeRow> freeRows = new ArrayList<>();
    final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
    Coefficients.@Nullable Collector collector;

    @Nullable
    String name;

    @Nullable
    String format;

    Charset charset = UTF_8;
    private boolean built;

    /** Sets the name. */
    public Builder name(String name) {
        this.name = name;
        return (Builder) this;
    }

    /** Sets the format of the model's file. */
    public Builder format(String format) {
        this.format = format;
        return (Builder) this;
    }

    /** Sets the encoding in which solvers know the names; UTF-8 unless set. */
    public Builder charset(Charset charset) {
        this.charset = charset;
        return (Builder) this;
    }

    /** Adds a column, whose name must be new. */
    public Builder column(String name, double lower, double upper) {
        int column = addColumn(newName(Axis.COLUMN, name, lower, upper), false);
        return columnLower(column, lower).columnUpper(column, upper);
    }

    /** Adds a row, whose name must be new. For {@link RowSides#RHS}, one with two sides is a ranged G row. */
    public Builder row(String name, double lower, double upper) {
        boolean less = lower <= -NamesAndBounds.INFINITE;
        int row = addRow(newName(Axis.ROW, name, lower, upper), less ? RowKind.LESS : RowKind.GREATER);
        return rhs(row, less ? upper : lower).farEnd(row, less ? lower : upper);
    }

    private Text newName(Axis axis, String name, double lower, double upper) {
        Text text = Text.of(name);
        if (indexOf(axis, text) >= 0 || Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException(axis + " " + text.quoted() + " is not new, or has NaN for a bound");
        }
        return text;
    }

    /** Adds to a coefficient of the matrix. From the first of any kind on, the model has coefficients. */
    public Builder coefficient(int row, int column, double value) {
        collector().add(rows.check(row), columns.check(column), value);
        return (Builder) this;
    }

    /** Adds to a column's coefficient in the objective. */
    public Builder cost(int column, double value) {
        collector().addCost(columns.check(column), value);
        return (Builder) this;
    }

    /** Adds to the constant in the objective. */
    public Builder constant(double value) {
        collector().constant += value;
        return (Builder) this;
    }

    /** States the sense of the objective. */
    public Builder sense(Coefficients.Sense sense) {
        collector().sense = sense;
        return (Builder) this;
    }

    private Coefficients.Collector collector() {
        requireUnbuilt();
        if (collector == null) {
            collector = new Coefficients.Collector();
        }
        return collector;
    }

    /**
     * Returns a column's index, after adding it if it is new. It lies between 0 and infinity, or between 0 and 1
     * if it is an integer column, until a bound is stated.
     */
    public int addColumn(Text name, boolean integer) {
        requireUnbuilt();
        int next = columns.names.size();
        int column = columns.add(name);
        if (column == next) {
            columns.upper[column] = integer ? 1 : Double.POSITIVE_INFINITY;
            impliedUpper.set(column, integer);
        }
        return column;
    }

    /** Returns a row's index, after adding it with the right-hand side 0 and no range if it is new. */
    public int addRow(Text name, RowKind kind) {
        requireUnbuilt();
        int row = rows.add(name);
        if (row == relations.size()) {
            relations.add(kind);
        }
        return row;
    }

    /** Adds one of the {@link Model#freeRows}, after the rows so far. */
    public Builder addFreeRow(Text name) {
        // A copy, so that the name does not pin a block of the file in memory.
        freeRows.add(new FreeRow(Text.of(name.toString()), size(Axis.ROW)));
        return (Builder) this;
    }

    /** Returns the number of columns or rows so far. */
    public int size(Axis axis) {
        return (axis == Axis.ROW ? rows : columns).names.size();
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Axis axis, Text name) {
        return (axis == Axis.ROW ? rows : columns).names.indexOf(name);
    }

    /** States a column's lower bound. A finite one below 1 leaves an integer column's implied bound standing. */
    public Builder columnLower(int column, double bound) {
        requireUnbuilt();
        if (bound >= 1 || bound <= -NamesAndBounds.INFINITE) {
            dropImpliedUpper(column);
        }
        columns.lower[columns.check(column)] = NamesAndBounds.orInfinite(bound);
        return (Builder) this;
    }

    /** States a column's upper bound. */
    public Builder columnUpper(int column, double bound) {
        dropImpliedUpper(column);
        columns.upper[column] = NamesAndBounds.orInfinite(bound);
        return (Builder) this;
    }

    /**
     * States a column's lower bound.
     *
     * @deprecated It reads as if it took a row too. Use {@link #columnLower}, or {@link #row} for a row.
     */
    @Deprecated
    public Builder lower(int column, double bound) {
        columnLower(column, bound);
        return (Builder) this;
    }

    /**
     * States a column's upper bound.
     *
     * @deprecated It reads as if it took a row too. Use {@link #columnUpper}, or {@link #row} for a row.
     */
    @Deprecated
    public Builder upper(int column, double bound) {
        columnUpper(column, bound);
        return (Builder) this;
    }

    private void dropImpliedUpper(int column) {
        requireUnbuilt();
        if (impliedUpper.get(columns.check(column))) {
            impliedUpper.clear(column);
            columns.upper[column] = Double.POSITIVE_INFINITY;
        }
    }

    /** Sets a row's right-hand side. */
    public Builder rhs(int row, double value) {
        relations.setRhs(row, value);
        return (Builder) this;
    }

    /** Sets a row's range. Its sign matters for an equality alone, where a negative range lies below. */
    public Builder range(int row, double range) {
        relations.setRange(row, range, false);
        return (Builder) this;
    }

    /** Sets a row's range by the bound that is not its right-hand side. */
    public Builder farEnd(int row, double bound) {
        relations.setRange(row, bound, true);
        return (Builder) this;
    }

    /** Makes a row one of the {@link Model#unnamedRows}. */
    public Builder unnamedRow(int row) {
        requireUnbuilt();
        unnamed.set(rows.check(row));
        return (Builder) this;
    }

    /** Makes a row one of the {@link Model#indicatorRows}. */
    public Builder indicatorRow(int row) {
        requireUnbuilt();
        indicators.set(rows.check(row));
        return trait(Trait.INDICATOR);
    }

    /** Makes a column one of the {@link Model#unusedColumns}. */
    public Builder unusedColumn(int column) {
        requireUnbuilt();
        unused.set(columns.check(column));
        return (Builder) this;
    }

    /** Makes a column one of the {@link Model#boundsOnlyColumns}. */
    public Builder boundsOnlyColumn(int column) {
        unusedColumn(column);
        boundsOnly.set(column);
        return (Builder) this;
    }

    /** Gives the model a trait. */
    public Builder trait(Trait trait) {
        traits.add(trait);
        return (Builder) this;
    }

    /** Returns the model. The builder cannot be used again. */
    public Model build() {
        requireUnbuilt();
        built = true;
        return new Model(this);
    }

    private void requireUnbuilt() {
        if (built) {
            throw new IllegalStateException("this builder has already made its model");
        }
    }
}
