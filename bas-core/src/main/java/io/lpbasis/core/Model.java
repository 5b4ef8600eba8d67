package io.lpbasis.core;

import io.lpbasis.core.internal.storage.ModelStorage;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An LP: the names and bounds of its columns and rows, in order, and optionally its {@link Coefficients}.
 *
 * <pre>{@code
 * Model model = Model.builder()
 *         .column("x", 0, 4)
 *         .column("y", 0, Double.POSITIVE_INFINITY)
 *         .row("limit", 1, 10)
 *         .build();
 * Basis patch = Basis.builder().column("x", Status.UPPER).build();
 * System.out.println(Bas.load().apply(patch, model).columns()); // {x=upper, y=lower}
 * }</pre>
 *
 * <p>{@link Bas#readModel(Input)} reads one from a file. A model is immutable, and its indexes count from 0. The
 * objective and other N rows are not among the rows, because solvers leave them out of a basis.
 */
public final class Model {
    final ModelStorage storage;

    private final @Nullable String name;
    private final @Nullable String format;
    private final Charset charset;
    private final List<RowKind> kinds;
    private final int[] rangedRows;
    private final BitSet indicators;
    private final BitSet impliedUpper;
    private final BitSet unnamed;
    private final BitSet unused;
    private final BitSet boundsOnly;
    private final List<FreeRow> freeRows;

    private final Set<Trait> traits;
    private final @Nullable Coefficients coefficients;

    Model(ModelBuilder builder) {
        name = builder.name;
        format = builder.format;
        charset = builder.charset;
        storage = new ModelStorage(
                builder.columns, builder.rows, builder.relations.writeTo(builder.rows), builder.slackColumns);
        kinds = builder.relations.kinds();
        rangedRows = builder.relations.rangedRows();
        indicators = builder.indicators;
        impliedUpper = builder.impliedUpper;
        unnamed = builder.unnamed;
        unused = builder.unused;
        boundsOnly = builder.boundsOnly;

        freeRows = List.copyOf(builder.freeRows);
        traits = EnumSet.copyOf(builder.traits);
        coefficients = builder.collector == null
                ? null
                : builder.collector.build(builder.size(Axis.ROW), builder.size(Axis.COLUMN));
    }

    /** Returns a builder for an empty model. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the model's name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /**
     * Returns the format of the model's file, such as {@code "mps"}. A solver may name things differently for each
     * format.
     */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /**
     * Returns the encoding of the names for a solver that has read the model. Files for that solver are written in it.
     */
    public Charset charset() {
        return charset;
    }

    /** Returns the number of columns or rows. */
    public int size(Axis axis) {
        return storage.names(axis).size();
    }

    /** Returns the name at an index. */
    public Text nameAt(Axis axis, int index) {
        return storage.names(axis).get(index);
    }

    /** Returns the index of a name, or -1 if the model lacks it. */
    public int indexOf(Axis axis, Text name) {
        return storage.names(axis).indexOf(name);
    }

    /** Returns a lower bound, which may be infinite. */
    public double lower(Axis axis, int index) {
        return storage.on(axis).lower[storage.on(axis).check(index)];
    }

    /** Returns an upper bound, which may be infinite. */
    public double upper(Axis axis, int index) {
        return storage.on(axis).upper[storage.on(axis).check(index)];
    }

    /** Returns whether a column or row has two different finite bounds. Only then do lower and upper differ for it. */
    public boolean hasTwoSides(Axis axis, int index) {
        double lower = lower(axis, index);
        double upper = upper(axis, index);
        return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    }

    /** Returns whether a row was stated with {@code <=}, {@code >=} or {@code =}, before any range was added. */
    public RowKind rowKind(int row) {
        return kinds.get(row);
    }

    /**
     * Returns the rows that were given a range, in the order in which they got it. An empty or infinite range counts
     * too.
     */
    public IntStream rangedRows() {
        return Arrays.stream(rangedRows);
    }

    /**
     * Returns the indicator constraints: rows that hold only if a binary column has some value. bas treats them as
     * ordinary rows.
     */
    public IntStream indicatorRows() {
        return indicators.stream();
    }

    /** Returns whether a column is an integer column whose upper bound is 1 only because the file states none. */
    public boolean hasImpliedUpper(int column) {
        return impliedUpper.get(column);
    }

    /** Returns the rows that have no name in the file. The reader has generated their names. */
    public IntStream unnamedRows() {
        return unnamed.stream();
    }

    /** Returns the columns that appear neither in the objective nor in a row, not even with a zero. */
    public IntStream unusedColumns() {
        return unused.stream();
    }

    /** Returns the {@link #unusedColumns} that appear only among the bounds or in a list of integers. */
    public IntStream boundsOnlyColumns() {
        return boundsOnly.stream();
    }

    /**
     * Returns the column with which the file's writer has turned a ranged row into an equality, or -1. Its coefficient in
     * the row is -1. The writer's own basis and solution files may lack it, and bas then derives it from the row.
     */
    public int slackColumn(int row) {
        return storage.slackColumns.getOrDefault(row, -1);
    }

    /** Returns the objective, if it has a name, and the other N rows, in the file's order. */
    public List<FreeRow> freeRows() {
        return freeRows;
    }

    /** Returns whether the model has a {@link Trait}. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /**
     * Returns the matrix and the objective. It is empty unless {@link Bas#withCoefficients} asked for them and the
     * reader supports them, or the builder was given some.
     */
    public Optional<Coefficients> coefficients() {
        return Optional.ofNullable(coefficients);
    }

    @Override
    public String toString() {
        return "Model[" + name().orElse("unnamed") + ", " + size(Axis.COLUMN) + " columns, " + size(Axis.ROW) + " rows"
                + (coefficients == null ? "" : ", " + coefficients.start(size(Axis.COLUMN)) + " nonzeros") + "]";
    }

    /** How a row's value relates to its right-hand side. */
    public enum RowKind {
        /** The value is at most the right-hand side. */
        LESS,
        /** The value is at least the right-hand side. */
        GREATER,
        /** The value equals the right-hand side. */
        EQUAL
    }

    /**
     * A row with no bounds, such as the objective. MPS calls it an N row.
     *
     * @param name its name
     * @param rowsBefore how many of the model's rows come before it in the file
     */
    public record FreeRow(Text name, int rowsBefore) {}

    /**
     * Builds one {@link Model}. It is not thread-safe.
     *
     * <p>Columns and rows are numbered from 0 in the order in which they are added. A bound of 1e20 or more is
     * infinite. A method throws {@link IndexOutOfBoundsException} for the index of a column or row that has not been
     * added.
     *
     * <p>A program needs only {@code column}, {@code row} and perhaps the coefficients. The other methods are for a
     * {@link ModelReader}, and follow what files say.
     */
    public static final class Builder extends ModelBuilder {
        private Builder() {}
    }
}
