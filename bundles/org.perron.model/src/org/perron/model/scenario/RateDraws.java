package org.perron.model.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.analysis.stochastic.RandomVariates;
import org.perron.analysis.stochastic.SamplingError;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.evaluation.RatesByParameters;
import org.perron.model.lifecycle.Outcome;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Sample;
import org.perron.model.query.SampleSizes;

/** Draws the rates of a model from what is uncertain about it: first its parameters, and then its samples. */
public record RateDraws(Evaluation evaluation, SamplingError.Method method) {
    /** Posterior draws where there are priors, and otherwise the bootstrap within stages. */
    public static RateDraws of(Evaluation evaluation) {
        return new RateDraws(
                evaluation,
                evaluation.model().getSamples().stream().anyMatch(sample -> sample.getPriorWeight() > 0)
                        ? SamplingError.Method.POSTERIOR
                        : SamplingError.Method.WITHIN_STAGES);
    }

    public List<Parameter> parameters() {
        return Distributions.uncertain(evaluation.model());
    }

    public List<Sample> samples() {
        return SampleSizes.of(evaluation.model());
    }

    /** Whether some of its uncertainty was estimated from data, so that λ is always given with its interval. */
    public boolean isFromData() {
        return !samples().isEmpty()
                || !EstimateErrors.estimated(evaluation.model()).isEmpty()
                || CountedGrowth.in(evaluation.model()).optional().isPresent();
    }

    public boolean isCertain() {
        return parameters().isEmpty() && samples().isEmpty();
    }

    /**
     * The inputs of a draw are the parameters, and then for each sample what its stage adds to λ, to first order.
     *
     * @param sensitivity of λ; any matrix will do if the inputs are not used
     */
    public Quantity<Function<RandomVariates, Quantity<ParameterUncertainty.Drawn>>> draws(Matrix sensitivity) {
        if (isCertain()) {
            return Quantity.undefined("no parameter has a distribution, and no stage has a sample size");
        }
        SamplingError error =
                new SamplingError(samples().stream().map(this::numbered).toList(), method);
        return error.about(evaluation.vitalRates().orElseThrow())
                .flatMap(resampler -> draws(error, resampler, sensitivity));
    }

    /** @param usual resamples the rates at the model's own parameter values */
    private Quantity<Function<RandomVariates, Quantity<ParameterUncertainty.Drawn>>> draws(
            SamplingError error, Function<RandomVariates, VitalRates> usual, Matrix sensitivity) {
        List<Parameter> parameters = parameters();
        RatesByParameters model = new RatesByParameters(evaluation, parameters);
        return Quantity.all(parameters.stream().map(this::sampler).toList()).map(samplers -> variates -> {
            double[] values = new double[samplers.size()];
            EstimateErrors shared = new EstimateErrors(variates);
            Arrays.setAll(values, i -> samplers.get(i).applyAsDouble(shared));
            if (error.samples().isEmpty()) {
                return model.at(values).map(rates -> new ParameterUncertainty.Drawn(values, rates));
            }
            return (parameters.isEmpty() ? Quantity.of(usual) : model.at(values).flatMap(error::about))
                    .map(resampler -> withEffects(values, resampler.apply(variates), error, sensitivity));
        });
    }

    private Quantity<ToDoubleFunction<EstimateErrors>> sampler(Parameter parameter) {
        double value = evaluation.value(parameter).orElseThrow();
        if (EstimateErrors.isEstimated(parameter)) {
            return EstimateErrors.sampler(parameter, value);
        }
        return Distributions.sampler(parameter, value).map(alone -> shared -> alone.applyAsDouble(shared.variates()));
    }

    private static ParameterUncertainty.Drawn withEffects(
            double[] values, VitalRates rates, SamplingError error, Matrix sensitivity) {
        double[] effects = rates.projection().columnSums((to, from, rate) -> rate * sensitivity.get(to, from));
        double[] inputs = Arrays.copyOf(values, values.length + error.samples().size());
        for (int i = values.length; i < inputs.length; i++) {
            inputs[i] = effects[error.samples().get(i - values.length).stage()];
        }
        return new ParameterUncertainty.Drawn(inputs, rates);
    }

    /** The parameters of a draw, from its inputs. */
    public Map<Parameter, Double> parameterValues(double... inputs) {
        return RatesByParameters.byParameter(parameters(), inputs);
    }

    private SamplingError.StageSample numbered(Sample sample) {
        return new SamplingError.StageSample(
                evaluation.numberOf(sample.getStage()),
                sample.getSize(),
                sample.getPriorWeight(),
                sample.getOutcomes().stream()
                        .filter(outcome -> outcome.getCount() > 0)
                        .map(this::numbered)
                        .toList());
    }

    private SamplingError.Observed numbered(Outcome outcome) {
        int noStage = outcome.isUnmeasured() ? SamplingError.Observed.UNMEASURED : SamplingError.Observed.DEATH;
        int fate = outcome.getFate() == null ? noStage : evaluation.numberOf(outcome.getFate());
        OptionalDouble offspring =
                outcome.isOffspringUnknown() ? OptionalDouble.empty() : OptionalDouble.of(outcome.getOffspring());
        return new SamplingError.Observed(fate, offspring, outcome.getCount());
    }
}
