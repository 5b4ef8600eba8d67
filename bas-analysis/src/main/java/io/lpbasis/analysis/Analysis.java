package io.lpbasis.analysis;

import io.lpbasis.analysis.internal.LuFactorisation;
import io.lpbasis.core.Algebra;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import io.lpbasis.core.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Evaluates and repairs the bases of one model, which needs its coefficients: read it {@link Bas#withCoefficients}, or
 * give them to its builder.
 *
 * <p>It is immutable; each {@code with} method returns a changed copy. A method throws {@link BasisException} for a
 * basis or a model that it cannot work with.
 */
public final class Analysis {
    /** How far a value or a reduced cost may pass its bound, unless another tolerance is given. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    private final Bas bas;
    private final Model model;
    private final double tolerance;
    private final boolean maximize;
    private final DoubleConsumer progress;

    private Analysis(Bas bas, Model model, double tolerance, boolean maximize, DoubleConsumer progress) {
        this.bas = bas;
        this.model = model;
        this.tolerance = tolerance;
        this.maximize = maximize;
        this.progress = progress;
    }

    /** Takes the formats, whose solvers' views say what a basis means for the model, and who hears of warnings. */
    public static Analysis of(Bas bas, Model model) {
        return new Analysis(bas, model, DEFAULT_TOLERANCE, false, share -> {});
    }

    /** Evaluates with another tolerance, which must be finite and not negative. */
    public Analysis withTolerance(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("the tolerance must be a finite number from 0 up, not " + tolerance);
        }
        return new Analysis(bas, model, tolerance, maximize, progress);
    }

    /** With true, maximises a model that states no sense. One that states the opposite is then refused. */
    public Analysis withMaximize(boolean maximize) {
        return new Analysis(bas, model, tolerance, maximize, progress);
    }

    /** Tells a listener, on the calling thread, which share of a factorisation is done. A repair may take several. */
    public Analysis withProgress(DoubleConsumer listener) {
        return new Analysis(bas, model, tolerance, maximize, listener);
    }

    /** Computes the solution that a basis stands for, with integers relaxed, and says whether it is optimal. */
    public Evaluation evaluate(Basis basis) {
        Optional<Coefficients.Sense> sense = coefficients().sense();
        if (model.has(Trait.QUADRATIC)) {
            throw refusal("the model has quadratic terms, so a basis does not settle its solution; pass an LP");
        } else if (model.has(Trait.PIECEWISE_OBJECTIVE)) {
            throw refusal("the model's objective is piecewise linear (PWLObj), which is not evaluated; pass an LP");
        } else if (maximize && sense.equals(Optional.of(Coefficients.Sense.MINIMIZE))) {
            throw refusal(
                    "the model says that it is minimised, and --maximize is for one that does not say; drop that");
        }
        Basis complete = bas.applyAsVertex(basis, model);
        BasisSubmatrix submatrix = BasisSubmatrix.of(complete, model);
        LuFactorisation lu = LuFactorisation.of(submatrix.matrix(), progress);
        if (!submatrix.isSquareOfRank(lu.rank())) {
            return new Evaluation(complete, dependent(submatrix, lu), null, List.of());
        }
        BasicSolution vertex = new BasicSolution(complete, model, submatrix, lu);
        if (!vertex.isFinite()) {
            throw refusal("the basis is so ill-conditioned that its solution overflows; "
                    + "scale the model, or use another basis");
        }
        int sign = maximize || sense.equals(Optional.of(Coefficients.Sense.MAXIMIZE)) ? -1 : 1;
        OptimalityCheck optimality =
                new OptimalityCheck(complete, vertex, new RoundingErrorEstimate(vertex, lu), sign, tolerance);
        if (optimality.isInconclusive()) {
            throw refusal("the basis is so ill-conditioned that rounding could change the verdict or the objective, "
                    + "so bas cannot tell; scale the model, or use another basis");
        }
        List<Violation> violations = optimality.violations();
        new AmbiguousModelWarnings(model, violations).warnings().forEach(warning -> bas.warn(basis, warning));
        return new Evaluation(complete, List.of(), vertex, violations);
    }

    /** Returns basic columns that depend on the others, as many as there are too many. A sound basis has none. */
    public List<String> dependentColumns(Basis basis) {
        coefficients();
        BasisSubmatrix submatrix = BasisSubmatrix.of(bas.apply(basis, model), model);
        return dependent(submatrix, LuFactorisation.of(submatrix.matrix(), progress));
    }

    private List<String> dependent(BasisSubmatrix submatrix, LuFactorisation lu) {
        return Arrays.stream(submatrix.keep(column -> !lu.hasColumn(column), row -> false).columns)
                .mapToObj(column -> model.nameAt(Axis.COLUMN, column).toString())
                .toList();
    }

    /**
     * Returns the nonsingular basis of this model that is nearest to a basis of it, or of one that has changed since.
     */
    public Repair repair(Basis basis) {
        List<Repair> result = new ArrayList<>();
        repairing(result::add).apply(basis, model);
        return result.get(0);
    }

    /**
     * Returns the formats with this model. They make a basis of any solution file that holds none, and their checks
     * warn of a singular basis. For the first, a model from a file need not have been read with its coefficients.
     */
    public Bas bas() {
        return bas.withModel(model).withAlgebra(new Algebra() {
            @Override
            public void choose(Solution solution) {
                Analysis quiet = quiet(solution.model());
                quiet.coefficients();
                boolean moved = new BasisChooser(solution, progress).choose();
                solution.announce(quiet.verdict(solution.basis())
                        + (moved ? "; the values are no vertex, so it stands for another point" : ""));
            }

            @Override
            public Optional<String> singularity(Basis basis, Model given) {
                try {
                    return Evaluation.explain(quiet(given).dependentColumns(basis))
                            .map(why -> "the basis is singular: " + why);
                } catch (BasisException noCoefficients) {
                    return Optional.empty();
                }
            }
        });
    }

    /** Returns this analysis for a basis that has been applied, of which all that there is to say has been said. */
    private Analysis quiet(Model applied) {
        return new Analysis(Bas.of(List.of()).withWarnings(said -> {}), applied, tolerance, maximize, progress);
    }

    private String verdict(Basis basis) {
        try {
            return "is " + evaluate(basis);
        } catch (BasisException cannotTell) {
            return "cannot be evaluated";
        }
    }

    /** Returns the formats with this model, set to {@link #repair} whatever they read or convert, and to say so. */
    public Bas repairing(Consumer<Repair> listener) {
        coefficients();
        return bas().withRepair(overlap -> listener.accept(
                overlap.savedValues().isPresent()
                        ? new Repair(overlap, overlap.basis())
                        : new BasisRepairer(overlap, progress).repair()));
    }

    private Coefficients coefficients() {
        Coefficients all = model.coefficients()
                .orElseThrow(
                        () -> refusal("the model's reader gives no coefficients, or was not asked for them; pass the "
                                + "model in another format, and in a program read it withCoefficients"));
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            boolean finite = Double.isFinite(all.cost(column));
            for (int k = all.start(column); k < all.start(column + 1); k++) {
                finite &= Double.isFinite(all.valueAt(k));
            }
            if (!finite) {
                throw refusal("column " + model.nameAt(Axis.COLUMN, column).quoted()
                        + " has a coefficient that is not finite; correct the model");
            }
        }
        return all;
    }

    private static BasisException refusal(String message) {
        return new BasisException(List.of(new Diagnostic(Severity.ERROR, "", 0, 0, message, "", 0)));
    }
}
