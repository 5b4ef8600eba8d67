package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.lpbasis.core.internal.TextDecoder;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.storage.StandardBasis;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The status of each column and row of an LP, and whatever else its file said, such as a title and comments.
 *
 * <pre>{@code
 * Basis basis = Basis.builder().column("x", Status.BASIC).row("limit", Status.UPPER).build();
 * System.out.println(basis.columns()); // {x=basic}
 * System.out.println(basis.statusOf(Axis.COLUMN, "y")); // lower
 *
 * Basis edited = basis.toBuilder().column("y", Status.UPPER).build();
 * System.out.println(edited.columns()); // {x=basic, y=upper}
 * }</pre>
 *
 * <p>In the <em>standard basis</em>, every row is basic and every column is at its lower bound. A <em>patch</em> lists
 * only what differs from that. A <em>complete</em> basis lists every column and row. {@link Bas#apply} makes a basis
 * complete, and {@link #patch} makes it a patch. A patch can have any other base too: {@link Bas#diff(Basis, Basis)}
 * makes one, and {@link Bas#patch(Basis, Basis...)} applies it.
 *
 * <p>A basis is immutable. Two are equal if they hold the same things in the same order; {@link Bas#compare} ignores
 * order.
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
    private final @Nullable Charset encoding;
    private final RowSides rowSides;
    private final boolean complete;
    private final List<String> comments;
    private final Statuses columns;
    private final Statuses rows;

    final Provenance provenance;

    private Basis(Builder builder) {
        name = builder.name;
        iterations = builder.iterations;
        rowCount = builder.rowCount;
        columnCount = builder.columnCount;
        dialect = builder.dialect;
        encoding = builder.encoding;
        rowSides = builder.rowSides;
        complete = builder.complete;
        comments = List.copyOf(builder.comments);
        columns = new Statuses(builder.columns.compacted());
        rows = new Statuses(builder.rows.compacted());
        provenance = builder.provenance;
    }

    /** Without our module, a Jackson mapper would treat a basis as a bean and write almost nothing. */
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

    /** Returns a builder for an empty patch with {@link RowSides#ACTIVITY}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with everything in this basis. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the title, which is usually the model's name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the number of iterations that the solver reported, if the file has it. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** Returns the number of rows or columns of the model, if the file states it. */
    public OptionalInt statedCount(Axis axis) {
        return axis == Axis.ROW ? rowCount : columnCount;
    }

    /** Returns the name of the solver's dialect that the basis was read in, such as {@code "clp"}. */
    public Optional<String> dialect() {
        return Optional.ofNullable(dialect);
    }

    /**
     * Returns the encoding in which a solver knows the names, if that matters: it is not UTF-8, and the basis has more
     * than ASCII. Without a model, a solver's format is written in it. It does not count for {@link #equals}.
     */
    public Optional<Charset> encoding() {
        return encoding == null || encoding.equals(UTF_8) || isAscii() ? Optional.empty() : Optional.of(encoding);
    }

    /** Returns whether the title, the comments and the names are all ASCII, so that the encoding does not matter. */
    public boolean isAscii() {
        return US_ASCII.newEncoder().canEncode(name + String.join("", comments)) && isAscii(columns) && isAscii(rows);
    }

    private static boolean isAscii(Statuses entries) {
        return entries.hasPlainNames() || entries.keySet().stream().allMatch(US_ASCII.newEncoder()::canEncode);
    }

    /** Returns what lower and upper mean for the rows. */
    public RowSides rowSides() {
        return rowSides;
    }

    /** Returns whether every row and column is listed. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the comment lines, without the character that starts them. */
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
     * Returns the status of a name. A name that is not listed has its {@link Axis#standardStatus}.
     *
     * <p>A patch does not know the model. So this also answers for a name that the model lacks, and answers {@link
     * Status#LOWER} for a free column that is not listed.
     */
    public Status statusOf(Axis axis, String name) {
        return requireNonNullElse(statuses(axis).get(name), axis.standardStatus());
    }

    /** Returns the number of basic columns minus the number of nonbasic rows. It is 0 in a valid LP basis. */
    public int surplus() {
        return columns.count(Status.BASIC) - (rows.size() - rows.count(Status.BASIC));
    }

    /**
     * Returns the smallest patch with the same meaning. It omits basic rows, columns at their lower bound, and free
     * columns, since a nonbasic column with no bounds is always free.
     */
    public Basis patch() {
        return toBuilder()
                .complete(false)
                .tables(
                        StandardBasis.changesIn(Axis.COLUMN, columns.table),
                        StandardBasis.changesIn(Axis.ROW, rows.table))
                .build();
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

    /** Builds a {@link Basis}. You can go on using it after {@link #build}. It is not thread-safe. */
    public static final class Builder {
        private @Nullable String name;
        private OptionalLong iterations = OptionalLong.empty();
        private OptionalInt rowCount = OptionalInt.empty();
        private OptionalInt columnCount = OptionalInt.empty();
        private @Nullable String dialect;
        private @Nullable Charset encoding;
        private RowSides rowSides = RowSides.ACTIVITY;
        private boolean complete;
        private List<String> comments = List.of();
        private AxisStorage columns = new AxisStorage();
        private AxisStorage rows = new AxisStorage();
        private Provenance provenance = new Provenance(BasisOrigin.NONE);

        /** Whether a basis holds the tables too, so that they must be copied before a change. */
        private boolean shared;

        private Builder() {}

        private Builder(Basis basis) {
            name = basis.name;
            iterations = basis.iterations;
            rowCount = basis.rowCount;
            columnCount = basis.columnCount;
            dialect = basis.dialect;
            encoding = basis.encoding;
            rowSides = basis.rowSides;
            complete = basis.complete;
            comments = basis.comments;
            provenance = basis.provenance;
            tables(basis.columns.table, basis.rows.table);
        }

        /** Sets the title. Null removes it. */
        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        /**
         * Sets the number of iterations.
         *
         * @throws IllegalArgumentException if it is negative
         */
        public Builder iterations(long iterations) {
            this.iterations = OptionalLong.of(notNegative(iterations));
            return this;
        }

        /**
         * Sets the number of rows or columns that the model has.
         *
         * @throws IllegalArgumentException if it is negative
         */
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

        /** Sets the dialect. Null removes it. */
        public Builder dialect(@Nullable String dialect) {
            this.dialect = dialect;
            return this;
        }

        /**
         * Sets the {@link Basis#encoding}. Null removes it.
         *
         * @throws IllegalArgumentException if no solver could read it, since it does not keep ASCII as it is
         */
        public Builder encoding(@Nullable Charset encoding) {
            if (encoding != null && !TextDecoder.suitsSolvers(encoding)) {
                throw new IllegalArgumentException("a solver's file cannot be in " + encoding);
            }
            this.encoding = encoding;
            return this;
        }

        /** Sets what lower and upper mean for the rows. It changes no status; {@link Bas#convertRowSides} does that. */
        public Builder rowSides(RowSides rowSides) {
            this.rowSides = requireNonNull(rowSides);
            return this;
        }

        /** Sets whether every row and column is listed. The default is false. */
        public Builder complete(boolean complete) {
            this.complete = complete;
            // Either way, the caller now speaks of a whole basis.
            provenance = provenance.asWholeBasis();
            return this;
        }

        /** Replaces the comment lines. */
        public Builder comments(List<String> comments) {
            this.comments = List.copyOf(comments);
            return this;
        }

        /** Sets a column's status. A new name is added at the end; an existing one keeps its place and its value. */
        public Builder column(String name, Status status) {
            return put(Axis.COLUMN, name, status);
        }

        /** Sets a row's status. A new name is added at the end; an existing one keeps its place and its value. */
        public Builder row(String name, Status status) {
            return put(Axis.ROW, name, status);
        }

        private Builder put(Axis axis, String name, Status status) {
            AxisStorage table = writable(axis);
            table.setStatus(table.add(Text.of(name)), status);
            return this;
        }

        /**
         * Sets the value of a column or row.
         *
         * @throws IllegalArgumentException if the name has no status yet, or the value is not finite
         */
        public Builder value(Axis axis, String name, double value) {
            AxisStorage table = writable(axis);
            int index = table.indexOf(Text.of(name));
            if (index < 0 || !Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        axis + " " + Text.quote(name) + " needs a status first, and then a finite value");
            }
            table.setValue(index, value);
            return this;
        }

        /** Removes a column or row, if it is listed. In a patch, it then has the standard status. */
        public Builder remove(Axis axis, String name) {
            AxisStorage table = writable(axis);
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

        Builder tables(AxisStorage columns, AxisStorage rows) {
            this.columns = columns;
            this.rows = rows;
            shared = true;
            return this;
        }

        Builder provenance(Provenance provenance) {
            this.provenance = provenance;
            return this;
        }

        private AxisStorage writable(Axis axis) {
            if (shared) {
                columns = columns.filter(index -> true);
                rows = rows.filter(index -> true);
                shared = false;
            }
            return axis == Axis.ROW ? rows : columns;
        }
    }
}
