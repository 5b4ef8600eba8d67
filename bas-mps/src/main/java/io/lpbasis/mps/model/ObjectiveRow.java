package io.lpbasis.mps.model;

import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which row of a model is the objective, and its sense. */
final class ObjectiveRow {
    private final TextInput in;
    private final Model.Builder model;
    private final List<Text> freeRows = new ArrayList<>();
    private @Nullable Text stated;
    private int statedLine;
    private @Nullable Text chosen;
    private boolean hasSense;
    private boolean commentSaysMaximize;

    ObjectiveRow(TextInput in, Model.Builder model) {
        this.in = in;
        this.model = model;
    }

    void addFreeRow(Text name) {
        freeRows.add(name);
        model.addFreeRow(name);
    }

    void readName(Line line, int word) {
        stated = line.from(word);
        statedLine = line.number();
    }

    void readSense(Line line, int word) {
        String sense = line.word(word).toString().toUpperCase(Locale.ROOT);
        if (!in.wantsCoefficients()) {
            return;
        }
        if (sense.startsWith("MAX") || sense.startsWith("MIN")) {
            hasSense = true;
            model.sense(sense.startsWith("MAX") ? Coefficients.Sense.MAXIMIZE : Coefficients.Sense.MINIMIZE);
        } else {
            in.warn(line, word, "the unknown sense " + line.word(word).quoted() + " is ignored; write MAX or MIN");
        }
    }

    /** PuLP states the sense only in the comment {@code *SENSE:Maximize}. */
    void readComment(Line line) {
        commentSaysMaximize |=
                line.toString().replace(" ", "").toUpperCase(Locale.ROOT).startsWith("*SENSE:MAX");
    }

    void followComment() {
        if (commentSaysMaximize && !hasSense && in.wantsCoefficients()) {
            model.sense(Coefficients.Sense.MAXIMIZE);
            in.hint("the model is maximised, as its comment *SENSE says; "
                    + "solvers ignore that comment, and must be told");
        }
    }

    /** Settles on the row that OBJNAME names, or else on the first N row. */
    void choose() {
        chosen = freeRows.contains(stated) ? stated : freeRows.isEmpty() ? null : freeRows.get(0);
    }

    boolean is(Text row) {
        return row.equals(chosen);
    }

    void warnIfNotAsStated() {
        if (stated != null && !is(stated) && in.wantsCoefficients()) {
            in.warn(
                    statedLine,
                    1,
                    "OBJNAME is ignored, and the first N row is the objective; have it name an N row, above COLUMNS");
        }
    }
}
