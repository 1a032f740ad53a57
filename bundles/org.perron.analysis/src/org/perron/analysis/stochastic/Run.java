package org.perron.analysis.stochastic;

import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The random streams of one run, and what has happened in it. Each source of randomness has its own stream, so that
 * plans run from one seed get the same sequence of years.
 */
final class Run {
    private final SplittableRandom environment;
    private final CountVariates demography;
    private final SplittableRandom variation;
    private final SplittableRandom catastrophes;

    private boolean ended;
    private Optional<String> failure = Optional.empty();
    private double minimum = Double.POSITIVE_INFINITY;
    private int quasiExtinctionTime = Integer.MAX_VALUE;
    private double removed;
    private long cappedSteps;
    private long cappedBirthSteps;

    private Run(SplittableRandom random, SplittableRandom demographic, boolean randomRates) {
        environment = random;
        demography = new CountVariates(demographic);
        variation = randomRates ? random.split() : random;
        catastrophes = randomRates ? random.split() : random;
    }

    /** The demographic stream is always split off, so that switching that stochasticity on does not change the years. */
    static Run ofProjection(SplittableRandom random, boolean randomRates) {
        return new Run(random, random.split(), randomRates);
    }

    static Run ofGrowthRate(SplittableRandom random, boolean randomRates) {
        return new Run(random, random, randomRates);
    }

    SplittableRandom environment() {
        return environment;
    }

    CountVariates demography() {
        return demography;
    }

    SplittableRandom variation() {
        return variation;
    }

    SplittableRandom catastrophes() {
        return catastrophes;
    }

    void end() {
        ended = true;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Ends the run. The first reason, which is a clause, is kept. */
    void fail(long time, String why) {
        if (failure.isEmpty()) {
            failure = Optional.of("at t = " + time + " " + why);
        }
        end();
    }

    Optional<String> failure() {
        return failure;
    }

    void recordSize(int time, double size, double threshold) {
        minimum = Math.min(minimum, size);
        if (size < threshold) {
            quasiExtinctionTime = Math.min(quasiExtinctionTime, time);
        }
    }

    double minimum() {
        return minimum;
    }

    /** The first step at which the size was below the threshold, or the largest int. */
    int quasiExtinctionTime() {
        return quasiExtinctionTime;
    }

    void recordRemoval(double individuals) {
        removed += individuals;
    }

    double removed() {
        return removed;
    }

    /** Counts a step in which survival or fertility had to be scaled down. */
    void recordCaps(boolean survival, boolean fertility) {
        cappedSteps += survival ? 1 : 0;
        cappedBirthSteps += fertility ? 1 : 0;
    }

    long cappedSteps() {
        return cappedSteps;
    }

    long cappedBirthSteps() {
        return cappedBirthSteps;
    }
}
