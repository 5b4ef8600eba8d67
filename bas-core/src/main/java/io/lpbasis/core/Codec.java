package io.lpbasis.core;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A format for bases: the SPI.
 *
 * <p>Start from {@link SimpleCodec}, which leaves three methods: {@link #recognise}, {@link #read} and {@link #write}. One
 * instance serves every thread, so it keeps no state. All codecs are made at start-up, so it should load nothing heavy
 * until it reads or writes.
 *
 * <p>The command line takes a codec's source file as it is, and a program passes an instance to {@link Bas#withCodec}.
 * In a jar, the class is public, has a public constructor of no arguments, and is named in {@code
 * META-INF/services/io.lpbasis.core.Codec} and, if it is in a module, in a {@code provides} clause.
 */
public interface Codec {
    /**
     * How sure a codec is that a file is in its format. A plug-in that is sure comes first. One that says {@link
     * #MAYBE} reads a file that has its extension, unless a built-in codec is sure of it, and either has that
     * extension too or can read how the file starts.
     */
    enum Match {
        /** It is not. */
        NO,
        /** It could be. */
        MAYBE,
        /** It has the format's marks. */
        YES
    }

    /** Returns the name by which users ask for the format: lower-case letters, digits, {@code _} and {@code -}. */
    String name();

    /** Returns other names by which users may ask for the format, in lower case. Any codec's own name comes first. */
    default List<String> otherNames() {
        return List.of();
    }

    /** Returns a few words for a list of formats. */
    String description();

    /** Returns the extensions, in lower case and without the dot. The first names new files. */
    List<String> extensions();

    /**
     * Looks at the first lines of a file, less the blank ones; there is at least one. Take no more of them than you
     * need.
     */
    Match recognise(Iterable<Line> lines);

    /**
     * Returns the error for a file that this codec knows to hold no basis that it can read: what the file is and,
     * after a semicolon, what to do. The codec then does not get the file. The user gets the error, unless another
     * codec is sure of the file.
     */
    default Optional<String> refusal(Iterable<Line> lines) {
        return Optional.empty();
    }

    /** Reads a file into a draft, and reports to the input what is wrong with it. */
    void read(TextInput in, Draft basis) throws IOException;

    /**
     * Writes a basis that has been fitted to the {@link #features} and {@link #rowSides}. Unless the format is a {@link
     * Feature#DOCUMENT}, no name in it is empty or has a control character.
     *
     * <p>Report errors and warnings before writing much, so that a failure leaves nothing on a stream.
     */
    void write(Basis basis, TextOutput out) throws IOException;

    /** Returns false for a format that is only read. Its {@link #write} is never called, and may throw. */
    default boolean canWrite() {
        return true;
    }

    /** Returns false for a format in which nothing shows that a file is whole, so that a cut one may be read. */
    default boolean hasEndMark() {
        return true;
    }

    /** Returns what the format holds and needs, beyond names and the statuses basic, lower, upper and free. */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Returns what lower and upper mean for a row in this format. */
    default RowSides rowSides() {
        return RowSides.ACTIVITY;
    }

    /**
     * Returns the format of which this is a dialect. A dialect is asked to {@link #recognise} only files of that
     * format; a basis that it reads has it as its {@link Basis#dialect}, and goes back to it when that format is asked
     * for.
     */
    default Optional<String> dialectOf() {
        return Optional.empty();
    }

    /** States how the format's solver sees a model. Unless overridden, the {@link #respellings} are its aliases. */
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

    /** Returns a warning if it is not certain what a basis in this format means for a model. */
    default Optional<String> doubt(Basis basis, Model model) {
        return Optional.empty();
    }

    /** Returns whether this dialect's solver would get a basis wrong from the syntax of the format that it is of. */
    default boolean misreadsParent(Basis basis) {
        return false;
    }

    /**
     * Returns a basis with no dialect as one of this dialect, if it bears its mark. Such a one was stored while the
     * dialect was unknown, and its file was taken for the plain format. It is also asked of a basis that has this
     * dialect and other {@link #rowSides}, which was stored while the dialect was misread.
     */
    default Optional<Basis> adopt(Basis basis) {
        return Optional.empty();
    }

    /** Returns whether the format's solver writes a comment unasked, so that to drop it loses nothing. */
    default boolean isMark(String comment) {
        return false;
    }

    /** Returns a schema of the format, for editors and validators. */
    default Optional<String> schema() {
        return Optional.empty();
    }
}
