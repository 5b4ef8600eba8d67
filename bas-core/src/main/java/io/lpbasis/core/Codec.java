package io.lpbasis.core;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A format for bases. Implement this, or more simply {@link SimpleCodec}, to add a text format. For a binary one,
 * implement {@link BinaryCodec}.
 *
 * <pre>{@code
 * class Pairs implements SimpleCodec {
 *     public Match recognise(Iterable<Line> lines) {
 *         return lines.iterator().next().is(0, "PAIRS") ? Match.YES : Match.NO;
 *     }
 *
 *     public void read(TextInput in, Draft basis) throws IOException {
 *         for (Line line : in.linesBetween("PAIRS", "END")) {
 *             if (line.size() != 3) throw in.fail(line, 0, "write an axis, a name and a status");
 *             basis.add(in.parse(Axis.class, line, 0), line.word(1), in.parse(Status.class, line, 2), line.number(), 1);
 *         }
 *     }
 *
 *     public void write(Basis basis, TextOutput out) throws IOException {
 *         out.write("PAIRS\n");
 *         for (Axis axis : Axis.values()) {
 *             for (var entry : basis.statuses(axis).entrySet()) {
 *                 out.write(axis + " " + entry.getKey() + " " + entry.getValue() + "\n");
 *             }
 *         }
 *         out.write("END\n");
 *     }
 * }
 *
 * Bas bas = Bas.load().withCodec(new Pairs());
 * Basis basis = bas.read(Input.ofString("PAIRS\ncolumn x upper\nEND\n", "typed"));
 * System.out.println(basis.columns()); // {x=upper}
 * }</pre>
 *
 * <p>All threads share one instance, so a codec must keep no state. Every codec is created at start-up, so it should
 * load nothing large until it reads or writes.
 *
 * <p>The command line accepts a codec as a source file. In a jar, the class must be public and have a public
 * constructor with no arguments. Name it in {@code META-INF/services/io.lpbasis.core.Codec} and, in a module, in a
 * {@code provides} clause.
 */
public interface Codec {
    /**
     * How sure a codec is that a file is in its format.
     *
     * <p>A plug-in that answers {@link #YES} reads the file. A plug-in that answers {@link #MAYBE} reads a file that
     * has its extension. The exception is when a built-in codec answers {@code YES}, and either has that extension too
     * or reads the start of the file without an error.
     */
    enum Match {
        /** The file is not in this format. */
        NO,
        /** The file could be in this format. */
        MAYBE,
        /** The file has something that only this format has, such as its first keyword. */
        YES
    }

    /** Returns the name that selects this format. It may have lower-case letters, digits, {@code _} and {@code -}. */
    String name();

    /**
     * Returns other names that select this format, in lower case. They never hide another codec's {@link #name}. The
     * default is none.
     */
    default List<String> otherNames() {
        return List.of();
    }

    /** Returns a few words that describe the format, for the list that {@code bas formats} prints. */
    String description();

    /** Returns the file extensions, in lower case and without the dot. New files get the first one. */
    List<String> extensions();

    /**
     * Returns how sure this codec is that a file is in its format. It is asked about every input, so read no more lines
     * than you need.
     *
     * @param lines the first lines of the file, without the blank ones. There is at least one
     */
    Match recognise(Iterable<Line> lines);

    /**
     * Returns an error message if this codec knows the file, but cannot read a basis from it. The message says what the
     * file is and, after a semicolon, what to do. The user sees it unless another codec is sure of the file. The
     * default is none.
     *
     * @param lines as for {@link #recognise}
     */
    default Optional<String> refusal(Iterable<Line> lines) {
        return Optional.empty();
    }

    /**
     * Works as {@link #refusal}, for a file that is not text. The default is none.
     *
     * @param start the first bytes of the file, one to a character
     */
    default Optional<String> refusalOfBinary(String start) {
        return Optional.empty();
    }

    /** Returns whether a file is a model that no {@link ModelReader} reads. bas never overwrites it. The default is false. */
    default boolean isUnreadModel(Iterable<Line> lines) {
        return false;
    }

    /**
     * Reads a file, and adds its entries to the draft.
     *
     * @param in the text, which also takes the errors and warnings
     */
    void read(TextInput in, Draft basis) throws IOException;

    /**
     * Writes a basis. Report errors before you write much, so that a failure leaves nothing on a stream.
     *
     * @param basis a basis that holds only what the {@link #features} allow, in this format's {@link #rowSides} unless
     *     it holds {@link Feature#PATCHES}. Unless the format is a {@link Feature#DOCUMENT}, no name is empty or has a
     *     control character
     * @param out takes the text, and the errors and warnings
     */
    void write(Basis basis, TextOutput out) throws IOException;

    /** Returns whether the format can be written. If not, {@link #write} is never called. The default is true. */
    default boolean canWrite() {
        return true;
    }

    /**
     * Returns whether a file has an <em>end mark</em>: a last line, a count or anything else that shows it to be
     * complete. If so, the contract checks that a truncated file is refused. The default is true.
     */
    default boolean hasEndMark() {
        return true;
    }

    /**
     * Returns what the format can hold, besides names and the statuses basic, lower, upper and free. The default is
     * nothing.
     */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Returns what lower and upper mean for a row in this format. The default is {@link RowSides#ACTIVITY}. */
    default RowSides rowSides() {
        return RowSides.ACTIVITY;
    }

    /**
     * Returns the name of the format that this is a dialect of, such as {@code "bas"}. The default is none.
     *
     * <p>A dialect is only asked to {@link #recognise} files of that parent format. A basis that it reads has its name
     * as the {@link Basis#dialect}, and is written in it again when the user asks for the parent format.
     */
    default Optional<String> dialectOf() {
        return Optional.empty();
    }

    /**
     * Describes how the format's solver sees a model, such as the names that it changes. By default, the {@link
     * #respellings} become aliases.
     */
    default void view(SolverView view) {
        view.model().ifPresent(model -> {
            for (Axis axis : Axis.values()) {
                for (int index = 0; index < model.size(axis); index++) {
                    for (String name : respellings(model, axis, index)) {
                        view.alias(axis, index, name);
                    }
                }
            }
        });
    }

    /**
     * Returns the other names under which this format's solver may have saved a row or column of a model.
     *
     * @deprecated It serves reading alone. Override {@link #view}.
     */
    @Deprecated
    default List<String> respellings(Model model, Axis axis, int index) {
        return List.of();
    }

    /**
     * Returns a warning if a basis in this format may mean something else for this model than bas assumes. It is called
     * when a basis is written with a model and, for a dialect, also when one is applied to a model. The default is
     * none.
     */
    default Optional<String> doubt(Basis basis, Model model) {
        return Optional.empty();
    }

    /**
     * For a dialect, returns whether its solver would misread this basis if it were written in the parent format. The
     * user then gets a warning. The default is false.
     */
    default boolean misreadsParent(Basis basis) {
        return false;
    }

    /**
     * Migrates a basis that was stored before bas knew this dialect, or while bas misread it. The default migrates
     * nothing.
     *
     * @param basis one that has no dialect, or has this dialect and other {@link #rowSides}
     * @return the basis as this dialect reads it today, or empty if nothing shows that it came from this solver
     */
    default Optional<Basis> adopt(Basis basis) {
        return Optional.empty();
    }

    /**
     * Returns whether a comment is one that the solver writes by itself, such as a declaration of the encoding. Such a
     * comment is dropped without a warning. The default is false.
     */
    default boolean isMark(String comment) {
        return false;
    }

    /** Returns a schema of the format, for editors and validators. The default is none. */
    default Optional<String> schema() {
        return Optional.empty();
    }
}
