package org.perron.analysis.stochastic;

import java.util.BitSet;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;

/**
 * Stochastic projections of one population, and their quasi-extinction risk, at up to 100 evenly spaced times after the
 * start.
 *
 * @param logSizes at each time, the natural logarithm of the size at each of {@link #QUANTILES}; minus infinity for
 *     none
 * @param risk at each time, the share of runs that have been below the threshold
 * @param riskByStep the same for every step, up to {@value RunTotals#MAX_STEPS_LISTED}
 * @param quasiExtinctRuns which runs were below the threshold by the end
 * @param minima the minimum size of a run, its start included, at each percentile from the first to the 100th
 * @param expectedMinimum the mean of those minima (McCarthy and Thompson 2001)
 * @param meanYield the individuals that are removed in a step
 * @param cappedSteps of all runs, in which a survival had to be scaled down to 1
 * @param cappedBirthSteps likewise for a fertility, where a parent has at most one offspring
 */
public record StochasticProjection(
        int runs,
        List<Integer> times,
        List<List<Double>> logSizes,
        double threshold,
        List<Interval> risk,
        List<Double> riskByStep,
        BitSet quasiExtinctRuns,
        List<Double> minima,
        double expectedMinimum,
        Quantity<Double> meanYield,
        long cappedSteps,
        long cappedBirthSteps) {
    public static final List<Double> QUANTILES = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

    /** The limits of its risks are those of the simulation error. */
    public static Quantity<StochasticProjection> of(
            StochasticProcess process, StageVector start, int steps, double threshold, MonteCarlo monteCarlo) {
        return ProjectionRuns.of(process, start, threshold).flatMap(runs -> {
            RunTotals totals = new RunTotals(steps, RunTotals.MAX_KEPT);
            monteCarlo.runBlocks(runs.mostRuns(), streams -> runs.run(totals.timesToRecord(), streams), totals::add);
            if (totals.failure().isPresent()) {
                return Quantity.undefined(totals.failure().get());
            }
            List<Interval> risk = totals.quasiExtinctByTime()
                    .mapToObj(count -> Interval.wilson(count, totals.runs()))
                    .toList();
            return Quantity.of(of(totals, threshold, risk));
        });
    }

    static StochasticProjection of(RunTotals totals, double threshold, List<Interval> risk) {
        return new StochasticProjection(
                totals.runs(),
                totals.times(),
                totals.logSizeQuantiles(QUANTILES),
                threshold,
                risk,
                totals.riskByStep(),
                totals.quasiExtinctRuns(),
                totals.percentilesOfMinima(),
                totals.meanMinimum(),
                totals.meanYield(),
                totals.cappedSteps(),
                totals.cappedBirthSteps());
    }

    public Interval finalRisk() {
        return risk.get(risk.size() - 1);
    }

    /** The first step by which half of the runs have been below the threshold. */
    public Quantity<Double> medianTime() {
        for (int step = 0; step < riskByStep.size(); step++) {
            if (riskByStep.get(step) >= 0.5) {
                return Quantity.of((double) step);
            }
        }
        String limit = finalRisk().estimate() < 0.5 ? "" : " within " + RunTotals.MAX_STEPS_LISTED + " steps";
        return Quantity.undefined("fewer than half of the runs fall below the threshold" + limit);
    }

    /** The difference from the risk of another projection with the same seed and runs, with its simulation error. */
    public Interval riskBeyond(StochasticProjection other) {
        BitSet both = (BitSet) quasiExtinctRuns.clone();
        both.and(other.quasiExtinctRuns);
        return Interval.pairedDifference(
                (long) quasiExtinctRuns.cardinality() - both.cardinality(),
                (long) other.quasiExtinctRuns.cardinality() - both.cardinality(),
                runs);
    }
}
