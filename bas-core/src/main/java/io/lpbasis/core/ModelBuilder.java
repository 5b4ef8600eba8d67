package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Model.FreeRow;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.internal.storage.AxisNamesAndBounds;
import io.lpbasis.core.internal.storage.RowBoundsBuilder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Model.Builder}, which has to stay a nested class to keep its name. */
abstract sealed class ModelBuilder permits Model.Builder {
    final AxisNamesAndBounds columns = new AxisNamesAndBounds();
    final AxisNamesAndBounds rows = new AxisNamesAndBounds();
    final RowBoundsBuilder relations = new RowBoundsBuilder();
    final BitSet impliedUpper = new BitSet();
    final BitSet unnamed = new BitSet();
    final BitSet indicators = new BitSet();
    final BitSet unused = new BitSet();
    final BitSet boundsOnly = new BitSet();
    final Map<Integer, Integer> slackColumns = new LinkedHashMap<>();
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
    public Model.Builder name(String name) {
        this.name = name;
        return (Model.Builder) this;
    }

    /** Sets the format of the model's file; see {@link Model#format}. */
    public Model.Builder format(String format) {
        this.format = format;
        return (Model.Builder) this;
    }

    /** Sets the encoding of the names; see {@link Model#charset}. The default is UTF-8. */
    public Model.Builder charset(Charset charset) {
        this.charset = charset;
        return (Model.Builder) this;
    }

    /**
     * Adds a column.
     *
     * @throws IllegalArgumentException if the model has a column of that name, or a bound is NaN
     */
    public Model.Builder column(String name, double lower, double upper) {
        int column = addColumn(newName(Axis.COLUMN, name, lower, upper), false);
        return columnLower(column, lower).columnUpper(column, upper);
    }

