package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.model.edit.EnvironmentEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.recipe.Recipe;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Words;

/**
 * Turns the differences between a model's years into yearly variation of its rates. Sampling adds to the spread between
 * years, so its mean variance, p (1 − p) / n for a transition and f / n for a fertility, is subtracted (Akçakaya 2002).
 * Each year is weighted by its frequency in the environment.
 */
public final class VaryByYear implements Recipe {
    private static final int MIN_YEARS = 3;
    private static final int MAX_RATES = 100;
    private static final Input<Boolean> RAW = Input.onOff(
            "raw",
            "Keep the sampling variance",
            "Without this, the sampling variance is subtracted from the variance between years wherever sample sizes are known.");

    @Override
    public List<Input<?>> inputs() {
        return List.of(RAW);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Evaluation own = Evaluation.of(model);
        DrawnYears observed = InvalidInputException.ifUndefined(DrawnYears.observed(model));
        Map<String, Double> frequencies =
                InvalidInputException.ifUndefined(observed.schedule().frequencies());
        List<Scenario> years = observed.scenariosIn(model);
        requireSuitable(own, years);
        List<String> names = years.stream().map(Scenario::getName).toList();
        double[] weights = names.stream().mapToDouble(frequencies::get).toArray();
        List<ScenarioModel> evaluated = InvalidInputException.ifUndefined(ScenarioModel.of(model, names, 0));
        List<double[]> series = new ArrayList<>();
        List<String> notes = new ArrayList<>(observed.warnings());
        int onlyNoise = 0;
        for (int number = 0; number < model.getArcs().size(); number++) {
            Arc arc = model.getArcs().get(number);
            double[] sizes = sizesOf(arc.getSource(), years);
            double[] rates = ratesOf(number, evaluated, sizes);
            double mean = own.rate(arc).orElseThrow();
            double spread = covariance(rates, rates, weights);
            double variance = spread - (RAW.in(values) ? 0 : samplingVariance(arc, mean, sizes, weights));
            if (variance > 1e-12 * mean * mean && mean > 0) {
                vary(arc, mean, variance);
                series.add(rates);
            } else if (spread > 1e-12 * mean * mean) {
                onlyNoise++;
            }
        }
        if (series.isEmpty() || series.size() > MAX_RATES) {
            throw new InvalidInputException(
                    series.isEmpty()
                            ? "no rate differs between the years by more than sampling error would explain"
                            : "more than " + MAX_RATES + " rates differ between the years");
        }
        ViabilityEdits.setNearestCorrelations(model, correlations(series, weights));
        notes.add(Words.count(series.size(), "rate") + (series.size() == 1 ? " now has" : " now have")
                + " yearly variation, estimated from "
                + Words.count(years.size(), "year")
                + ". Variances and correlations that are estimated from few years are imprecise.");
        if (onlyNoise > 0) {
            notes.add("For " + Words.count(onlyNoise, "rate")
                    + ", sampling error explains all the differences between years, so no variation was added.");
        }
        model.getEnvironments().clear();
        model.getEnvironments().add(EnvironmentEdits.constant());

        notes.add(
                "The sequence of years is now constant, because drawing the years as well would count the same variation twice.");
        return notes;
    }

    private static void vary(Arc arc, double mean, double variance) {
        boolean chance = arc instanceof Transition && mean < 1;
        // The variance of a beta distribution must be below mean × (1 − mean).
        ViabilityEdits.vary(
                arc,
                chance ? VariationFamily.BETA : VariationFamily.LOG_NORMAL,
                Math.sqrt(chance ? Math.min(variance, 0.9 * mean * (1 - mean)) : variance));
    }

    /**
     * Over the years that have both: Σ w (x − x̄)(y − ȳ) / (1 − Σ w²), with weights w that sum to 1. For equal weights the
     * divisor is n − 1.
     */
    private static double covariance(double[] one, double[] other, double[] weights) {
        int[] known = IntStream.range(0, one.length)
                .filter(year -> !Double.isNaN(one[year] + other[year]) && weights[year] > 0)
                .toArray();
        if (known.length < 2) {
            return 0;
        }
        double first = weightedMean(known, weights, year -> one[year]);
        double second = weightedMean(known, weights, year -> other[year]);
        double total = IntStream.of(known).mapToDouble(year -> weights[year]).sum();
        double squaredWeights = weightedMean(known, weights, year -> weights[year] / total);
        return weightedMean(known, weights, year -> (one[year] - first) * (other[year] - second))
                / (1 - squaredWeights);
    }

    private static double weightedMean(int[] years, double[] weights, IntToDoubleFunction value) {
        double total = IntStream.of(years).mapToDouble(year -> weights[year]).sum();
        return IntStream.of(years)
                .mapToDouble(year -> weights[year] / total * value.applyAsDouble(year))
                .sum();
    }

    private static void requireSuitable(Evaluation own, List<Scenario> years) {
        if (years.size() < MIN_YEARS
                || !Variations.varied(own.model()).isEmpty()
                || own.dependsOnTime()
                || own.dependsOnDensity()) {
            throw new InvalidInputException(
                    "estimating yearly variation needs " + MIN_YEARS
                            + " or more years. The rates must have no yearly variation yet, and must not depend on time or density");
        }
    }

    /** Infinite where it is not known, so that no sampling variance is subtracted. */
    private static double[] sizesOf(Stage stage, List<Scenario> years) {
        return years.stream()
                .mapToDouble(year -> year.getSamples().stream()
                        .filter(sample -> sample.getStage() == stage)
                        .mapToDouble(Sample::getSize)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    /** NaN for a year in which the stage was not observed. */
    private static double[] ratesOf(int arc, List<ScenarioModel> years, double[] sizes) {
        double[] rates = new double[sizes.length];
        for (int year = 0; year < rates.length; year++) {
            Evaluation ofYear = years.get(year).evaluation();
            rates[year] = sizes[year] == 0
                    ? Double.NaN
                    : ofYear.rate(ofYear.model().getArcs().get(arc)).orElseThrow();
        }
        return rates;
    }

    private static double samplingVariance(Arc arc, double mean, double[] sizes, double[] weights) {
        int[] observed = IntStream.range(0, sizes.length)
                .filter(year -> sizes[year] > 0 && weights[year] > 0)
                .toArray();
        double ofOneIndividual = arc instanceof Transition ? mean * (1 - mean) : mean;
        return weightedMean(observed, weights, year -> ofOneIndividual / sizes[year]);
    }

    private static double[][] correlations(List<double[]> series, double[] weights) {
        double[] deviations = series.stream()
                .mapToDouble(rates -> Math.sqrt(covariance(rates, rates, weights)))
                .toArray();
        double[][] correlations = new double[series.size()][series.size()];
        for (int i = 0; i < deviations.length; i++) {
            for (int j = 0; j < deviations.length; j++) {
                correlations[i][j] =
                        i == j ? 1 : covariance(series.get(i), series.get(j), weights) / deviations[i] / deviations[j];
            }
        }
        return correlations;
    }
}
