package org.perron.study.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.EstimateError;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.SampleSizes;
import org.perron.model.scenario.EstimateErrors;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Says what the intervals of a model with fitted estimates allow for, after whatever edits or scenario it has had. */
final class EstimateNotes {
    private EstimateNotes() {}

    /** Where the model no longer has what was estimated. */
    static List<String> warnings(Evaluation evaluation) {
        LifeCycle model = evaluation.model();
        if (!hasEstimates(model)) {
            return List.of();
        }
        List<Parameter> estimates = estimatesInUse(model);
        Optional<String> lost = Optional.ofNullable(model.getRecapture()).flatMap(fit -> lostEstimates(fit, estimates));
        return Stream.concat(lost.stream(), changedEstimates(estimates, evaluation).stream())
                .toList();
    }

    static List<String> of(LifeCycle model) {
        List<String> notes = new ArrayList<>();
        if (model.getRecapture() != null) {
            notes.add(
                    "Survival from capture histories is apparent survival: emigrants count as dead, so λ is too low unless immigrants are counted too.");
        }
        if (hasEstimates(model) && !Elements.awaitsFertility(model)) {
            notes.add(coverage(model));
        }
        return notes;
    }

    private static boolean hasEstimates(LifeCycle model) {
        return model.getRecapture() != null || !EstimateErrors.estimated(model).isEmpty();
    }

    /** In the model itself, or in any scenario. */
    private static List<Parameter> estimatesInUse(LifeCycle model) {
        Stream<String> overrides = model.getScenarios().stream()
                .flatMap(scenario -> scenario.getOverrides().stream())
                .map(ValueOverride::getValue);
        Stream<String> rates = model.getArcs().stream().map(Arc::getRate);
        return Rates.parametersBehind(model, Stream.concat(rates, overrides)).stream()
                .filter(EstimateErrors::isEstimated)
                .toList();
    }

    private static Optional<String> lostEstimates(RecaptureFit fit, List<Parameter> estimates) {
        List<String> lost = new ArrayList<>(fit.getUsedRates());
        estimates.forEach(parameter -> lost.remove(errorOf(parameter).getRate()));
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("No rate now uses the fitted " + Words.list(lost)
                        + " with its standard error, so intervals leave that error out.");
    }

    private static Optional<String> changedEstimates(List<Parameter> estimates, Evaluation evaluation) {
        List<String> changed = new ArrayList<>();
        for (Parameter parameter : estimates) {
            double estimate = errorOf(parameter).getEstimate();
            evaluation
                    .value(parameter)
                    .filter(value -> value != estimate)
                    .ifPresent(value -> changed.add(Words.quoted(parameter) + " is " + Numbers.brief(value)
                            + " instead of its estimate of " + Numbers.brief(estimate)));
        }
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Words.list(changed)
                                + ". Intervals give the new value the same relative error as the estimate. To treat the value as exact, clear its uncertainty.");
    }

    private static String coverage(LifeCycle model) {
        Map<String, Parameter> byName = Rates.parametersByName(model);
        Set<Stage> sampled =
                SampleSizes.of(model).stream().map(Sample::getStage).collect(Collectors.toSet());
        List<String> exact = new ArrayList<>();
        for (Arc arc : model.getArcs()) {
            boolean uncertain = Rates.parametersBehind(byName, Stream.of(arc.getRate())).stream()
                    .anyMatch(parameter -> parameter.getDistribution() != null);
            if (!uncertain && !sampled.contains(arc.getSource())) {
                exact.add(Words.describe(arc));
            }
        }
        if (exact.size() == model.getArcs().size()) {
            return "No rate has a standard error here, so λ has no interval.";
        }
        String leftOut = exact.isEmpty() ? "" : " They treat " + Words.list(exact) + " as exact.";
        return "Intervals allow for the errors of the fitted estimates and their covariance." + leftOut;
    }

    private static EstimateError errorOf(Parameter parameter) {
        return (EstimateError) parameter.getDistribution();
    }
}