    /**
     * Adds a row. For {@link RowSides#RHS}, a row with two finite bounds counts as a {@code >=} row with a range.
     *
     * @throws IllegalArgumentException if the model has a row of that name, or a bound is NaN
     */
    public Model.Builder row(String name, double lower, double upper) {
        boolean less = lower <= -AxisNamesAndBounds.INFINITE;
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

    /**
     * Adds a value to an entry of the matrix. After any call that sets a coefficient, a cost, the constant or the
     * sense, the model has {@link Model#coefficients}.
     */
    public Model.Builder coefficient(int row, int column, double value) {
        collector().add(rows.check(row), columns.check(column), value);
        return (Model.Builder) this;
    }

    /** Adds a value to a column's coefficient in the objective. */
    public Model.Builder cost(int column, double value) {
        collector().addCost(columns.check(column), value);
        return (Model.Builder) this;
    }

    /** Adds a value to the constant in the objective. */
    public Model.Builder constant(double value) {
        collector().constant += value;
        return (Model.Builder) this;
    }

    /** Sets the sense of the objective. By default the model states none. */
    public Model.Builder sense(Coefficients.Sense sense) {
        collector().sense = sense;
        return (Model.Builder) this;
    }

    private Coefficients.Collector collector() {
        requireUnbuilt();
        if (collector == null) {
            collector = new Coefficients.Collector();
        }
        return collector;
    }

    /**
     * Adds a column if its name is new, and returns its index. Its bounds are 0 and infinity until you set them.
     *
     * @param integer whether it is an integer column of MPS, whose default upper bound is 1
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

    /** Adds a row if its name is new, and returns its index. Its right-hand side is 0 until you set it. */
    public int addRow(Text name, RowKind kind) {
        requireUnbuilt();
        int row = rows.add(name);
        if (row == relations.size()) {
            relations.add(kind);
        }
        return row;
    }

    /** Adds one of the {@link Model#freeRows}, after the rows that have been added. */
    public Model.Builder addFreeRow(Text name) {
        // A copy, so that the name does not pin a block of the file in memory.
        freeRows.add(new FreeRow(Text.of(name.toString()), size(Axis.ROW)));
        return (Model.Builder) this;
    }

    /** Returns the number of columns or rows that have been added. */
    public int size(Axis axis) {
        return (axis == Axis.ROW ? rows : columns).names.size();
    }

    /** Returns the index of a name, or -1 if it has not been added. */
    public int indexOf(Axis axis, Text name) {
        return (axis == Axis.ROW ? rows : columns).names.indexOf(name);
    }

    /**
     * Sets a column's lower bound. An integer column keeps its default upper bound of 1 only if this is finite and
     * below 1.
     */
    public Model.Builder columnLower(int column, double bound) {
        requireUnbuilt();
        if (bound >= 1 || bound <= -AxisNamesAndBounds.INFINITE) {
            dropImpliedUpper(column);
        }
        columns.lower[columns.check(column)] = AxisNamesAndBounds.orInfinite(bound);
        return (Model.Builder) this;
    }

    /** Sets a column's upper bound. */
    public Model.Builder columnUpper(int column, double bound) {
        dropImpliedUpper(column);
        columns.upper[column] = AxisNamesAndBounds.orInfinite(bound);
        return (Model.Builder) this;
    }

    /**
     * Sets a column's lower bound.
     *
     * @deprecated The name suggests that it takes a row too. Use {@link #columnLower}, or {@link #row} for a row.
     */
    @Deprecated
    public Model.Builder lower(int column, double bound) {
        columnLower(column, bound);
        return (Model.Builder) this;
    }

    /**
     * Sets a column's upper bound.
     *
     * @deprecated The name suggests that it takes a row too. Use {@link #columnUpper}, or {@link #row} for a row.
     */
    @Deprecated
    public Model.Builder upper(int column, double bound) {
        columnUpper(column, bound);
        return (Model.Builder) this;
    }

    private void dropImpliedUpper(int column) {
        requireUnbuilt();
        if (impliedUpper.get(columns.check(column))) {
            impliedUpper.clear(column);
            columns.upper[column] = Double.POSITIVE_INFINITY;
        }
    }

    /** Sets a row's right-hand side. */
    public Model.Builder rhs(int row, double value) {
        relations.setRhs(row, value);
        return (Model.Builder) this;
    }

    /**
     * Sets a row's range, as MPS does. The sign matters only for an equality, where a negative range lies below the
     * right-hand side.
     */
    public Model.Builder range(int row, double range) {
        relations.setRange(row, range, false);
        return (Model.Builder) this;
    }

    /** Gives a row a range by setting its second bound, the one that is not its right-hand side. */
    public Model.Builder farEnd(int row, double bound) {
        relations.setRange(row, bound, true);
        return (Model.Builder) this;
    }

    /** Makes a row one of the {@link Model#unnamedRows}. */
    public Model.Builder unnamedRow(int row) {
        requireUnbuilt();
        unnamed.set(rows.check(row));
        return (Model.Builder) this;
    }

    /** Makes a row one of the {@link Model#indicatorRows}. */
    public Model.Builder indicatorRow(int row) {
        requireUnbuilt();
        indicators.set(rows.check(row));
        return trait(Trait.INDICATOR);
    }

    /** Makes a column one of the {@link Model#unusedColumns}. */
    public Model.Builder unusedColumn(int column) {
        requireUnbuilt();
        unused.set(columns.check(column));
        return (Model.Builder) this;
    }

    /** Makes a column one of the {@link Model#boundsOnlyColumns}. */
    public Model.Builder boundsOnlyColumn(int column) {
        unusedColumn(column);
        boundsOnly.set(column);
        return (Model.Builder) this;
    }

    /** Sets a row's {@link Model#slackColumn}. */
    public Model.Builder slackColumn(int row, int column) {
        requireUnbuilt();
        slackColumns.put(rows.check(row), columns.check(column));
        return (Model.Builder) this;
    }

    /** Records that the model has a {@link Trait}. */
    public Model.Builder trait(Trait trait) {
        traits.add(trait);
        return (Model.Builder) this;
    }

    /**
     * Returns the model.
     *
     * @throws IllegalStateException if it has been built before
     */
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
