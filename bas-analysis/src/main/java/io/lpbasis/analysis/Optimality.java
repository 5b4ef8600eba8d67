package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The conditions that an optimal vertex meets.
 *
 * @param sign 1 if the objective is minimised, and -1 if it is maximised
 */
record Optimality(Basis basis, Model model, Vertex vertex, int sign, double tolerance) {
    /** Returns those that are violated, the largest first. */
    List<Violation> violations() {
        List<Violation> found = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < model.size(axis); index++) {
                check(axis, index, found);
            }
        }
        found.sort(Comparator.comparingDouble(Violation::amount).reversed());
        return List.copyOf(found);
    }

    private void check(Axis axis, int index, List<Violation> found) {
        double lower = model.lower(axis, index);
        double upper = model.upper(axis, index);
        double value = vertex.value(axis, index);
        double allowed = tolerance + vertex.valueRounding(axis, index);
        if (value < lower - allowed || value > upper + allowed) {
            double bound = value < lower - allowed ? lower : upper;
            found.add(new Violation(Violation.Kind.PRIMAL, axis, name(axis, index), value, bound));
        }
        double slope = sign * vertex.dual(axis, index);
        double gain = switch (basis.statuses(axis).statusAt(index)) {
            case LOWER -> lower == upper ? 0 : -slope;
            case UPPER -> slope;
            case FREE, SUPERBASIC -> Math.abs(slope);
            case BASIC -> 0;
        };
        if (gain > tolerance + vertex.dualRounding(axis, index)) {
            found.add(new Violation(Violation.Kind.DUAL, axis, name(axis, index), vertex.dual(axis, index), 0));
        }
    }

    private String name(Axis axis, int index) {
        return model.nameAt(axis, index).toString();
    }
}
