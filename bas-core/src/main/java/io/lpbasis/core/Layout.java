package io.lpbasis.core;

/** How the fields on a line of BAS or MPS are separated. */
public enum Layout {
    /** Each field has fixed columns, so a name may have blanks. */
    FIXED,
    /** Blanks separate the fields, so a name may be long. */
    FREE
}
