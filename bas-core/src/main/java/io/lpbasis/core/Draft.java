package io.lpbasis.core;

import static io.lpbasis.core.internal.diagnostics.DiagnosticCollector.limitMessage;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import io.lpbasis.core.internal.formats.FileContent;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import io.lpbasis.core.internal.storage.Provenance;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The basis that a {@link Codec} fills in while it reads a file.
 *
 * <pre>{@code
 * Basis basis = Draft.collect(Limits.DEFAULT, draft -> {
 *     draft.header().name("plan");
 *     int index = draft.add(Axis.COLUMN, Text.of("x"), Status.BASIC, 2, 5); // at line 2, column 5
 *     draft.setValue(Axis.COLUMN, index, 1.5);
 *     draft.add(Axis.ROW, Text.of("limit"), Status.UPPER, 2, 15);
 * });
 * System.out.println(basis.rows()); // {limit=upper}
 * }</pre>
 *
 * <p>A draft enforces the {@link Limits} and reports a name that is given twice. It remembers the line and column of
 * each entry, so that a later message can point there. Both count from 1, and 0 means unknown.
 */
public final class Draft {
    /** What a comment costs in memory, however short. */
    private static final int SHORTEST_COMMENT = 16;

    private final FileContent content;
    private final DiagnosticCollector problems;
    private final Limits limits;
    private final Runnable madeProgress;
    private @Nullable Values values;
    private long commentBytes;

    /** How the solver sees the model, which is worked out only if it is asked for. */
    private final @Nullable Supplier<DeclaredView> view;

    Draft(
            FileContent content,
            DiagnosticCollector problems,
            Runnable madeProgress,
            @Nullable Supplier<DeclaredView> view) {
        this.content = content;
        this.view = view;
        this.problems = problems;
        limits = problems.reporting.limits();
        this.madeProgress = madeProgress;
    }

    /**
     * Builds a basis from something that has no {@link TextInput}, such as a field in a larger document.
     *
     * @param reader fills in the draft
     * @throws BasisException if the reader reported an error
     */
    public static Basis collect(Limits limits, Consumer<Draft> reader) {
        DiagnosticCollector problems = new DiagnosticCollector(BasisOrigin.NONE, ReportingSettings.within(limits));
        FileContent content = new FileContent(new Provenance(BasisOrigin.NONE));
        reader.accept(new Draft(content, problems, () -> {}, null));
        problems.finish();
        return content.build();
    }

    /**
     * Returns the builder for the title, counts, dialect, row sides and completeness. Add entries to the draft, not to
     * this.
     */
    public Basis.Builder header() {
        return content.header;
    }

    /** Adds a comment line, without the character that starts it. */
    public void comment(String comment, int line) {
        commentBytes += Math.max(comment.length(), SHORTEST_COMMENT);
        if (commentBytes > limits.commentBytes()) {
            throw problems.fail(line, 1, limitMessage("the comments pass", limits.commentBytes(), "bytes"));
        }
        content.comments.add(comment);
        madeProgress.run();
    }

    /** Returns the comments that have been added. The codec may change the list. */
    public List<String> comments() {
        return content.comments;
    }

    /**
     * Adds a column or row. If its name has been added before, this reports an error.
     *
     * @return its index on its axis, or -1 for a repeated name
     */
    public int add(Axis axis, Text name, Status status, int line, int column) {
        int index = tryAdd(axis, name, status, line, column);
        if (index < 0) {
            int first = lineAt(axis, indexOf(axis, name));
            String where = first > 0 ? ", first on line " + first : "";
            error(line, column, axis + " " + name.quoted() + " is given twice" + where + "; keep one");
        }
        return index;
    }

    /**
     * Works as {@link #add}, but does not report a repeated name.
     *
     * @return its index on its axis, or -1 for a repeated name
     */
    public int tryAdd(Axis axis, Text name, Status status, int line, int column) {
        AxisStorage table = content.table(axis);
        int index = table.add(name);
        problems.admit(name, content.size(), line, column);
        if (table.hasStatus(index)) {
            return -1;
        }
        table.setStatus(index, status);
        table.setPlace(index, line, column);
        madeProgress.run();
        return index;
    }

