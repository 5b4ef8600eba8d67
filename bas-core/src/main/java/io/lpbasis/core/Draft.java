package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A basis as a codec reads it. It enforces the {@link Limits}, reports a name that is given twice, and remembers where
 * each entry stood, so that a later diagnostic can point there.
 */
public final class Draft {
    /** What a comment costs in memory, however short. */
    private static final int SHORTEST_COMMENT = 16;

    private final Basis.Builder header = Basis.builder();
    private final StatusTable columns = new StatusTable();
    private final StatusTable rows = new StatusTable();
    private final List<String> comments = new ArrayList<>();
    private final DiagnosticCollector problems;
    private final Limits limits;
    private final @Nullable TextInput input;
    private @Nullable Values values;
    private long commentBytes;

    /** How the solver sees the model, which is worked out only if it is asked for. */
    private final @Nullable Supplier<SolverView> view;

    Draft(DiagnosticCollector problems, @Nullable TextInput input, @Nullable Supplier<SolverView> view) {
        this.view = view;
        this.problems = problems;
        limits = problems.reporting.limits();
        this.input = input;
    }

    /**
     * Reads a basis that is embedded in something else, and so has no {@link TextInput}.
     *
     * @throws BasisException if the reader reported an error
     */
    public static Basis collect(Limits limits, Consumer<Draft> reader) {
        DiagnosticCollector problems = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.within(limits));
        Draft draft = new Draft(problems, null, null);
        reader.accept(draft);
        problems.finish();
        return draft.build();
    }

    /** Returns the builder for the name, counts, dialect, row sides and completeness. Entries go to the draft. */
    public Basis.Builder header() {
        return header;
    }

    /** Adds a comment line, without its mark. */
    public void comment(String comment, int line) {
        commentBytes += Math.max(comment.length(), SHORTEST_COMMENT);
        if (commentBytes > limits.commentBytes()) {
            throw problems.fail(line, 1, TextInput.limitMessage("the comments pass", limits.commentBytes(), "bytes"));
        }
        comments.add(comment);
        madeProgress();
    }

    /** Returns the comments so far, which the codec may edit. */
    public List<String> comments() {
        return comments;
    }

    /** Adds an entry and returns its index; or, if the name is there already, reports that and returns -1. */
    public int add(Axis axis, Text name, Status status, int line, int column) {
        int index = tryAdd(axis, name, status, line, column);
        if (index < 0) {
            int first = lineAt(axis, indexOf(axis, name));
            String where = first > 0 ? ", first on line " + first : "";
            error(line, column, axis + " " + name.quoted() + " is given twice" + where + "; keep one");
        }
        return index;
    }

    /** Adds an entry and returns its index; or, if the name is there already, returns -1. */
    public int tryAdd(Axis axis, Text name, Status status, int line, int column) {
        StatusTable table = table(axis);
        int index = table.add(name);
        problems.admit(name, columns.size() + rows.size(), line, column);
        if (table.hasStatus(index)) {
            return -1;
        }
        table.setStatus(index, status);
        table.setPlace(index, line, column);
        madeProgress();
        return index;
    }

    /**
     * Adds all that a basis holds, for a codec whose parser makes a whole {@link Basis}: its entries with their values,
     * its comments and its header. Where the basis has the default of {@link Basis#builder}, the draft keeps what it
     * has, such as the codec's {@link Codec#rowSides}. Diagnostics about these entries have no line.
     */
    public void addAll(Basis basis) {
        basis.name().ifPresent(header::name);
        basis.iterations().ifPresent(header::iterations);
        basis.dialect().ifPresent(header::dialect);
        if (basis.rowSides() != RowSides.ACTIVITY) {
            header.rowSides(basis.rowSides());
        }
        if (basis.isComplete()) {
            header.complete(true);
        }
        basis.comments().forEach(comment -> comment(comment, 0));
        for (Axis axis : Axis.values()) {
            basis.statedCount(axis).ifPresent(count -> header.statedCount(axis, count));
            StatusTable entries = basis.statuses(axis).table;
            for (int i = 0; i < entries.size(); i++) {
                int index = add(axis, entries.names.get(i), entries.status(i), 0, 0);
                if (index >= 0) {
                    table(axis).setValue(index, entries.value(i));
                }
            }
        }
    }

    /**
     * Returns the model's names as the solver has them, in its order, for a file that gives only their indexes. It
     * fails as {@link TextInput#requireModel} does.
     */
    public List<Text> solversNames(Axis axis) {
        SolverViewAxis seen =
                requireNonNull(view, "an embedded basis has no model").get().on(axis);
        return IntStream.range(0, seen.names.size() + seen.added)
                .filter(index -> !seen.omitted.get(index))
                .mapToObj(seen::solverName)
                .toList();
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Axis axis, Text name) {
        return table(axis).indexOf(name);
    }

    /** Returns the status of an entry. */
    public Status statusAt(Axis axis, int index) {
        return table(axis).status(index);
    }

    /** Changes the status of an entry, for a format in which a later line says more of it. */
    public void setStatus(Axis axis, int index, Status status) {
        table(axis).setStatus(Objects.checkIndex(index, table(axis).size()), status);
    }

    /** Returns the line on which an entry stood. */
    public int lineAt(Axis axis, int index) {
        return table(axis).line(index);
    }

    /** Returns the number of an entry, or NaN if it has none. */
    public double valueAt(Axis axis, int index) {
        return table(axis).value(index);
    }

    /** Gives an entry a number, which must not be infinite; NaN stands for none. */
    public void setValue(Axis axis, int index, double value) {
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("a value must be finite");
        }
        table(axis).setValue(index, value);
        madeProgress();
    }

    /**
     * Says that the file holds something which the basis does not keep, so that no write replaces this file with the
     * basis. That goes without saying for {@link #values}, and for a format that is only read.
     *
     * @param what a noun for the message, such as "dual values"
     */
    public void skip(String what) {
        problems.origin.skip(what);
    }

    /** Reports an error, as {@link TextInput#error(int, int, String)} does. */
    public void error(int line, int column, String message) {
        problems.error(line, column, message);
    }

    /** Reports an error, and returns the exception that ends the read. */
    public BasisException fail(int line, int column, String message) {
        return problems.fail(line, column, message);
    }

    /** Returns where the numbers of a solution file go, for a basis to be made of them if it has none. */
    public Values values() {
        if (values == null) {
            values = new Values(this, problems);
        }
        return values;
    }

    boolean holdsValues() {
        return values != null
                && values.table(Axis.COLUMN).size() + values.table(Axis.ROW).size() > 0;
    }

    boolean holdsOnlyValues() {
        return values != null && values.fileDescription().isPresent();
    }

    /** Returns an empty draft that reports to the same place, to hold entries that come before their time. */
    public Draft scratch() {
        return new Draft(problems, input, view);
    }

    /** Moves the numbers of a {@link #scratch} draft to the entries of the same names, and reports the rest. */
    public void takeValues(Draft scratch) {
        for (Axis axis : Axis.values()) {
            StatusTable numbers = scratch.table(axis);
            for (int i = 0; i < numbers.size(); i++) {
                Text name = numbers.names.get(i);
                int index = indexOf(axis, name);
                if (index >= 0) {
                    table(axis).setValue(index, numbers.value(i));
                } else {
                    problems.error(numbers, i, axis + " " + name.quoted() + " has a value but no status; give it one");
                }
            }
        }
    }

    void reverseRows() {
        for (int i = 0; i < rows.size(); i++) {
            rows.setStatus(i, rows.status(i).opposite());
        }
    }

    Basis build() {
        return header.comments(comments)
                .tables(columns, rows)
                .origin(problems.origin)
                .build();
    }

    private StatusTable table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    void madeProgress() {
        if (input != null) {
            input.madeProgress();
        }
    }
}
