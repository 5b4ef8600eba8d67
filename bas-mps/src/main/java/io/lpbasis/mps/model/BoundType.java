package io.lpbasis.mps.model;

import io.lpbasis.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first field of a line of BOUNDS. */
enum BoundType {
    UP(true),
    LO(true),
    FX(true),
    LI(true),
    UI(true),
    FR(false),
    MI(false),
    PL(false),
    BV(false),
    /** Semi-continuous. Its value is the upper bound, and may be left out or 0 for none. */
    SC(false),
    /** Semi-integer, otherwise like SC. */
    SI(false);

    private static final List<BoundType> ALL = List.of(values());

    final boolean needsValue;

    BoundType(boolean needsValue) {
        this.needsValue = needsValue;
    }

    static @Nullable BoundType of(Text code) {
        for (int i = 0; i < ALL.size(); i++) {
            BoundType type = ALL.get(i);
            if (code.isKeyword(type.name())) {
                return type;
            }
        }
        return null;
    }

    /** Returns the lower bound that this states, or NaN if it states none. */
    double lower(double value) {
        return switch (this) {
            case LO, LI, FX -> value;
            case FR, MI -> Double.NEGATIVE_INFINITY;
            case BV -> 0;
            case UP, UI, PL, SC, SI -> Double.NaN;
        };
    }

    /** Returns the upper bound that this states, or NaN if it states none. */
    double upper(double value) {
        return switch (this) {
            case UP, UI, FX -> value;
            case FR, PL -> Double.POSITIVE_INFINITY;
            case BV -> 1;
            case SC, SI -> value == 0 ? Double.POSITIVE_INFINITY : value;
            case LO, LI, MI -> Double.NaN;
        };
    }
}
