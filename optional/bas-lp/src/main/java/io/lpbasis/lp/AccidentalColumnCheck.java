package io.lpbasis.lp;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds words that have become columns by accident: a unit or a remark after a right-hand side, or a missing number. */
public final class AccidentalColumnCheck {
    private record FirstUse(String name, Position place) {}

    /** The columns that so far stand only to the right of a relation that has columns on its left. */
    private final Map<Integer, FirstUse> onlyOnRight = new LinkedHashMap<>();

    private final TextInput in;

    /** Whether the terms being read are such a right-hand side. */
    public boolean onRight;

    AccidentalColumnCheck(TextInput in) {
        this.in = in;
    }

    void seeNew(int column, Text name, int line, int at) {
        if (name.isKeyword("nan")) {
            in.warn(
                    line,
                    at,
                    name.quoted()
                            + " is read as a column; if it is a missing number, correct the data that it came from");
        } else if (onRight) {
            onlyOnRight.put(column, new FirstUse(name.toString(), new Position(in, line, at)));
        }
    }

    void seeAgain(int column) {
        if (!onRight && !onlyOnRight.isEmpty()) {
            onlyOnRight.remove(column);
        }
    }

    void report() {
        for (FirstUse use : onlyOnRight.values()) {
            use.place.warn(Text.quote(use.name) + " is read as a column, though it appears only on right-hand sides; "
                    + "if it is a unit or a remark, remove it, and if it is a column, move it to the left");
        }
    }
}
