package org.perron.analysis.stochastic;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Turns a normal score z into the value F⁻¹(Φ(z)) of a distribution with a given mean and standard deviation.
 *
 * <p>Inversion at each step would be slow, so all but the log-normal distribution are tabulated. For scores within
 * ±{@value #MAX_SCORE}, the error is below {@value #TOLERANCE} standard deviations. The exception is a beta distribution
 * whose two shapes add up to less than 0.02, which is nearly a jump from one limit to the other.
 */
public final class QuantileMap {
    /** The table spans this many standard deviations either way. One score in 25 million lies beyond. */
    private static final double MAX_SCORE = 5.5;

    private static final double TOLERANCE = 0.001;

    /** The error of the spline is about 1/62 of the third difference of the table. This leaves a margin. */
    private static final double ERROR_PER_THIRD_DIFFERENCE = 1.0 / 30;

    private static final int MIN_POINTS_PER_UNIT = 16;
    private static final int MAX_POINTS_PER_UNIT = 1024;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private QuantileMap() {}

    /** A beta distribution, stretched between limits (Morris and Doak 2002). The variance must be below (μ − low)(high − μ). */
    public static DoubleUnaryOperator beta(double mean, double deviation, double low, double high) {
        double share = (mean - low) / (high - low);
        double size = (mean - low) * (high - mean) / deviation / deviation - 1;
        BetaDistribution distribution = new BetaDistribution(share * size, (1 - share) * size, 1e-12);
        return tabulated(
                deviation, probability -> low + (high - low) * distribution.inverseCumulativeProbability(probability));
    }

    /** The mean must be above 0. */
    public static DoubleUnaryOperator gamma(double mean, double deviation) {
        GammaDistribution distribution = new GammaDistribution(mean * mean / deviation / deviation, 1, 1e-12);
        return tabulated(
                deviation,
                probability -> deviation * deviation / mean * distribution.inverseCumulativeProbability(probability));
    }

    /** The mean must be above 0. */
    public static DoubleUnaryOperator logNormal(double mean, double deviation) {
        double variance = Math.log1p(deviation * deviation / mean / mean);
        double centre = Math.log(mean) - variance / 2;
        double spread = Math.sqrt(variance);
        return score -> Math.exp(centre + spread * score);
    }

    /** Between μ ± σ√3, which must not reach below 0. */
    public static DoubleUnaryOperator uniform(double mean, double deviation) {
        double halfWidth = deviation * Math.sqrt(3);
        return tabulated(deviation, probability -> Math.max(0, mean + halfWidth * (2 * probability - 1)));
    }

    /**
     * A normal distribution without its tails beyond two limits: μ + σ Φ⁻¹(Φ(a) + p (Φ(b) − Φ(a))), where a and b are the
     * standardised limits. μ and σ are those before truncation, and μ must lie within the limits.
     */
    public static DoubleUnaryOperator truncatedNormal(double mean, double deviation, double low, double high) {
        double below = NORMAL.cumulativeProbability((low - mean) / deviation);
        double within = NORMAL.cumulativeProbability((high - mean) / deviation) - below;
        return tabulated(deviation, probability -> {
            double score = NORMAL.inverseCumulativeProbability(below + probability * within);
            return Math.max(low, Math.min(high, mean + deviation * score));
        });
    }

    /** The mean after truncation: μ + σ (φ(a) − φ(b)) / (Φ(b) − Φ(a)). */
    public static double truncatedNormalMean(double mean, double deviation, double low, double high) {
        double lower = (low - mean) / deviation;
        double upper = (high - mean) / deviation;
        double within = NORMAL.cumulativeProbability(upper) - NORMAL.cumulativeProbability(lower);
        return mean + deviation * (NORMAL.density(lower) - NORMAL.density(upper)) / within;
    }

    /** The table is made twice as fine until it is within the tolerance. */
    private static DoubleUnaryOperator tabulated(double deviation, DoubleUnaryOperator quantile) {
        int pointsPerUnit = MIN_POINTS_PER_UNIT;
        double[] values = table(quantile, pointsPerUnit);
        while (pointsPerUnit < MAX_POINTS_PER_UNIT && estimatedError(values) > TOLERANCE * deviation) {
            pointsPerUnit *= 2;
            values = table(quantile, pointsPerUnit);
        }
        return spline(values, pointsPerUnit);
    }

    /** With the points beyond each end that the spline needs. */
    private static double[] table(DoubleUnaryOperator quantile, int pointsPerUnit) {
        int last = (int) (2 * MAX_SCORE * pointsPerUnit);
        return IntStream.rangeClosed(-1, last + 2)
                .mapToDouble(point -> NORMAL.cumulativeProbability((double) point / pointsPerUnit - MAX_SCORE))
                .map(quantile)
                .toArray();
    }

    private static double estimatedError(double[] values) {
        double largest = 0;
        for (int i = 0; i + 3 < values.length; i++) {
            double thirdDifference = values[i + 3] - 3 * (values[i + 2] - values[i + 1]) - values[i];
            largest = Math.max(largest, Math.abs(thirdDifference));
        }
        return ERROR_PER_THIRD_DIFFERENCE * largest;
    }

    /** A Catmull–Rom spline, clamped so that it stays between neighbouring values. */
    private static DoubleUnaryOperator spline(double[] values, double pointsPerUnit) {
        return score -> {
            double place = (clamp(score, -MAX_SCORE, MAX_SCORE) + MAX_SCORE) * pointsPerUnit;
            int i = (int) place;
            double t = place - i;
            double before = values[i];
            double from = values[i + 1];
            double to = values[i + 2];
            double after = values[i + 3];
            double quadratic = 2 * before - 5 * from + 4 * to - after;
            double cubic = 3 * (from - to) + after - before;
            double value = from + t / 2 * (to - before + t * (quadratic + t * cubic));
            return clamp(value, from, to);
        };
    }

    private static double clamp(double value, double low, double high) {
        if (value < low) {
            return low;
        }
        return value > high ? high : value;
    }
}
