package io.lpbasis.mps.dialect.minos;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.bas.Card;

/** The cards of a DUMP file: one for each column and then one for each row, with nothing to show where rows begin. */
final class MinosDumpReader {

    private final TextInput in;
    private final Draft basis;
    private final Model model;
    private int cards;

    MinosDumpReader(TextInput in, Draft basis) {

        this.in = in;
        this.basis = basis;
        model = in.model()
                .orElseThrow(() -> in.fail(
                        0,
                        0,
                        "this is a DUMP file of MINOS, which needs the model to distinguish rows from columns; "
                                + "pass the model with " + in.nameOf(Setting.MODEL)));
        basis.header().complete(true);
    }

    void add(Line line, Card card) {
        Text name = card.column();
        // A name that is both a column's and a row's is the column's the first time.
        boolean isColumn = model.indexOf(Axis.COLUMN, name) >= 0 && basis.indexOf(Axis.COLUMN, name) < 0;
        boolean isRow = !isColumn && (model.indexOf(Axis.ROW, name) >= 0 || cards >= model.size(Axis.COLUMN));
        cards++;
        if (card.row() != null) {
            in.error(
                    line,
                    0,
                    "a DUMP file has no " + card.code() + " card; end the NAME card of a punch file in PUNCH/INSERT");
        } else if (isColumn
                || model.freeRows().stream().noneMatch(row -> row.name().equals(name))) {
            Axis axis = isRow ? Axis.ROW : Axis.COLUMN;

            int index = basis.add(axis, name, card.code().column(), line.number(), line.column(card.columnWord()));
            if (index >= 0) {
                basis.setValue(axis, index, card.columnValue());
            }
        }
    }
}
