package org.perron.model.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.RandomVariates;
import org.perron.model.lifecycle.EstimateError;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Words;

/**
 * Draws probabilities that were estimated together. Their logits are multivariate normal: each is shifted by Σ lₖ zₖ, where l are
 * its loadings and z are standard normal scores that all estimates of its fit share.
 *
 * <p>One instance serves one draw of a model.
 */
public final class EstimateErrors {
    private final RandomVariates variates;
    private final Map<String, List<Double>> scoresByFit = new HashMap<>();

    EstimateErrors(RandomVariates variates) {
        this.variates = variates;
    }

    /** The parameters that have such an error. */
    public static List<Parameter> estimated(LifeCycle model) {
        return model.getParameters().stream()
                .filter(EstimateErrors::isEstimated)
                .toList();
    }

    public static boolean isEstimated(Parameter parameter) {
        return parameter.getDistribution() instanceof EstimateError;
    }

    /** On the scale of the probability, by the delta method. */
    public static double standardError(EstimateError error) {
        double variance = error.getLoadings().stream()
                .mapToDouble(loading -> loading * loading)
                .sum();
        return Math.sqrt(variance) * error.getEstimate() * (1 - error.getEstimate());
    }

    /** The probability whose logit is greater by the shift. */
    public static double shifted(double probability, double shift) {
        return 1 / (1 + Math.exp(Math.log((1 - probability) / probability) - shift));
    }

    /** A value that a plan or an edit has moved from its estimate keeps the estimate's relative error, but is not taken past 1. */
    static double scaled(double value, double factor) {
        return Math.min(Math.max(1, value), value * factor);
    }

    /** @param value that of the parameter, which need no longer be the estimate */
    static Quantity<ToDoubleFunction<EstimateErrors>> sampler(Parameter parameter, double value) {
        EstimateError error = (EstimateError) parameter.getDistribution();
        String fit = error.getFit();
        double estimate = error.getEstimate();
        double[] loadings =
                error.getLoadings().stream().mapToDouble(Double::doubleValue).toArray();
        if (estimate <= 0 || estimate >= 1 || !Double.isFinite(standardError(error))) {
            return Quantity.undefined(
                    "the saved standard error of " + Words.quoted(parameter) + " is damaged; fit the model again");
        }
        return Quantity.of(draw -> scaled(value, shifted(estimate, draw.shift(fit, loadings)) / estimate));
    }

    RandomVariates variates() {
        return variates;
    }

    private double shift(String fit, double[] loadings) {
        List<Double> scores = scoresByFit.computeIfAbsent(fit, key -> new ArrayList<>());
        double shift = 0;
        for (int k = 0; k < loadings.length; k++) {
            if (k == scores.size()) {
                scores.add(variates.standardNormal());
            }
            shift += loadings[k] * scores.get(k);
        }
        return shift;
    }
}
