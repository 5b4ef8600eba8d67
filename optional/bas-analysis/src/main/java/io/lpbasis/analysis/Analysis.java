package io.lpbasis.analysis;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Evaluates and repairs the bases of one model, and makes bases from solution files.
 *
 * <pre>{@code
 * Bas bas = Bas.load().withCoefficients(true);
 * Analysis analysis = Analysis.of(bas, bas.readModel(Path.of("examples/testprob.mps")));
 *
 * Basis saved = bas.read(Path.of("examples/testprob.bas"));
 * System.out.println(analysis.evaluate(saved).isSingular()); // false
 *
 * Basis unbalanced = saved.toBuilder().column("YTWO", Status.BASIC).build();
 * System.out.println(analysis.repair(unbalanced).basis().surplus()); // 0
 * }</pre>
 *
 * <p>The model needs its coefficients. Read it with {@link Bas#withCoefficients}, or give them to its builder.
 *
 * <p>An analysis is immutable, and each {@code with} method returns a changed copy. A method throws {@link
 * BasisException} if the basis does not fit the model, or if it needs coefficients that the model lacks.
 */
public final class Analysis {
    /** The default for {@link #withTolerance}. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    private static final int MAX_SHOWN = 5;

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

    /**
     * Returns an analysis of a model.
     *
     * @param bas supplies the formats and settings, and receives the warnings
     */
    public static Analysis of(Bas bas, Model model) {
        return new Analysis(bas, model, DEFAULT_TOLERANCE, false, share -> {});
    }

    /**
     * Sets how far a value may pass its bound, and a reduced cost or dual value may pass zero, in an optimal basis. The
     * tolerance is absolute. The default is {@link #DEFAULT_TOLERANCE}.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public Analysis withTolerance(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("the tolerance must be a finite number from 0 up, not " + tolerance);
        }
        return new Analysis(bas, model, tolerance, maximize, progress);
    }

    /**
     * Sets whether a model that states no sense is maximised. The default is false. If it is true, {@link #evaluate}
     * refuses a model that says it is minimised.
     */
    public Analysis withMaximize(boolean maximize) {
        return new Analysis(bas, model, tolerance, maximize, progress);
    }

    /**
     * Calls a listener, on the calling thread, with the share of a factorisation that is done, from 0 to 1. A repair
     * may need several factorisations.
     */
    public Analysis withProgress(DoubleConsumer listener) {
        return new Analysis(bas, model, tolerance, maximize, listener);
    }

    /**
     * Computes the solution of a basis, and checks whether it is optimal. Integer columns are treated as continuous.
     *
     * @throws BasisException if the model is quadratic or piecewise linear, if the basis does not define a vertex, or
     *     if rounding errors could change the verdict
     */
    public Evaluation evaluate(Basis basis) {
        requireCoefficients();
        requireLinear();
        Basis complete = bas.applyAsVertex(basis, model);
        return withWarnings(basis, evaluate(complete, factorise(complete)));
    }

    /**
     * Reads a basis or a solution file, and evaluates it. For a solution file this is faster than {@link #evaluate},
     * because the basis that is made from the values has been factorised already.
     *
     * @throws BasisException if the file is invalid, or as for {@link #evaluate}
     */
    public Evaluation readAndEvaluate(Input input) throws IOException {
        List<Evaluation> ofValues = new ArrayList<>();
        Basis basis = bas.withModel(model)
                .withAlgebra(new LuAlgebra(this, progress, ofValues::add))
                .readAsSaved(input);
        return ofValues.isEmpty() ? evaluate(basis) : withWarnings(basis, ofValues.get(0));
    }

    void requireLinear() {
        Optional<Coefficients.Sense> sense = model.coefficients().flatMap(Coefficients::sense);
        if (model.has(Trait.QUADRATIC)) {
            throw refusal("the model has quadratic terms, so a basis does not determine its solution; pass an LP");
        } else if (model.has(Trait.PIECEWISE_OBJECTIVE)) {
            throw refusal("the model's objective is piecewise linear (PWLObj), which is not evaluated; pass an LP");
        } else if (maximize && sense.equals(Optional.of(Coefficients.Sense.MINIMIZE))) {
            throw refusal("the model says that it is minimised, and " + bas.nameOf(Setting.MAXIMIZE)
                    + " is for one that does not say; leave that out");
        }
    }

    /** Takes a complete basis in the model's order. */
    Evaluation evaluate(Basis complete, FactorisedBasis factorised) {
        if (!factorised.isNonsingular()) {
            return singular(complete, factorised);
        }
        BasicSolution vertex = new BasicSolution(complete, model, factorised.submatrix(), factorised.lu());
        if (!vertex.isFinite()) {
            throw refusal("the basis is so ill-conditioned that its solution overflows; "
                    + "scale the model, or use another basis");
        }
        Optional<Coefficients.Sense> sense = model.coefficients().flatMap(Coefficients::sense);
        int sign = maximize || sense.equals(Optional.of(Coefficients.Sense.MAXIMIZE)) ? -1 : 1;
        OptimalityCheck optimality = new OptimalityCheck(
                complete, vertex, new RoundingErrorEstimate(vertex, factorised.lu()), sign, tolerance);
        if (optimality.isInconclusive()) {
            throw refusal("the basis is so ill-conditioned that rounding could change the verdict or the objective, "
                    + "so bas cannot evaluate it; scale the model, or use another basis");
        }
        return new Evaluation(complete, List.of(), null, vertex, optimality.violations());
    }

    private Evaluation withWarnings(Basis saved, Evaluation result) {
        if (!result.isSingular()) {
            new AmbiguousModelWarnings(model, result.violations())
                    .warnings()
                    .forEach(warning -> bas.warn(saved, warning));
        }
        return result;
    }

    FactorisedBasis factorise(Basis complete) {
        return FactorisedBasis.of(BasisSubmatrix.of(complete, model), progress);
    }

    /**
     * Returns the basic columns that depend on the others. Without them the rest are independent. For a nonsingular
     * basis the list is empty.
     */
    public List<String> dependentColumns(Basis basis) {
        requireCoefficients();
        return dependentColumns(factorise(bas.apply(basis, model)));
    }

    private List<String> dependentColumns(FactorisedBasis basis) {
        return Arrays.stream(basis.submatrix().keep(column -> !basis.lu().hasColumn(column), row -> false).columns)
                .mapToObj(column -> model.nameAt(Axis.COLUMN, column).toString())
                .toList();
    }

    Evaluation singular(Basis complete, FactorisedBasis factorised) {
        List<String> dependent = dependentColumns(factorised);
        String names = dependent.stream().limit(MAX_SHOWN).map(Text::quote).collect(joining(", "));
        String why = dependent.size() + (dependent.size() == 1 ? " column depends" : " columns depend")
                + " on the others (" + names + (dependent.size() > MAX_SHOWN ? ", ..." : "")
                + "); convert the basis with " + bas.nameOf(Setting.REPAIR);
        return new Evaluation(complete, dependent, why, null, List.of());
    }

    /**
     * Returns a nonsingular basis of this model that keeps as much of the given basis as it can. That basis may be
     * singular, or may have been saved for an earlier version of the model.
     *
     * @throws BasisException if the model has fewer than half of the basis's names
     */
    public Repair repair(Basis basis) {
        List<Repair> result = new ArrayList<>();
        repairing(result::add).apply(basis, model);
        return result.get(0);
    }

    /**
     * Returns a {@link Bas} for this model that also reads solution files, and whose {@code check} warns of a singular
     * basis.
     *
     * <p>If the model came from a file and has no coefficients, bas reads that file again when a solution file needs
     * them.
     */
    public Bas bas() {
        return bas.withModel(model).withAlgebra(new LuAlgebra(this, progress, evaluation -> {}));
    }

    /** The core may have read the model again, to get its coefficients. */
    Analysis withModel(Model given) {
        return new Analysis(bas, given, tolerance, maximize, progress);
    }

    /**
     * Returns a {@link Bas} like {@link #bas} that also repairs every basis that it reads or converts.
     *
     * @param listener is told of each repair, on the calling thread
     */
    public Bas repairing(Consumer<Repair> listener) {
        requireCoefficients();
        return bas().withRepair(overlap -> listener.accept(
                overlap.savedValues().isPresent()
                        ? new Repair(overlap, overlap.basis())
                        : new BasisRepairer(overlap, progress).repair()));
    }

    void requireCoefficients() {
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
    }

    private static BasisException refusal(String message) {
        return new BasisException(List.of(new Diagnostic(Severity.ERROR, "", 0, 0, message, "", 0)));
    }
}
