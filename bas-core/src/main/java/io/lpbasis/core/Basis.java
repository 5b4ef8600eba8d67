package io.lpbasis.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The status of the columns and rows of an LP, with whatever else its file said. Immutable.
 *
 * <p>A <em>patch</em> lists only differences from the standard basis, in which every row is basic and every column is
 * at its lower bound. A <em>complete</em> basis lists everything. {@link Bas#apply} and {@link #patch} go between them.
 *
 * <p>Two bases are equal when they hold the same things in the same order. {@link Bas#compare} goes by meaning.
 */
@SuppressWarnings("exports") // JSpecify is optional, so it is not required transitively
public final class Basis {
    private static final String NEEDS_MODULE = "a Jackson mapper needs a module for a Basis; add "
            + "io.lpbasis.json.BasisModule from io.lpbasis:bas-json, or for Jackson 2 "
            + "io.lpbasis.jackson2.BasisModule from io.lpbasis:bas-jackson2";

    private final @Nullable String name;
    private final OptionalLong iterations;
    private final OptionalInt rowCount;
    private final OptionalInt columnCount;
    private final @Nullable String dialect;
    private final RowSides rowSides;
    private final boolean complete;
    private final List<String> comments;
    private final Statuses columns;
    private final Statuses rows;

    /** Where the basis was read, so that later diagnostics can point into the file. */
    final BasisOrigin origin;

    /** The format that it was read in, unless that is a dialect, for as long as its names are the solver's. */
    final @Nullable String source;

    private Basis(Builder builder) {
        name = builder.name;
        iterations = builder.iterations;
        rowCount = builder.rowCount;
        columnCount = builder.columnCount;
        dialect = builder.dialect;
        rowSides = builder.rowSides;
        complete = builder.complete;
        comments = List.copyOf(builder.comments);
        columns = new Statuses(builder.columns.compacted());
        rows = new Statuses(builder.rows.compacted());
        origin = builder.origin;
        source = builder.source;
    }

    /** A Jackson mapper that lacks our module would write a basis as a bean, and so lose it. */
    @JsonValue
    @SuppressWarnings("UnusedMethod")
    private Object refusePlainWriting() {
        throw new UnsupportedOperationException(NEEDS_MODULE);
    }

    @JsonCreator
    @SuppressWarnings("unused")
    private static Basis refusePlainReading(Object document) {
        throw new UnsupportedOperationException(NEEDS_MODULE);
    }

    /** Starts from the standard basis: an empty patch with {@link RowSides#ACTIVITY}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from this basis, to make an edited copy. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the title, which is usually the model's name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the number of iterations that the solver reported. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** Returns the number of rows or columns that the file says its model has. */
    public OptionalInt statedCount(Axis axis) {
        return axis == Axis.ROW ? rowCount : columnCount;
    }

    /** Returns the name of the dialect that the basis came from. */
    public Optional<String> dialect() {
        return Optional.ofNullable(dialect);
    }

    /** Returns what lower and upper mean for the rows. */
    public RowSides rowSides() {
        return rowSides;
    }

    /** Returns whether every row and column is listed. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the comment lines, without their marks. */
    public List<String> comments() {
        return comments;
    }

    /** Returns the listed columns. */
    public Statuses columns() {
        return columns;
    }

    /** Returns the listed rows. */
    public Statuses rows() {
        return rows;
    }

    /** Returns the listed columns or rows. */
    public Statuses statuses(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /**
     * Returns the status of any name: the one that is listed, or else the standard one. A patch cannot tell a free
     * column from one at its lower bound, nor know which names the model has.
     */
    public Status statusOf(Axis axis, String name) {
        return requireNonNullElse(statuses(axis).get(name), axis.standardStatus());
    }

    /** Returns the number of basic columns less the number of nonbasic rows, which is 0 in an LP basis. */
    public int surplus() {
        return columns.count(Status.BASIC) - (rows.size() - rows.count(Status.BASIC));
    }

    /**
     * Returns the smallest patch: this basis without its basic rows and its columns at the lower bound. Free columns
     * go too, since a column with no bound has nowhere else to be.
     */
    public Basis patch() {
        StatusTable keptColumns = columns.table.filter(i -> !isStandard(Axis.COLUMN, columns.statusAt(i)));
        StatusTable keptRows = rows.table.filter(i -> !isStandard(Axis.ROW, rows.statusAt(i)));
        return toBuilder().complete(false).tables(keptColumns, keptRows).build();
    }

    static boolean isStandard(Axis axis, Status status) {
        return status == axis.standardStatus() || (axis == Axis.COLUMN && status == Status.FREE);
    }

    private List<@Nullable Object> header() {
        return Arrays.asList(name, iterations, rowCount, columnCount, dialect, rowSides, complete, comments);
    }

    /**
     * Returns whether the other is a basis with the same header, comments, entries and values. Order counts: two bases
     * that list the same entries in another order are not equal. To compare by meaning, use {@link Bas#compare}.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis that
                && header().equals(that.header())
                && columns.isIdenticalTo(that.columns)
                && rows.isIdenticalTo(that.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(header(), columns, rows);
    }

    /**
     * Returns all that {@link #equals} compares, for a log or a failed assertion. Of many entries it shows the first,
     * and a hash code of the rest.
     */
    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ", "Basis[", "]");
        name().ifPresent(title -> parts.add("name=" + title));
        iterations.ifPresent(count -> parts.add("iterations=" + count));
        rowCount.ifPresent(count -> parts.add("rowCount=" + count));
        columnCount.ifPresent(count -> parts.add("columnCount=" + count));
        dialect().ifPresent(solver -> parts.add("dialect=" + solver));
        parts.add("rowSides=" + rowSides).add(complete ? "complete" : "patch");
        if (!comments.isEmpty()) {
            parts.add("comments="
                    + comments.stream().map(text -> "'" + text + "'").toList());
        }
        return Text.printable(parts.add("columns=" + columns.describe())
                .add("rows=" + rows.describe())
                .toString());
    }

    /** Makes a {@link Basis}. It can go on being used after {@link #build}, but by one thread only. */
    public static final class Builder {
        private @Nullable String name;
        private OptionalLong iterations = OptionalLong.empty();
        private OptionalInt rowCount = OptionalInt.empty();
        private OptionalInt columnCount = OptionalInt.empty();
        private @Nullable String dialect;
        private RowSides rowSides = RowSides.ACTIVITY;
        private boolean complete;
        private List<String> comments = List.of();
        private StatusTable columns = new StatusTable();
        private StatusTable rows = new StatusTable();
        private BasisOrigin origin = BasisOrigin.NONE;
        private @Nullable String source;

        /** Whether a basis holds the tables too, so that they must be copied before a change. */
        private boolean shared;

        private Builder() {}

        private Builder(Basis basis) {
            name = basis.name;
            iterations = basis.iterations;
            rowCount = basis.rowCount;
            columnCount = basis.columnCount;
            dialect = basis.dialect;
            rowSides = basis.rowSides;
            complete = basis.complete;
            comments = basis.comments;
            origin = basis.origin;
            source = basis.source;
            tables(basis.columns.table, basis.rows.table);
        }

        /** Sets the title, or with null removes it. */
        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        /** Sets the number of iterations, which must not be negative. */
        public Builder iterations(long iterations) {
            this.iterations = OptionalLong.of(notNegative(iterations));
            return this;
        }

        /** Sets the number of rows or columns that the model has, which must not be negative. */
        public Builder statedCount(Axis axis, int count) {
            OptionalInt stated = OptionalInt.of((int) notNegative(count));
            rowCount = axis == Axis.ROW ? stated : rowCount;
            columnCount = axis == Axis.COLUMN ? stated : columnCount;
            return this;
        }

        private static long notNegative(long count) {
            if (count < 0) {
                throw new IllegalArgumentException("a count cannot be negative: " + count);
            }
            return count;
        }

        /** Sets the dialect, or with null removes it. */
        public Builder dialect(@Nullable String dialect) {
            this.dialect = dialect;
            return this;
        }

        /** Says what lower and upper mean for the rows. {@link Bas#convertRowSides} converts them. */
        public Builder rowSides(RowSides rowSides) {
            this.rowSides = requireNonNull(rowSides);
            return this;
        }

        /** Says whether every row and column is listed. */
        public Builder complete(boolean complete) {
            this.complete = complete;
            return this;
        }

        /** Replaces the comment lines. */
        public Builder comments(List<String> comments) {
            this.comments = List.copyOf(comments);
            return this;
        }

        /** Sets a column's status. A new name goes last; a known one keeps its place and its value. */
        public Builder column(String name, Status status) {
            return put(Axis.COLUMN, name, status);
        }

        /** Sets a row's status. A new name goes last; a known one keeps its place and its value. */
        public Builder row(String name, Status status) {
            return put(Axis.ROW, name, status);
        }

        private Builder put(Axis axis, String name, Status status) {
            StatusTable table = writable(axis);
            table.setStatus(table.add(Text.of(name)), status);
            return this;
        }

        /**
         * Gives a column or row a number.
         *
         * @throws IllegalArgumentException if the name has no status yet, or the number is not finite
         */
        public Builder value(Axis axis, String name, double value) {
            StatusTable table = writable(axis);
            int index = table.indexOf(Text.of(name));
            if (index < 0 || !Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        axis + " " + Text.quote(name) + " needs a status first, and then a finite value");
            }
            table.setValue(index, value);
            return this;
        }

        /** Removes a column or row, if it is listed. In a patch that gives it the standard status. */
        public Builder remove(Axis axis, String name) {
            StatusTable table = writable(axis);
            int index = table.indexOf(Text.of(name));
            if (index >= 0) {
                table.remove(index);
            }
            return this;
        }

        /** Returns the basis. */
        public Basis build() {
            shared = true;
            return new Basis(this);
        }

        Builder tables(StatusTable columns, StatusTable rows) {
            this.columns = columns;
            this.rows = rows;
            shared = true;
            return this;
        }

        Builder source(@Nullable String source) {
            this.source = source;
            return this;
        }

        Builder origin(BasisOrigin origin) {
            this.origin = origin;
            return this;
        }

        private StatusTable writable(Axis axis) {
            if (shared) {
                columns = columns.filter(index -> true);
                rows = rows.filter(index -> true);
                shared = false;
            }
            return axis == Axis.ROW ? rows : columns;
        }
    }
}
