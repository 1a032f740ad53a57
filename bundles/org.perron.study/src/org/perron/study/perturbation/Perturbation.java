package org.perron.study.perturbation;

import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.perturbation.Derivatives;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Dual;

/**
 * What a small change of one perturbation target does.
 *
 * @param curvature the second derivative of λ by the perturbation target
 */
public record Perturbation(
        PerturbationTarget perturbed,
        double value,
        Derivatives derivatives,
        double elasticity,
        Quantity<Double> curvature) {
    public static Quantity<Perturbation> of(
            Evaluation evaluation, MatrixAnalysis analysis, PerturbationTarget perturbed) {
        return PerturbedModel.on(evaluation, List.of(perturbed))
                .flatMap(
                        model -> model.derivative(0, Dual::slope).flatMap(direction -> of(model, analysis, direction)));
    }

    /** By the chain rule, λ″ = S′·A′ + S·A″ for the sensitivities S, where the direction is A′. */
    private static Quantity<Perturbation> of(PerturbedModel model, MatrixAnalysis analysis, Matrix direction) {
        return Derivatives.of(analysis, direction).map(derivatives -> {
            double value = model.present(0);
            double elasticity = value / analysis.eigen().lambda() * derivatives.lambda();
            Matrix sensitivity = analysis.eigen().sensitivity().orElseThrow();
            double alongDirection = derivatives.sensitivity().dot(direction);
            Quantity<Double> curvature = model.derivative(0, Dual::curvature)
                    .flatMap(second -> Quantity.ifFinite(alongDirection + sensitivity.dot(second)));
            return new Perturbation(model.targets().get(0), value, derivatives, elasticity, curvature);
        });
    }
}
