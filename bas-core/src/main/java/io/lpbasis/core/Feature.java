package io.lpbasis.core;

/**
 * Something that a format can hold, or that it needs. What a format cannot hold never reaches its codec: it is dropped
 * with a warning, or refused if the basis would mean something else without it.
 */
public enum Feature {
    /** Holds the basis's name. */
    NAME,
    /** Holds the number of iterations. */
    ITERATIONS,
    /** Holds the numbers of rows and columns in the model. */
    COUNTS,
    /** Holds comments, which reach the codec as single lines. */
    COMMENTS,
    /** Holds a number with a column. */
    COLUMN_VALUES,
    /** Holds a number with a row. */
    ROW_VALUES,
    /** Holds {@link Status#SUPERBASIC}. */
    SUPERBASIC,
    /** Holds more basic columns than nonbasic rows, as the basis of a quadratic program has. */
    UNPAIRED_BASICS,
    /** Holds names with blanks in them. */
    BLANKS_IN_NAMES,
    /** Lists every row and column, so it is given a complete basis. */
    LISTS_EVERYTHING,
    /** Has no names and goes by the model's order, so it is written only with a model. */
    POSITIONAL,
    /** Holds any basis exactly, in any row sides, and is meant for people. It is given the basis as it is. */
    DOCUMENT,
    /** Is written when no format is asked for: a document from a solver's file, and a solver's file from a document. */
    DEFAULT_TARGET
}
