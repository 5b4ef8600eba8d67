package io.lpbasis.core;

/** How the fields of a card are told apart, in a format that has both ways. */
public enum Layout {
    /** By their columns, so that names may have blanks. */
    FIXED,
    /** By the blanks between them, so that names may be long. */
    FREE
}
