package org.perron.analysis.stochastic;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.perron.analysis.Quantity;

/**
 * The mean μ and variance σ² of the log growth rate in one step, from q + 1 total counts (Dennis et al. 1991; Morris and
 * Doak 2002, chapter 3). Over a gap τ, y = log(N′ / N) is normal with mean μτ and variance σ²τ. So μ is the slope of y / √τ
 * on √τ through the origin, which is Σy / Στ, and σ² is the residual mean square, Σ (y − μτ)² / τ over q − 1.
 *
 * @param times of the counts, in steps
 */
public record CountRegression(double[] times, double[] counts, double mu, double sigma2) {
    /** Two counts give a trend, but no variance. */
    public static final int MIN_COUNTS = 3;

    /** A smaller variance is rounding error. */
    private static final double MIN_VARIANCE = 1e-20;

    private static final double ACCURACY = 1e-13;

    public static Quantity<CountRegression> of(double[] times, double[] counts) {
        if (counts.length < MIN_COUNTS) {
            return Quantity.undefined("a trend and its variance need at least " + MIN_COUNTS + " counts above 0");
        }
        for (int i = 1; i < times.length; i++) {
            if (times[i] <= times[i - 1]) {
                return Quantity.undefined("the counts are not in chronological order");
            }
        }
        CountRegression fit = fit(times, Arrays.stream(counts).map(Math::log).toArray(), counts);
        if (!Double.isFinite(fit.meanGrowthRate())) {
            return Quantity.undefined("the counts change too fast for a growth rate in one step");
        }
        if (fit.sigma2 < MIN_VARIANCE) {
            return Quantity.undefined(
                    "the counts grow at exactly the same rate throughout, so the variance of growth cannot be estimated");
        }
        return Quantity.of(fit);
    }

    private static CountRegression fit(double[] times, double[] logCounts, double[] counts) {
        int last = times.length - 1;
        double mu = (logCounts[last] - logCounts[0]) / (times[last] - times[0]);
        double squares = Arrays.stream(residuals(times, logCounts))
                .map(residual -> residual * residual)
                .sum();
        return new CountRegression(times, counts, mu, squares / (last - 1));
    }

    /** (y − μτ) / √τ for each gap. */
    static double[] residuals(double[] times, double[] logCounts) {
        int last = times.length - 1;
        double mu = (logCounts[last] - logCounts[0]) / (times[last] - times[0]);
        double[] residuals = new double[last];
        for (int i = 0; i < last; i++) {
            double gap = times[i + 1] - times[i];
            residuals[i] = (logCounts[i + 1] - logCounts[i] - mu * gap) / Math.sqrt(gap);
        }
        return residuals;
    }

    public int degreesOfFreedom() {
        return counts.length - 2;
    }

    /** From the first count to the last, in steps. */
    public double duration() {
        return times[times.length - 1] - times[0];
    }

    /** Of μ: √(σ² / Στ). */
    public double standardError() {
        return Math.sqrt(sigma2 / duration());
    }

    /** From Student's t with q − 1 degrees of freedom. */
    public Interval muInterval() {
        double half =
                new TDistribution(degreesOfFreedom(), ACCURACY).inverseCumulativeProbability(0.975) * standardError();
        return new Interval(mu - half, mu, mu + half);
    }

    /** (q − 1) σ² over the quantiles of χ² with q − 1 degrees of freedom. */
    public Interval sigma2Interval() {
        ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(degreesOfFreedom(), ACCURACY);
        double squares = degreesOfFreedom() * sigma2;
        return new Interval(
                squares / chiSquared.inverseCumulativeProbability(0.975),
                sigma2,
                squares / chiSquared.inverseCumulativeProbability(0.025));
    }

    /** exp(μ), at which the median trajectory grows, and in the long run every trajectory. */
    public Interval medianGrowthRate() {
        Interval limits = muInterval();
        return new Interval(Math.exp(limits.low()), Math.exp(mu), Math.exp(limits.high()));
    }

    /** exp(μ + σ² / 2), at which the mean over trajectories grows. It can be above 1 while nearly all of them decline. */
    public double meanGrowthRate() {
        return Math.exp(mu + sigma2 / 2);
    }

    /**
     * Draws the true μ less its estimate, as the standard error times Student's t. With {@link #drawDeviationRatio} this is
     * the joint posterior under the prior 1 / σ², whose central intervals are exactly the t and χ² intervals above.
     */
    public double drawMuError(RandomVariates variates) {
        return standardError() * variates.studentT(degreesOfFreedom());
    }

    /** Draws the true σ over its estimate, given the error in μ: √((q − 1 + t²) / χ²), with q degrees of freedom. */
    public double drawDeviationRatio(double muError, RandomVariates variates) {
        double t = muError / standardError();
        double chiSquared = 2 * variates.standardGamma((degreesOfFreedom() + 1) / 2.0);
        return Math.sqrt((degreesOfFreedom() + t * t) / chiSquared);
    }
}