    /**
     * Adds the entries, values, comments and header of a basis. This is for a codec whose parser returns a whole {@link
     * Basis}. Messages about these entries have no line.
     *
     * <p>A part of the header that has the default of {@link Basis#builder} does not replace the draft's, such as the
     * codec's {@link Codec#rowSides}.
     */
    public void addAll(Basis basis) {
        Basis.Builder header = content.header;
        basis.name().ifPresent(header::name);
        basis.iterations().ifPresent(header::iterations);
        basis.dialect().ifPresent(header::dialect);
        basis.encoding().ifPresent(header::encoding);
        if (basis.rowSides() != RowSides.ACTIVITY) {
            header.rowSides(basis.rowSides());
        }
        if (basis.isComplete()) {
            header.complete(true);
        }
        basis.comments().forEach(comment -> comment(comment, 0));
        for (Axis axis : Axis.values()) {
            basis.statedCount(axis).ifPresent(count -> header.statedCount(axis, count));
            AxisStorage entries = basis.statuses(axis).table;
            for (int i = 0; i < entries.size(); i++) {
                int index = add(axis, entries.names.get(i), entries.status(i), 0, 0);
                if (index >= 0) {
                    content.table(axis).setValue(index, entries.value(i));
                }
            }
        }
    }

    /**
     * Returns the model's names as the solver has them, in the solver's order. This is for a file that has only
     * indexes.
     *
     * @throws BasisException if the user gave no model
     */
    public List<Text> solversNames(Axis axis) {
        return requireNonNull(view, "an embedded basis has no model")
                .get()
                .on(axis)
                .solverNames();
    }

    /** Returns the index of a name, or -1 if it has not been added. */
    public int indexOf(Axis axis, Text name) {
        return content.table(axis).indexOf(name);
    }

    /** Returns the status of an entry. */
    public Status statusAt(Axis axis, int index) {
        return content.table(axis).status(index);
    }

    /** Changes the status of an entry that has been added. */
    public void setStatus(Axis axis, int index, Status status) {
        content.table(axis)
                .setStatus(Objects.checkIndex(index, content.table(axis).size()), status);
    }

    /** Returns the line on which an entry was read. */
    public int lineAt(Axis axis, int index) {
        return content.table(axis).line(index);
    }

    /** Returns the value of an entry, or NaN if it has none. */
    public double valueAt(Axis axis, int index) {
        return content.table(axis).value(index);
    }

    /**
     * Sets the value of an entry. NaN removes it.
     *
     * @throws IllegalArgumentException if the value is infinite
     */
    public void setValue(Axis axis, int index, double value) {
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("a value must be finite");
        }
        content.table(axis).setValue(index, value);
        madeProgress.run();
    }

    /**
     * Records that the file holds something which the basis does not keep. bas then refuses to overwrite this file with
     * the basis. You need not call this for {@link #values}, or in a format that is only read.
     *
     * @param what a noun for the message, such as "dual values"
     */
    public void skip(String what) {
        skipIf(what, text -> true);
    }

    /**
     * Works as {@link #skip}, for something that takes another pass over a text file to find.
     *
     * @param isIn gets the file's text anew, and only if the file is about to be replaced
     */
    public void skipIf(String what, Predicate<Reader> isIn) {
        problems.origin.skip(what, isIn);
    }

    /** Returns the limits, for a codec that has no {@link TextInput} to ask. */
    public Limits limits() {
        return limits;
    }

    /** Reports an error, as {@link TextInput#error(int, int, String)} does. */
    public void error(int line, int column, String message) {
        problems.error(line, column, message);
    }

    /** Reports an error, and returns an exception for you to throw. */
    public BasisException fail(int line, int column, String message) {
        return problems.fail(line, column, message);
    }

    /**
     * Returns the place for the numbers of a solution file. If the file has no statuses, bas makes a basis from them.
     */
    public Values values() {
        if (values == null) {
            values = new Values(content.values(), problems, madeProgress);
        }
        return values;
    }

    /** Returns an empty draft that reports to the same input. Use it for values that come before their statuses. */
    public Draft scratch() {
        return new Draft(new FileContent(new Provenance(problems.origin)), problems, madeProgress, view);
    }

    /**
     * Copies the values of a {@link #scratch} draft to the entries of the same names. A value with no such entry is an
     * error.
     */
    public void takeValues(Draft scratch) {
        for (Axis axis : Axis.values()) {
            AxisStorage numbers = scratch.content.table(axis);
            for (int i = 0; i < numbers.size(); i++) {
                Text name = numbers.names.get(i);
                int index = indexOf(axis, name);
                if (index >= 0) {
                    content.table(axis).setValue(index, numbers.value(i));
                } else {
                    problems.error(numbers, i, axis + " " + name.quoted() + " has a value but no status; give it one");
                }
            }
        }
    }
}
