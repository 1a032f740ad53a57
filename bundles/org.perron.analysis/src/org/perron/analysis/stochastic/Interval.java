package org.perron.analysis.stochastic;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.KthSelector;

/** An estimate with its 95% limits. */
public record Interval(double low, double estimate, double high) {
    private static final double Z = 1.959963984540054;
    private static final int REMEMBERED_PIVOTS = 255;

    /**
     * Wilson's (1927) score interval for k of n: (k + z²/2 ± z √(k (n − k) / n + z²/4)) / (n + z²). It holds at k = 0
     * and k = n too.
     */
    public static Interval wilson(double hits, double trials) {
        double centre = (hits + Z * Z / 2) / (trials + Z * Z);
        double half = Z / (trials + Z * Z) * Math.sqrt(hits * (trials - hits) / trials + Z * Z / 4);
        return new Interval(hits <= 0 ? 0 : centre - half, hits / trials, hits >= trials ? 1 : centre + half);
    }

    static Interval normal(double estimate, double standardError) {
        return new Interval(estimate - Z * standardError, estimate, estimate + Z * standardError);
    }

    /** The median and the middle 95% of some values. */
    public static Interval percentile(double[] values) {
        List<Double> found = quantiles(values.clone(), List.of(0.025, 0.5, 0.975));
        return new Interval(found.get(0), found.get(1), found.get(2));
    }

    /** A few quantiles by selection, which is quicker than sorting. It reorders the values. */
    static List<Double> quantiles(double[] values, List<Double> shares) {
        int[] pivots = new int[REMEMBERED_PIVOTS];
        Arrays.fill(pivots, -1);
        KthSelector selector = new KthSelector();
        return shares.stream()
                .map(share -> selector.select(values, pivots, rank(values.length, share)))
                .toList();
    }

    /** An order statistic without interpolation, so that it commutes with taking logarithms. */
    static double quantile(double[] sorted, double share) {
        return sorted[rank(sorted.length, share)];
    }

    private static int rank(int count, double share) {
        return Math.max(0, (int) Math.ceil(share * count) - 1);
    }

    /** The score interval for a Poisson mean, from k events among n: (k + z²/2 ± z √(k + z²/4)) / n. */
    public static Interval poisson(double events, double exposure) {
        double half = Z * Math.sqrt(events + Z * Z / 4);
        return new Interval(
                Math.max(0, events + Z * Z / 2 - half) / exposure,
                events / exposure,
                (events + Z * Z / 2 + half) / exposure);
    }

    /**
     * The difference of two proportions in the same n trials, of which b succeed only in the first and c only in the
     * second. Bonett and Price's (2012) adjusted Wald interval, which adds one trial to each.
     */
    public static Interval pairedDifference(long onlyFirst, long onlySecond, long trials) {
        double first = (onlyFirst + 1.0) / (trials + 2);
        double second = (onlySecond + 1.0) / (trials + 2);
        double half = Z * Math.sqrt((first + second - (first - second) * (first - second)) / (trials + 2));
        return new Interval(
                Math.max(-1, first - second - half),
                (double) (onlyFirst - onlySecond) / trials,
                Math.min(1, first - second + half));
    }
}
