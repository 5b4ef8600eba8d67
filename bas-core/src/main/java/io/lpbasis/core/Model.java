package io.lpbasis.core;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An LP: its names in order, their bounds and, if they were asked for, its {@link Coefficients}. Immutable.
 *
 * <p>The objective and other rows of no kind are not among the rows, as solvers leave them out of a basis.
 */
public final class Model {
    private final @Nullable String name;
    private final @Nullable String format;
    private final Charset charset;
    private final NamesAndBounds columns;
    private final NamesAndBounds rows;
    private final BitSet rhsIsUpper;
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

    private volatile @Nullable SourceFile source;

    /** The file that a model was read from, and the checksum of its bytes at that time. */
    private record SourceFile(Path path, long checksum) {}

    Model(ModelBuilder builder) {
        name = builder.name;
        format = builder.format;
        charset = builder.charset;
        columns = builder.columns;
        rows = builder.rows;
        rhsIsUpper = builder.relations.writeTo(rows);
        kinds = builder.relations.kinds();
        rangedRows = builder.relations.rangedRows();
        indicators = builder.indicators;
        impliedUpper = builder.impliedUpper;
        unnamed = builder.unnamed;
        unused = builder.unused;
        boundsOnly = builder.boundsOnly;
        freeRows = List.copyOf(builder.freeRows);
        traits = EnumSet.copyOf(builder.traits);
        coefficients =
                builder.collector == null ? null : builder.collector.build(rows.names.size(), columns.names.size());
    }

    /** Starts an empty model. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the model's name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the format of the model's file, since a solver has a reader with its own ways for each. */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Returns the encoding in which a solver that has read the model knows its names. */
    public Charset charset() {
        return charset;
    }

    /** Returns the number of columns or rows. */
    public int size(Axis axis) {
        return names(axis).size();
    }

    /** Returns the name at an index. */
    public Text nameAt(Axis axis, int index) {
        return names(axis).get(index);
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Axis axis, Text name) {
        return names(axis).indexOf(name);
    }

    /** Returns a lower bound, which may be infinite. */
    public double lower(Axis axis, int index) {
        return bounds(axis).lower[bounds(axis).check(index)];
    }

    /** Returns an upper bound, which may be infinite. */
    public double upper(Axis axis, int index) {
        return bounds(axis).upper[bounds(axis).check(index)];
    }

    /** Returns whether both bounds are finite and differ, as a ranged row's do. Only then is a side a choice. */
    public boolean hasTwoSides(Axis axis, int index) {
        double lower = lower(axis, index);
        double upper = upper(axis, index);
        return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    }

    /** Returns whether a row's right-hand side is its upper bound, so that any range lies below. */
    boolean rhsIsUpper(int row) {
        return rhsIsUpper.get(row);
    }

    /** Returns how a row relates to its right-hand side, before any range. */
    public RowKind rowKind(int row) {
        return kinds.get(row);
    }

    /** Returns the rows that are given a range, even an empty or endless one, in the order that they get it. */
    public IntStream rangedRows() {
        return Arrays.stream(rangedRows);
    }

    /** Returns the rows that hold only if a binary column has some value. Here they are rows like any other. */
    public IntStream indicatorRows() {
        return indicators.stream();
    }

    /** Returns whether a column is an integer one whose upper bound is 1 only for want of a stated one. */
    public boolean hasImpliedUpper(int column) {
        return impliedUpper.get(column);
    }

    /** Returns the rows that have no name in the file, so that theirs here are made up. */
    public IntStream unnamedRows() {
        return unnamed.stream();
    }

    /** Returns the columns that the file has neither in the objective nor in a row, not even with a zero. */
    public IntStream unusedColumns() {
        return unused.stream();
    }

    /** Returns those {@link #unusedColumns} that the file names only to bound them, or to make them integers. */
    public IntStream boundsOnlyColumns() {
        return boundsOnly.stream();
    }

    /** Returns the objective, if it has a name, and the other rows of no kind, in the file's order. */
    public List<FreeRow> freeRows() {
        return freeRows;
    }

    /** Returns whether the model has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Returns the matrix and the objective, if they were asked for and the model's reader gives them. */
    public Optional<Coefficients> coefficients() {
        return Optional.ofNullable(coefficients);
    }

    Model readFrom(Path path, long checksum) {
        source = new SourceFile(path.toAbsolutePath(), checksum);
        return this;
    }

    Optional<Path> file() {
        return Optional.ofNullable(source).map(SourceFile::path);
    }

    boolean isFromSameBytesAs(Model other) {
        return Objects.equals(source, other.source);
    }

    /** Returns whether a title is one that solvers give to this model: its name, its objective's or its file's. */
    boolean isKnownAs(String title) {
        String fileName = file().map(path -> String.valueOf(path.getFileName())).orElse("");
        return title.equals(name)
                || (!freeRows.isEmpty() && title.equals(freeRows.get(0).name().toString()))
                || (!fileName.isEmpty() && (title.endsWith(fileName) || fileName.startsWith(title + ".")));
    }

    NameIndex names(Axis axis) {
        return bounds(axis).names;
    }

    private NamesAndBounds bounds(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    @Override
    public String toString() {
        return "Model[" + name().orElse("unnamed") + ", " + size(Axis.COLUMN) + " columns, " + size(Axis.ROW) + " rows"
                + (coefficients == null ? "" : ", " + coefficients.start(size(Axis.COLUMN)) + " nonzeros") + "]";
    }

    /** How a row's value relates to its right-hand side, before any range. */
    public enum RowKind {
        /** At most. */
        LESS,
        /** At least. */
        GREATER,
        /** Equal. */
        EQUAL
    }

    /**
     * A row that bounds nothing, such as the objective.
     *
     * @param name its name
     * @param rowsBefore how many of the model's rows come before it in the file
     */
    public record FreeRow(Text name, int rowsBefore) {}

    /**
     * Makes one {@link Model}, on one thread. Columns, and rows, are numbered from 0 in the order they are added. Any
     * bound from 1e20 up is infinite.
     *
     * <p>A program needs {@link #column}, {@link #row} and perhaps the coefficients. The methods that take a {@link
     * Text} follow what files say, for a model's reader.
     */
    public static final class Builder extends ModelBuilder {
        private Builder() {}
    }
}
