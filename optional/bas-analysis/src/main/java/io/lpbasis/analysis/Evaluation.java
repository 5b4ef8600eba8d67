package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The result of {@link Analysis#evaluate}: whether a basis is optimal, and its solution. It is immutable. */
public final class Evaluation {

    private final Basis basis;
    private final List<String> dependentColumns;
    private final @Nullable String singularity;
    private final @Nullable BasicSolution vertex;
    private final List<Violation> violations;

    Evaluation(
            Basis basis,
            List<String> dependentColumns,
            @Nullable String singularity,
            @Nullable BasicSolution vertex,
            List<Violation> violations) {
        this.basis = basis;
        this.dependentColumns = dependentColumns;
        this.singularity = singularity;
        this.vertex = vertex;
        this.violations = violations;
    }

    /** Returns the complete basis, in the model's order. */
    public Basis basis() {
        return basis;
    }

    /** Returns whether the basis is singular. It then has no solution, and is neither primal nor dual feasible. */
    public boolean isSingular() {
        return vertex == null;
    }

    /**
     * Returns the basic columns that depend on the others, if the basis is singular. Without them the rest are
     * independent. Other columns might do as well.
     */
    public List<String> dependentColumns() {
        return dependentColumns;
    }

    /** For a singular basis, returns a message that names the dependent columns and says what to do. */
    public Optional<String> singularity() {
        return Optional.ofNullable(singularity);
    }

    /** Returns whether every value is within its bounds. */
    public boolean isPrimalFeasible() {
        return hasNo(Violation.Kind.PRIMAL);
    }

    /** Returns whether no nonbasic column or row could improve the objective. */
    public boolean isDualFeasible() {
        return hasNo(Violation.Kind.DUAL);
    }

    private boolean hasNo(Violation.Kind kind) {
        return !isSingular() && violations.stream().noneMatch(violation -> violation.kind() == kind);
    }

    /** Returns whether the basis is both primal and dual feasible. */
    public boolean isOptimal() {
        return !isSingular() && violations.isEmpty();
    }

    /** Returns the objective value, including its constant. It is empty if the basis is singular. */
    public OptionalDouble objective() {
        return vertex == null ? OptionalDouble.empty() : OptionalDouble.of(vertex.objective() + 0.0);
    }

    /** Returns the violations, the largest first. */
    public List<Violation> violations() {
        return violations;
    }

    /**
     * Returns the value of a column or row, by its index in the model.
     *
     * @throws IllegalStateException if the basis is singular
     */
    public double value(Axis axis, int index) {
        return solution().value(axis, index);
    }

    /**
     * Returns a column's reduced cost or a row's dual value: how fast the objective changes as its value rises.
     *
     * @throws IllegalStateException if the basis is singular
     */
    public double dual(Axis axis, int index) {
        return solution().dual(axis, index);
    }

    private BasicSolution solution() {
        if (vertex == null) {
            throw new IllegalStateException("a singular basis has no solution");
        }
        return vertex;
    }

    /** Returns the verdict in words. */
    @Override
    public String toString() {
        if (isSingular() || isOptimal()) {
            return isSingular() ? "singular" : "optimal";
        } else if (isPrimalFeasible()) {
            return "not optimal: feasible, but the objective can be improved";
        }
        return "not optimal: infeasible, "
                + (isDualFeasible() ? "though dual feasible" : "and not dual feasible either");
    }
}
