package org.perron.analysis.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the distributions of Hipparchus, on both sides of each change of method. */
class CountVariatesTest {
    private static final int DRAWS = 200_000;
    private static final int CLASSES = 40;

    private final CountVariates variates = new CountVariates(new SplittableRandom(11));

    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "7, 0.5",
        "19, 0.5",
        "20, 0.5",
        "33, 0.7",
        "40, 0.001",
        "63, 0.88",
        "64, 0.88",
        "64, 0.5",
        "100, 0.1",
        "300, 0.8",
        "1030, 0.02",
        "2100, 0.5",
        "5000, 0.999",
        "100000000, 1e-8",
        "100000000, 1e-7",
        "1000000, 0.35"
    })
    void binomialsHaveTheirDistribution(int trials, double probability) {
        assertFits(new BinomialDistribution(trials, probability), () -> variates.binomial(trials, probability));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 9.99, 10, 37.5, 1020, 1e6})
    void poissonsHaveTheirDistribution(double mean) {
        assertFits(new PoissonDistribution(mean), () -> variates.poisson(mean));
    }

    @Test
    void certainOutcomesAreCertain() {
        assertEquals(0, variates.binomial(50, 0));
        assertEquals(50, variates.binomial(50, 1));
        assertEquals(0, variates.binomial(0, 0.5));
        assertEquals(0, variates.poisson(0));
    }

    /** Pearson's test, with a class for each of the far tails. */
    private static void assertFits(IntegerDistribution expected, LongSupplier draw) {
        int[] ends = DoubleStream.concat(
                        DoubleStream.of(0.001, 0.999),
                        IntStream.range(1, CLASSES).mapToDouble(i -> (double) i / CLASSES))
                .mapToInt(expected::inverseCumulativeProbability)
                .filter(end -> expected.cumulativeProbability(end) < 0.9999)
                .sorted()
                .distinct()
                .toArray();
        int[] seen = new int[ends.length + 1];
        for (int i = 0; i < DRAWS; i++) {
            int place = Arrays.binarySearch(ends, (int) draw.getAsLong());
            seen[place < 0 ? -place - 1 : place]++;
        }
        double statistic = 0;
        double below = 0;
        for (int i = 0; i < seen.length; i++) {
            double upTo = i < ends.length ? expected.cumulativeProbability(ends[i]) : 1;
            statistic += Math.pow(seen[i] - DRAWS * (upTo - below), 2) / (DRAWS * (upTo - below));
            below = upTo;
        }
        double limit = new ChiSquaredDistribution(ends.length).inverseCumulativeProbability(0.9999);
        assertTrue(statistic < limit, "χ² is " + statistic + " on " + ends.length + " degrees of freedom");
    }
}
