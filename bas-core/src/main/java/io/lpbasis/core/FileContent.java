package io.lpbasis.core;

import static io.lpbasis.core.CoreAccess.CORE;

import java.util.ArrayList;
import java.util.List;

/** What a codec has read from a file. The codec fills it in through a {@link Draft}. */
final class FileContent {
    final Basis.Builder header;
    final List<String> comments = new ArrayList<>();
    final ListedValues values = new ListedValues();
    private final AxisStorage columns = new AxisStorage();
    private final AxisStorage rows = new AxisStorage();

    FileContent(Provenance provenance) {
        header = CORE.setProvenance(Basis.builder(), provenance);
    }

    AxisStorage table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Returns the number of columns and rows that have a status. */
    int size() {
        return columns.size() + rows.size();
    }

    boolean holdsOnlyValues() {
        return values.fileDescription != null;
    }

    void reverseRows() {
        for (int i = 0; i < rows.size(); i++) {
            rows.setStatus(i, rows.status(i).opposite());
        }
    }

    Basis build() {
        return CORE.build(header.comments(comments), columns, rows);
    }
}
