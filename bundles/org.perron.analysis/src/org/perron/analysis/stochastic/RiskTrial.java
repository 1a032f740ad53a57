package org.perron.analysis.stochastic;

import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;

/**
 * The risk of quasi-extinction, from as many runs as it takes to tell on which side of a level all the runs would put it.
 *
 * <p>If m runs give the share q, the chance that all of them give a share on the other side of the level p is at most
 * exp(−m D), with D = q ln(q / p) + (1 − q) ln((1 − q) / (1 − p)). This is the Chernoff bound.
 *
 * @param complete whether every run was made, so that the risk is that of {@link StochasticProjection}
 */
public record RiskTrial(double risk, boolean complete) {
    /** The runs stop once the bound is below exp(−20), which is 2 in a thousand million. */
    private static final double CERTAINTY = 20;

    public static Quantity<RiskTrial> of(
            StochasticProcess process,
            StageVector start,
            int steps,
            double threshold,
            double level,
            MonteCarlo monteCarlo) {
        return ProjectionRuns.of(process, start, threshold).flatMap(runs -> {
            RunTotals totals = new RunTotals(steps, 1);
            int[] endOnly = {steps};
            monteCarlo.runBlocksUntil(
                    runs.mostRuns(),
                    streams -> runs.run(endOnly, streams),
                    totals::add,
                    () -> totals.failure().isPresent() || isCertain(totals.risk(), totals.runs(), level));
            if (totals.failure().isPresent()) {
                return Quantity.undefined(totals.failure().get());
            }
            return Quantity.of(new RiskTrial(totals.risk(), totals.runs() == monteCarlo.runs()));
        });
    }

    private static boolean isCertain(double share, int runs, double level) {
        return runs * (divergenceTerm(share, level) + divergenceTerm(1 - share, 1 - level)) > CERTAINTY;
    }

    private static double divergenceTerm(double share, double expected) {
        return share == 0 ? 0 : share * Math.log(share / expected);
    }
}
