package org.perron.analysis.stochastic;

import org.perron.analysis.lifehistory.LifetimeReproduction;

/**
 * Demographic stochasticity as a multitype branching process (Caswell 2001, chapter 15). The fates of a stage are
 * multinomial. Births are independent of the parent's fate: Poisson, multinomial with at most one for each parent, or
 * their expected number rounded at random.
 */
final class BranchingStep {
    private final RunBlock block;
    private final Populations populations;
    private final ArcTable arcs;
    private final LifetimeReproduction.Births births;

    /** For each column, the individuals of a stage that have taken no arc yet, and the probability that is left to them. */
    private final double[] left;

    private final double[] undecided;

    BranchingStep(RunBlock block, Populations populations, ArcTable arcs, LifetimeReproduction.Births births) {
        this.block = block;
        this.populations = populations;
        this.arcs = arcs;
        this.births = births;
        left = new double[block.size()];
        undecided = new double[block.size()];
    }

    /** @param rates a row for each arc */
    void take(double[][] rates, ColumnRange range) {
        double[][] next = populations.clearNext(range);
        if (births == LifetimeReproduction.Births.BERNOULLI) {
            for (int stage = 0; stage < arcs.stageCount(); stage++) {
                distribute(arcs.firstFertility(stage), arcs.firstFertility(stage + 1), rates, next, range);
            }
        } else {
            addBirths(rates, next, range);
        }
        for (int stage = 0; stage < arcs.stageCount(); stage++) {
            distribute(arcs.firstTransition(stage), arcs.firstTransition(stage + 1), rates, next, range);
        }
        populations.moveToNext(range);
    }

    private void addBirths(double[][] rates, double[][] next, ColumnRange range) {
        for (int arc = arcs.transitionCount(); arc < rates.length; arc++) {
            range.addProduct(next[arcs.target(arc)], rates[arc], populations.scaledCounts(arcs.source(arc)));
        }
        for (double[] expected : next) {
            if (births == LifetimeReproduction.Births.POISSON) {
                drawPoisson(expected, range);
            } else {
                round(expected, range);
            }
        }
    }

    private void drawPoisson(double[] numbers, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            if (numbers[column] > 0 && populations.isCountable(column, numbers[column])) {
                numbers[column] = block.run(column).demography().poisson(numbers[column]);
            }
        }
    }

    private void round(double[] numbers, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            if (populations.isCountable(column, numbers[column]) && !populations.isExtinct(column)) {
                numbers[column] = block.run(column).demography().rounded(numbers[column]);
            }
        }
    }

    /** Each individual takes at most one of some consecutive arcs from its stage: a multinomial draw, as conditional binomials. */
    private void distribute(int firstArc, int endArc, double[][] rates, double[][] next, ColumnRange range) {
        if (firstArc == endArc) {
            return;
        }
        double[] counts = populations.scaledCounts(arcs.source(firstArc));
        range.copy(counts, left);
        range.fill(undecided, 1);
        for (int arc = firstArc; arc < endArc; arc++) {
            move(counts, rates[arc], next[arcs.target(arc)], range);
        }
    }

    private void move(double[] counts, double[] rates, double[] arrivals, ColumnRange range) {
        for (int column = range.from(); column < range.to(); column++) {
            double rate = rates[column];
            if (!populations.isCountable(column, counts[column])) {
                arrivals[column] += rate * counts[column];
            } else if (rate > 0) {
                double probability = rate < undecided[column] ? rate / undecided[column] : 1;
                long moved = block.run(column).demography().binomial((long) Math.rint(left[column]), probability);
                arrivals[column] += moved;
                left[column] = Math.rint(left[column]) - moved;
                undecided[column] -= rate;
            }
        }
    }
}
