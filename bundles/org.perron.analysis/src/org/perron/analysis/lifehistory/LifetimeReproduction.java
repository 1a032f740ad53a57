package org.perron.analysis.lifehistory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.numerics.MMatrix;

/**
 * Lifetime reproductive output by starting stage, as the reward of a Markov chain (Caswell 2011). Every step that an
 * individual begins in a stage yields offspring with that stage's mean, whether or not it survives the step.
 *
 * @param skewness undefined for a stage whose offspring do not vary
 */
public record LifetimeReproduction(
        StageVector mean, StageVector variance, List<Quantity<Double>> skewness, StageVector chanceOfNone) {
    /** A variance below this share of the second moment is rounding error. */
    private static final double ROUNDING = 1e-11;

    /** How the offspring of one step vary about their mean. */
    public enum Births {
        POISSON,
        BERNOULLI,
        FIXED;

        private double secondMoment(double mean) {
            return switch (this) {
                case POISSON -> mean + mean * mean;
                case BERNOULLI -> mean;
                case FIXED -> mean * mean;
            };
        }

        private double thirdMoment(double mean) {
            return switch (this) {
                case POISSON -> mean * (1 + mean * (3 + mean));
                case BERNOULLI -> mean;
                case FIXED -> mean * mean * mean;
            };
        }

        private double none(double mean) {
            return switch (this) {
                case POISSON -> Math.exp(-mean);
                case BERNOULLI -> 1 - mean;
                case FIXED -> mean == 0 ? 1 : 0;
            };
        }
    }

    /** With X the offspring of a step and R those of the rest of life, each moment of X + R is one solve with I − Uᵀ. */
    static Quantity<LifetimeReproduction> of(
            Matrix survival, MMatrix fundamental, StageVector offspring, Births births) {
        double[] f = offspring.toArray();
        if (births == Births.BERNOULLI && Arrays.stream(f).anyMatch(mean -> mean > 1)) {
            return Quantity.undefined("a fertility is above 1, but Bernoulli births allow at most one offspring");
        }
        Matrix backward = survival.transpose();
        double[] first = fundamental.solveTransposed(f);
        double[] laterFirst = backward.times(first);
        double[] second = lifetimeSum(fundamental, j -> births.secondMoment(f[j]) + 2 * f[j] * laterFirst[j]);
        double[] laterSecond = backward.times(second);
        double[] third = lifetimeSum(
                fundamental,
                j -> births.thirdMoment(f[j])
                        + 3 * births.secondMoment(f[j]) * laterFirst[j]
                        + 3 * f[j] * laterSecond[j]);

        double[] variance = new double[f.length];
        Arrays.setAll(variance, j -> variance(first[j], second[j]));
        List<Quantity<Double>> skewness = IntStream.range(0, f.length)
                .mapToObj(j -> skewness(first[j], second[j], third[j]))
                .toList();
        return chanceOfNone(survival, f, births)
                .flatMap(none -> Quantity.all(List.of(StageVector.ifFinite(first), StageVector.ifFinite(variance)))
                        .map(moments -> new LifetimeReproduction(
                                moments.get(0), moments.get(1), skewness, StageVector.of(none))));
    }

    /** From the first two moments about 0. */
    private static double variance(double first, double second) {
        double variance = second - first * first;
        return variance <= ROUNDING * second ? 0 : variance;
    }

    private static Quantity<Double> skewness(double first, double second, double third) {
        double variance = variance(first, second);
        if (variance == 0) {
            return Quantity.undefined("the offspring of that stage do not vary");
        }
        return Quantity.ifFinite((third - 3 * first * second + 2 * Math.pow(first, 3)) / Math.pow(variance, 1.5));
    }

    /** The probability of dying in the chain that is restricted to the steps without a birth. */
    private static Quantity<double[]> chanceOfNone(Matrix survival, double[] f, Births births) {
        Matrix withoutBirths =
                survival.map((to, from, rate) -> rate * births.none(f[from])).orElseThrow();
        return LifeHistory.fundamental(withoutBirths)
                .map(fundamental ->
                        lifetimeSum(fundamental, j -> births.none(f[j]) * Math.max(0, 1 - survival.columnSum(j))))
                .map(chances -> Arrays.stream(chances)
                        .map(chance -> Math.min(1, chance))
                        .toArray());
    }

    /** The expected lifetime sum of a reward that each step in a stage earns, by starting stage. */
    private static double[] lifetimeSum(MMatrix fundamental, IntToDoubleFunction reward) {
        return fundamental.solveTransposed(
                IntStream.range(0, fundamental.size()).mapToDouble(reward).toArray());
    }
}
