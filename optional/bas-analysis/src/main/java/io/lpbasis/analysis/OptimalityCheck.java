package io.lpbasis.analysis;

import io.lpbasis.analysis.Violation.Kind;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks a solution for primal and dual feasibility, and decides whether rounding errors could change the answer. */
final class OptimalityCheck {
    /** If rounding may reach this share of the numbers involved, there is no verdict. */
    private static final double MAX_ROUNDING_SHARE = 1e-6;

    private final Basis basis;
    private final Model model;
    private final BasicSolution vertex;
    private final RoundingErrorEstimate rounding;
    private final double tolerance;
    private final List<Violation> violations = new ArrayList<>();

    /** For each kind, the largest amount past the tolerance that rounding explains. */
    private final Map<Kind, Double> withinRounding = new EnumMap<>(Kind.class);

    /** {@code sign} is 1 if the objective is minimised, and -1 if it is maximised. */
    OptimalityCheck(Basis basis, BasicSolution vertex, RoundingErrorEstimate rounding, int sign, double tolerance) {
        this.basis = basis;
        this.vertex = vertex;
        this.rounding = rounding;
        this.tolerance = tolerance;
        model = vertex.model;
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < model.size(axis); index++) {
                check(axis, index, sign);
            }
        }
        violations.sort(Comparator.comparingDouble(Violation::amount).reversed());
    }

    /** Returns those that are violated, the largest first. */
    List<Violation> violations() {
        return List.copyOf(violations);
    }

    boolean isInconclusive() {
        return rounding.ofObjective() > MAX_ROUNDING_SHARE * (1 + vertex.objectiveTerms())
                || withinRounding.entrySet().stream()
                        .anyMatch(most -> most.getValue() > MAX_ROUNDING_SHARE * largest(most.getKey())
                                && violations.stream().noneMatch(violation -> violation.kind() == most.getKey()));
    }

    /** Returns the size of the numbers that conditions of a kind are about. */
    private double largest(Kind kind) {
        Axis axis = kind == Kind.PRIMAL ? Axis.ROW : Axis.COLUMN;
        return IntStream.range(0, model.size(axis))
                .mapToDouble(index -> vertex.terms(axis, index))
                .max()
                .orElse(0);
    }

    private void check(Axis axis, int index, int sign) {
        double lower = model.lower(axis, index);
        double upper = model.upper(axis, index);
        double value = vertex.value(axis, index);
        if (value < lower - tolerance || value > upper + tolerance) {
            report(Kind.PRIMAL, axis, index, value, value < lower - tolerance ? lower : upper);
        }
        double slope = sign * vertex.dual(axis, index);
        double gain = switch (basis.statuses(axis).statusAt(index)) {
            case LOWER -> lower == upper ? 0 : -slope;
            case UPPER -> slope;
            case FREE, SUPERBASIC -> Math.abs(slope);
            case BASIC -> 0;
        };
        if (gain > tolerance) {
            report(Kind.DUAL, axis, index, vertex.dual(axis, index), 0);
        }
    }

    private void report(Kind kind, Axis axis, int index, double value, double bound) {
        double excess = Math.abs(value - bound) - tolerance;
        if (excess > rounding.of(kind, axis, index)) {
            violations.add(new Violation(kind, axis, model.nameAt(axis, index).toString(), value, bound));
        } else {
            withinRounding.merge(kind, excess, Math::max);
        }
    }
}
