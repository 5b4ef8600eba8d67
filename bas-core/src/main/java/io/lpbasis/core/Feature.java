package io.lpbasis.core;

/**
 * Something that a format can hold, or that it needs. A codec is never given what its format cannot hold. bas drops
 * that with a warning, or fails if the basis would change its meaning.
 */
public enum Feature {
    /** The format holds the basis's title. */
    NAME,
    /** The format holds the number of iterations. */
    ITERATIONS,
    /** The format holds the numbers of rows and columns in the model. */
    COUNTS,
    /** The format holds comments. Each one that the codec gets is a single line. */
    COMMENTS,
    /** The format holds a value for a column. */
    COLUMN_VALUES,
    /** The format holds a value for a row. */
    ROW_VALUES,
    /** The format holds {@link Status#SUPERBASIC}. */
    SUPERBASIC,
    /** The format holds more basic columns than nonbasic rows, as the basis of a quadratic program has. */
    UNPAIRED_BASICS,
    /** The format holds names that have blanks. */
    BLANKS_IN_NAMES,
    /** The format lists every row and column, so the codec is given a complete basis. */
    LISTS_EVERYTHING,
    /** The format has no names and follows the model's order, so it needs a model. */
    POSITIONAL,
    /** The format holds any basis exactly, as JSON and YAML do. The codec is given the basis unchanged. */
    DOCUMENT,
    /**
     * The format is written when the user names none. A document is converted to the default that is not a document,
     * and any other file to the default that is one.
     */
    DEFAULT_TARGET,
    /**
     * The format holds any patch: basic rows and columns at their lower bound, unequal numbers of basic columns and
     * nonbasic rows, and any {@link Basis#rowSides}. Such a format is no solver's, so it is always written in UTF-8. A
     * {@link #DOCUMENT} need not declare this.
     */
    PATCHES,
    /**
     * Other programs use the format's extension for files of their own. So the codec gives way to a plug-in that has the
     * same extension, both for reading and for writing.
     */
    SHARED_EXTENSION,
    /**
     * Nothing in a file shows its format. So for a file with its extension, the codec's {@link Codec.Match#NO} counts as
     * {@code MAYBE}, and a file whose start it reads without an error is its own. It is written in preference to another
     * format that has the extension.
     */
    KNOWN_BY_EXTENSION,
    /**
     * The solver starts from the values, and saves none for a column at its lower bound. So the codec gets no values that
     * follow from the model, or that are seen to be from before an edit.
     */
    STARTS_FROM_VALUES
}
