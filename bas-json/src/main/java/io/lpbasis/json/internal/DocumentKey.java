package io.lpbasis.json.internal;

import org.jspecify.annotations.Nullable;

/** The keys of the document, in the order they are written. */
enum DocumentKey {
    SCHEMA("$schema"),
    VERSION("version"),
    NAME("name"),
    ITERATIONS("iterations"),
    ROW_COUNT("rowCount"),
    COLUMN_COUNT("columnCount"),
    DIALECT("dialect"),
    ENCODING("encoding"),
    ROW_SIDES("rowSides"),
    COMPLETE("complete"),
    COMMENTS("comments"),
    COLUMNS("columns"),
    ROWS("rows"),
    COLUMN_VALUES("columnValues"),
    ROW_VALUES("rowValues");

    /** The version of the document that is written, and the latest that is read. */
    static final int CURRENT_VERSION = 1;

    private final String text;

    DocumentKey(String text) {
        this.text = text;
    }

    static @Nullable DocumentKey of(String text) {
        for (DocumentKey key : values()) {
            if (key.text.equals(text)) {
                return key;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return text;
    }
}
