package org.perron.analysis.stochastic;

import java.util.Arrays;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/** Numbers of individuals times a power of two, so that no run is long enough to overflow or underflow. */
final class Population {
    private static final int WIDEST_EXPONENT = 200;
    private static final double LARGEST = Math.scalb(1.0, WIDEST_EXPONENT);
    private static final double LOG_TWO = Math.log(2);

    /** Above this count, demographic noise is under 0.01%, and the expected value is used. */
    private static final double DETERMINISTIC_ABOVE = 1e8;

    /** Empty if every stage counts. */
    private final double[] counted;

    private double[] counts;
    private double[] next;
    private double total;
    private long exponent;

    /** @param counted 1 for each stage that counts towards the size, and 0 for the others */
    Population(StageVector start, StageVector counted) {
        this.counted = counted.sum() == counted.size() ? new double[0] : counted.toArray();
        counts = start.toArray();
        next = new double[counts.length];
        total = start.sum();
    }

    Population(StageVector start) {
        this(start, StageVector.filled(start.size(), 1));
    }

    /** A copy, with which a run starts. */
    Population(Population start) {
        counted = start.counted;
        counts = start.counts.clone();
        next = new double[counts.length];
        total = start.total;
        exponent = start.exponent;
    }

    void grow(Matrix matrix) {
        advance(matrix.times(counts, next));
    }

    /**
     * Demographic stochasticity as a multitype branching process (Caswell 2001, chapter 15). The fates of a stage are
     * multinomial. Births are independent of the parent's fate: Poisson, multinomial with at most one for each parent, or
     * their expected number rounded at random.
     */
    void grow(ArcTable arcs, double[] rates, LifetimeReproduction.Births births, CountVariates variates) {
        Arrays.fill(next, 0);
        if (births == LifetimeReproduction.Births.BERNOULLI) {
            for (int from = 0; from < counts.length; from++) {
                distribute(
                        counts[from], arcs.firstFertility(from), arcs.firstFertility(from + 1), arcs, rates, variates);
            }
        } else {
            addBirths(arcs, rates, births == LifetimeReproduction.Births.POISSON, variates);
        }
        for (int from = 0; from < counts.length; from++) {
            distribute(counts[from], arcs.firstTransition(from), arcs.firstTransition(from + 1), arcs, rates, variates);
        }
        advance(sum(next));
    }

    private void addBirths(ArcTable arcs, double[] rates, boolean poisson, CountVariates variates) {
        for (int arc = arcs.transitionCount(); arc < rates.length; arc++) {
            next[arcs.target(arc)] += rates[arc] * counts[arcs.source(arc)];
        }
        for (int to = 0; to < next.length; to++) {
            if (isCountable(next[to])) {
                next[to] = poisson ? variates.poisson(next[to]) : variates.rounded(next[to]);
            }
        }
    }

    /** Each individual takes at most one of some consecutive arcs: a multinomial draw, as conditional binomials. */
    private void distribute(
            double count, int firstArc, int endArc, ArcTable arcs, double[] rates, CountVariates variates) {
        if (!isCountable(count)) {
            for (int arc = firstArc; arc < endArc; arc++) {
                next[arcs.target(arc)] += rates[arc] * count;
            }
            return;
        }
        long left = (long) Math.rint(count);
        double undecided = 1;
        for (int arc = firstArc; arc < endArc && left != 0; arc++) {
            double rate = rates[arc];
            long moved = rate == 0 ? 0 : variates.binomial(left, rate / Math.max(rate, undecided));
            next[arcs.target(arc)] += moved;
            left -= moved;
            undecided -= rate;
        }
    }

    /** Scales all stages down together until the counted size is at most the ceiling. */
    void limitTo(double ceiling) {
        double size = size();
        if (size > ceiling) {
            for (int stage = 0; stage < counts.length; stage++) {
                counts[stage] *= ceiling / size;
            }
            total = sum(counts);
        }
    }

    /**
     * Applies the ceiling in whole individuals. The counted stages are rounded by systematic sampling, which keeps the
     * mean of each and makes their total exact.
     */
    void limitTo(double ceiling, CountVariates variates) {
        if (size() <= ceiling) {
            return;
        }
        limitTo(Math.floor(ceiling));
        double carried = variates.uniform();
        for (int stage = 0; stage < counts.length && exponent == 0; stage++) {
            if (counted.length == 0 || counted[stage] > 0) {
                carried += counts[stage];
                counts[stage] = Math.floor(carried);
                carried -= counts[stage];
            } else {
                counts[stage] = variates.rounded(counts[stage]);
            }
        }
        total = sum(counts);
    }

    private static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }

    boolean isExtinct() {
        return total == 0;
    }

    /** Of the stages that count. It is 0 or infinite beyond the range of a double. */
    double size() {
        return exponent == 0
                ? scaledSize()
                : Math.scalb(scaledSize(), shift(Double.MAX_EXPONENT + 2 * WIDEST_EXPONENT));
    }

    private double scaledSize() {
        return counted.length == 0 ? total : weighted(counted);
    }

    private double weighted(double[] weights) {
        double sum = 0;
        for (int stage = 0; stage < counts.length; stage++) {
            sum += weights[stage] * counts[stage];
        }
        return sum;
    }

    private int shift(int widest) {
        return (int) Math.max(-widest, Math.min(widest, exponent));
    }

    /** Minus infinity for an extinct population. */
    double logSize() {
        return Math.log(scaledSize()) + exponent * LOG_TWO;
    }

    double logSize(double[] weights) {
        return Math.log(weighted(weights)) + exponent * LOG_TWO;
    }

    double[] shares() {
        double[] shares = new double[counts.length];
        for (int stage = 0; stage < shares.length && total > 0; stage++) {
            shares[stage] = counts[stage] / total;
        }
        return shares;
    }

    /** The number in a stage, for density-dependent rates. It is clamped so that formulas do not overflow. */
    double count(int stage) {
        return exponent == 0 ? counts[stage] : Math.scalb(counts[stage], shift(2 * WIDEST_EXPONENT));
    }

    /** Multiplies the number in a stage by {@code kept}, and then adds a number, which may be negative. */
    void change(int stage, double kept, double added) {
        if (exponent < 0 && added > 0) {
            Arrays.setAll(counts, each -> Math.scalb(counts[each], shift(Double.MAX_EXPONENT + 2 * WIDEST_EXPONENT)));
            exponent = 0;
        }
        counts[stage] = Math.max(
                0, counts[stage] * kept + (exponent == 0 ? added : Math.scalb(added, -shift(Double.MAX_EXPONENT))));
        total = sum(counts);
    }

    /** One step under rates that are given arc by arc. */
    void grow(ArcTable arcs, double[] rates) {
        Arrays.fill(next, 0);
        advance(arcs.project(rates, counts, next));
    }

    boolean isCountable(double count) {
        return exponent == 0 && count <= DETERMINISTIC_ABOVE;
    }

    private void advance(double sum) {
        double[] old = counts;
        counts = next;
        next = old;
        total = sum;
        boolean backInRange = exponent != 0 && Math.abs(exponent + Math.getExponent(sum)) < WIDEST_EXPONENT / 2;
        if (sum > LARGEST || sum < 1 / LARGEST && sum > 0 || backInRange) {
            int shift = backInRange ? (int) -exponent : Math.getExponent(sum);
            Arrays.setAll(counts, stage -> Math.scalb(counts[stage], -shift));
            total = Math.scalb(sum, -shift);
            exponent += shift;
        }
    }
}
