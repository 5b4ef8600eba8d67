package io.lpbasis.analysis;

import io.lpbasis.core.Algebra;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Model;
import io.lpbasis.core.Solution;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * The linear algebra that the core asks for. A basis that is made from values is factorised once, and its verdict uses
 * the same factors.
 *
 * @param evaluated gets the evaluation of each such basis, unless it has none
 */
record LuAlgebra(Analysis analysis, DoubleConsumer progress, Consumer<Evaluation> evaluated) implements Algebra {
    @Override
    public void choose(Solution solution) {
        Analysis ofModel = analysis.withModel(solution.model());
        ofModel.requireCoefficients();
        BasisChooser chooser = new BasisChooser(solution, progress);
        FactorisedBasis factorised = chooser.choose();
        String caveat = chooser.movedAValue() ? "; the values are not a vertex, so the basis has another solution" : "";
        try {
            ofModel.requireLinear();
            Evaluation evaluation = ofModel.evaluate(solution.basis(), factorised);
            evaluated.accept(evaluation);
            double objective = evaluation.objective().orElse(Double.NaN);
            if (!Double.isNaN(objective) && !solution.hasObjective(objective)) {
                caveat = "; " + (chooser.movedAValue() ? "the values are not a vertex, so " : "")
                        + "the basis stands for another point, whose objective is " + (float) objective;
            }
            solution.announce("is " + evaluation + caveat);
        } catch (BasisException cannotTell) {
            solution.announce("cannot be evaluated" + caveat);
        }
    }

    @Override
    public boolean isFeasible(Solution solution) {
        analysis.withModel(solution.model()).requireCoefficients();
        return new SolutionPoint(solution).violations().isEmpty();
    }

    @Override
    public Optional<String> singularity(Basis basis, Model model) {
        Analysis ofModel = analysis.withModel(model);
        try {
            ofModel.requireCoefficients();
        } catch (BasisException noCoefficients) {
            return Optional.empty();
        }
        FactorisedBasis factorised = ofModel.factorise(basis);
        return factorised.isNonsingular()
                ? Optional.empty()
                : ofModel.singular(basis, factorised).singularity().map(why -> "the basis is singular: " + why);
    }
}
