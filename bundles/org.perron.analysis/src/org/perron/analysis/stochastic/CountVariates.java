package org.perron.analysis.stochastic;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Binomial and Poisson variates, exact and in a time that does not grow with the mean. Demographic stochasticity needs
 * several at every step, each with other parameters, and Hipparchus sets up a distribution for each.
 */
final class CountVariates {
    /** Fewer trials than this fit into the bits of one random number. */
    private static final int TRIALS_AS_BITS = Long.SIZE;

    /** Enough digits to decide all such trials nearly every time. A test after each digit would cost more than it saves. */
    private static final int DIGITS_AT_ONCE = 9;

    /** The rejection methods hold from this mean on. Below it, inversion takes about as many steps as the mean. */
    private static final double REJECTION_FROM = 10;

    /**
     * Ends the inversion if rounding leaves the cumulative probability just below the uniform variate. At a mean of 10,
     * a count so high has a probability below 1e-25.
     */
    private static final int MAX_INVERSION_STEPS = 60;

    private static final double[] RECIPROCALS = IntStream.rangeClosed(0, MAX_INVERSION_STEPS)
            .mapToDouble(k -> 1.0 / k)
            .toArray();

    private static final double[] LOG_FACTORIALS = logFactorials(1024);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final SplittableRandom stream;

    CountVariates(SplittableRandom stream) {
        this.stream = stream;
    }

    double uniform() {
        return stream.nextDouble();
    }

    /** Rounds up or down at random, so that the mean is the amount. */
    double rounded(double amount) {
        return Math.floor(amount + stream.nextDouble());
    }

    long binomial(long trials, double probability) {
        boolean failures = probability > 0.5;
        long count = binomialUpToHalf(trials, failures ? 1 - probability : probability);
        return failures ? trials - count : count;
    }

    private long binomialUpToHalf(long trials, double probability) {
        if (probability <= 0) {
            return 0;
        }
        if (trials < TRIALS_AS_BITS) {
            return binomialByDigits(trials, probability);
        }
        return trials * probability < REJECTION_FROM
                ? binomialByInversion(trials, probability)
                : binomialByRejection(trials, probability);
    }

    long poisson(double mean) {
        if (mean == 0) {
            return 0;
        }
        return mean < REJECTION_FROM ? poissonByInversion(mean) : poissonByRejection(mean);
    }

    /**
     * A trial succeeds if a uniform variate is below p, which the first binary digit where the two differ decides. Each
     * trial has one bit here, so one random number says for all of them whether the next digit differs.
     */
    private long binomialByDigits(long trials, double probability) {
        long digits = (long) (probability * 0x1p63) << 1;
        long undecided = (1L << trials) - 1;
        long successes = 0;
        while (undecided != 0) {
            for (int digit = 0; digit < DIGITS_AT_ONCE; digit++) {
                long differing = undecided & stream.nextLong();
                long allIfDigitIsOne = digits >> (Long.SIZE - 1);
                successes |= differing & allIfDigitIsOne;
                undecided ^= differing;
                digits <<= 1;
            }
        }
        return Long.bitCount(successes);
    }

    /** From P(0) = qⁿ and P(k) = P(k − 1) ((n + 1) / k − 1) p / q. */
    private long binomialByInversion(long trials, double probability) {
        double odds = probability / (1 - probability);
        double mass = Math.exp(trials * Math.log1p(-probability));
        double left = stream.nextDouble() - mass;
        double scale = odds * (trials + 1);
        int count = 0;
        while (left >= 0 && count < MAX_INVERSION_STEPS) {
            count++;
            mass *= scale * RECIPROCALS[count] - odds;
            left -= mass;
        }
        return count;
    }

    /** From P(0) = exp(−μ) and P(k) = P(k − 1) μ / k. */
    private long poissonByInversion(double mean) {
        double mass = Math.exp(-mean);
        double left = stream.nextDouble() - mass;
        int count = 0;
        while (left >= 0 && count < MAX_INVERSION_STEPS) {
            count++;
            mass *= mean * RECIPROCALS[count];
            left -= mass;
        }
        return count;
    }

    /**
     * Transformed rejection with a squeeze: algorithm BTRS of Hörmann (1993), "The generation of binomial random
     * variates", with its constants. It needs p ≤ ½ and np ≥ 10.
     */
    private long binomialByRejection(long trials, double probability) {
        double mean = trials * probability;
        double deviation = Math.sqrt(mean * (1 - probability));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * probability;
        double squeeze = 0.92 - 4.2 / b;
        while (true) {
            double u = stream.nextDouble() - 0.5;
            double v = stream.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double proposal = (2 * a / edge + b) * u + mean + 0.5;
            long count = (long) proposal;
            if (edge >= 0.07 && v <= squeeze) {
                return count;
            }
            if (proposal >= 0 && count <= trials) {
                double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
                if (Math.log(height) <= logMassOverMode(count, trials, probability)) {
                    return count;
                }
            }
        }
    }

    /** Algorithm PTRS of Hörmann (1993), "The transformed rejection method for generating Poisson random variables". It needs μ ≥ 10. */
    private long poissonByRejection(double mean) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        double squeeze = 0.9277 - 3.6224 / (b - 2);
        while (true) {
            double u = stream.nextDouble() - 0.5;
            double v = stream.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double proposal = (2 * a / edge + b) * u + mean + 0.43;
            long count = (long) proposal;
            if (edge >= 0.07 && v <= squeeze) {
                return count;
            }
            double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (proposal >= 0 && Math.log(height) <= count * Math.log(mean) - mean - logFactorial(count)) {
                return count;
            }
        }
    }

    private static double logMassOverMode(long count, long trials, double probability) {
        long mode = (long) ((trials + 1) * probability);
        return logFactorialRatio(mode, count)
                + logFactorialRatio(trials - mode, trials - count)
                + (count - mode) * Math.log(probability / (1 - probability));
    }

    /** log(a! / b!), arranged so that two large logarithms are never subtracted. */
    private static double logFactorialRatio(long a, long b) {
        return Math.min(a, b) < LOG_FACTORIALS.length
                ? logFactorial(a) - logFactorial(b)
                : (a + 0.5) * Math.log1p((double) (a - b) / b) + (a - b) * (Math.log(b) - 1) + (1.0 / a - 1.0 / b) / 12;
    }

    /** Beyond the table, Stirling's series, whose next term is below 3e-12. */
    private static double logFactorial(long n) {
        return n < LOG_FACTORIALS.length
                ? LOG_FACTORIALS[(int) n]
                : (n + 0.5) * Math.log(n) - n + LOG_ROOT_TWO_PI + 1.0 / 12 / n;
    }

    private static double[] logFactorials(int count) {
        double[] sums = new double[count];
        for (int n = 2; n < count; n++) {
            sums[n] = sums[n - 1] + Math.log(n);
        }
        return sums;
    }
}
