package org.perron.model.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.QuantileMap;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.lifecycle.YearlyVariation;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * The distribution from which a parameter is drawn at each step, about a given mean.
 *
 * @param mean for the median log-normal family it is the median, and {@code deviation} is that of the logarithm
 * @param low the least value that it can take; likewise {@code high}, which may be infinite
 */
public record YearlyDistribution(VariationFamily family, double mean, double deviation, double low, double high) {
    /** The share of the largest possible variance that a narrowed beta distribution keeps. */
    private static final double NARROWED_VARIANCE = 0.9;

    /** A search or a comparison of plans asks for the same tables again and again. */
    private static final Map<YearlyDistribution, DoubleUnaryOperator> RECENT_MAPS = new ConcurrentHashMap<>();

    private static final int MOST_RECENT_MAPS = 256;

    public static YearlyDistribution of(Parameter parameter, double mean) {
        YearlyVariation variation = parameter.getVariation();
        VariationFamily family = variation.getFamily();
        double deviation = variation.getStandardDeviation();
        return switch (family) {
            case BETA -> new YearlyDistribution(family, mean, deviation, 0, 1);
            case STRETCHED_BETA, TRUNCATED_NORMAL ->
                new YearlyDistribution(family, mean, deviation, variation.getMinimum(), variation.getMaximum());
            case GAMMA, LOG_NORMAL, MEDIAN_LOG_NORMAL, UNIFORM ->
                new YearlyDistribution(family, mean, deviation, 0, Double.POSITIVE_INFINITY);
        };
    }

    /** Why no distribution of its family has this mean and standard deviation, as a clause. */
    public Optional<String> whyImpossible(Parameter parameter) {
        if (isPossible()) {
            return Optional.empty();
        }
        return Optional.of(
                "the yearly variation of " + Words.quoted(parameter) + " is impossible: no " + family.getLiteral()
                        + " distribution" + (family == VariationFamily.UNIFORM ? " above 0" : "") + " has a mean of "
                        + Numbers.readable(mean) + " and a standard deviation of " + Numbers.readable(deviation));
    }

    /** The mean of the values that are drawn, which truncation moves. The distribution must be possible. */
    public double realisedMean() {
        boolean truncated = family == VariationFamily.TRUNCATED_NORMAL && !isConstant();
        return truncated ? QuantileMap.truncatedNormalMean(mean, deviation, low, high) : mean;
    }

    YearlyDistribution withDeviationTimes(double factor) {
        return new YearlyDistribution(family, mean, deviation * factor, low, high);
    }

    /** Reduces the variance if it is impossible, as it can be for a mean that was drawn near a limit. */
    YearlyDistribution narrowed() {
        if (isPossible()) {
            return this;
        }
        double possibleDeviation = switch (family) {
            case BETA, STRETCHED_BETA -> Math.sqrt(NARROWED_VARIANCE * Math.max(0, (mean - low) * (high - mean)));
            case UNIFORM -> Math.max(0, mean) / Math.sqrt(3);
            case GAMMA, LOG_NORMAL, MEDIAN_LOG_NORMAL, TRUNCATED_NORMAL -> 0;
        };
        return new YearlyDistribution(family, mean, possibleDeviation, low, high);
    }

    /** The value from a normal score. The distribution must be possible. */
    DoubleUnaryOperator quantileMap() {
        if (RECENT_MAPS.size() > MOST_RECENT_MAPS) {
            RECENT_MAPS.clear();
        }
        return RECENT_MAPS.computeIfAbsent(this, YearlyDistribution::newQuantileMap);
    }

    private DoubleUnaryOperator newQuantileMap() {
        if (isConstant()) {
            return score -> mean;
        }
        return switch (family) {
            case BETA, STRETCHED_BETA -> QuantileMap.beta(mean, deviation, low, high);
            case GAMMA -> QuantileMap.gamma(mean, deviation);
            case LOG_NORMAL -> QuantileMap.logNormal(mean, deviation);
            case MEDIAN_LOG_NORMAL -> score -> mean * Math.exp(deviation * score);
            case TRUNCATED_NORMAL -> QuantileMap.truncatedNormal(mean, deviation, low, high);
            case UNIFORM -> QuantileMap.uniform(mean, deviation);
        };
    }

    private boolean isPossible() {
        return isConstant()
                || switch (family) {
                    case BETA, STRETCHED_BETA -> deviation * deviation < (mean - low) * (high - mean);
                    case GAMMA, LOG_NORMAL, MEDIAN_LOG_NORMAL -> mean > 0;
                    case TRUNCATED_NORMAL -> low < high && mean >= low && mean <= high;
                    case UNIFORM -> deviation * Math.sqrt(3) <= mean * (1 + VitalRates.SURVIVAL_ROUNDING);
                };
    }

    /** A rate that is switched off, with a mean of 0, stays 0. */
    private boolean isConstant() {
        return deviation <= 1e-6 * Math.abs(mean) || mean == 0 && low == 0;
    }
}
