package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.Provenance;
import io.lpbasis.core.internal.values.ListedValues;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a codec has read from a file. The codec fills it in through a {@link Draft}. */
public final class FileContent {
    public final Basis.Builder header;
    public final List<String> comments = new ArrayList<>();
    private final AxisStorage columns = new AxisStorage();
    private final AxisStorage rows = new AxisStorage();
    private @Nullable ListedValues values;

    public FileContent(Provenance provenance) {
        header = CORE.setProvenance(Basis.builder(), provenance);
    }

    public AxisStorage table(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Returns the number of columns and rows that have a status. */
    public int size() {
        return columns.size() + rows.size();
    }

    /** Makes the tables on first use, since most files are not solution files. */
    public ListedValues values() {
        if (values == null) {
            values = new ListedValues();
        }
        return values;
    }

    boolean holdsValues() {
        return values != null && values.size() > 0;
    }

    public boolean holdsOnlyValues() {
        return values != null && values.fileDescription != null;
    }

    public boolean listsEveryColumn() {
        return values != null && values.listsEveryColumn;
    }

    void reverseRows() {
        for (int i = 0; i < rows.size(); i++) {
            rows.setStatus(i, rows.status(i).opposite());
        }
    }

    public Basis build() {
        return CORE.build(header.comments(comments), columns, rows);
    }
}
