package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;

/** Chooses the bound for a column or row that becomes nonbasic. */
final class NearestBound {
    private NearestBound() {}

    /** Returns the bound that is nearest to a value, or free if there is none. */
    static Status nearest(Model model, Axis axis, int index, double value) {
        double down = Math.abs(value - model.lower(axis, index));
        double up = Math.abs(model.upper(axis, index) - value);
        return up < down ? Status.UPPER : Double.isFinite(down) ? Status.LOWER : Status.FREE;
    }
}
