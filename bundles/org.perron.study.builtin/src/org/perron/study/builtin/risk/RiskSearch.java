package org.perron.study.builtin.risk;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.text.Numbers;

/**
 * Finds the factor on a control variable at which the risk meets a level. It brackets the factor and then bisects, with
 * the same random numbers each time, and assumes that the risk moves one way within the bracket.
 */
final class RiskSearch {
    private static final double LARGEST_FACTOR = 1 << 20;
    private static final double RELATIVE_PRECISION = 1.0 / (1 << 12);
    private static final int MAX_BISECTIONS = 32;
    private static final double USUAL_TRIALS = 17;

    private final Simulation simulation;
    private final ControlVariable control;
    private final double level;
    private final DoubleConsumer progress;
    private int trials;

    /** Why some trial had no risk, which ends the search. */
    private Optional<String> failure = Optional.empty();

    RiskSearch(Simulation simulation, ControlVariable control, double level, DoubleConsumer progress) {
        this.simulation = simulation;
        this.control = control;
        this.level = level;
        this.progress = progress;
    }

    /** On the side of the answer where the risk is at most the level. */
    Quantity<Double> factor() {
        if (!isBelowAnswer(0)) {
            return unlessFailed(
                    control.raisesRisk()
                            ? Quantity.undefined("the risk exceeds the target even with no removal")
                            : Quantity.of(0.0));
        }
        double low = 0;
        double high = 1;
        while (isBelowAnswer(high)) {
            if (high >= LARGEST_FACTOR) {
                return Quantity.undefined(
                        control.raisesRisk()
                                ? "the risk stays below the target however many are removed"
                                : "the risk exceeds the target even at the largest value tried");
            }
            low = high;
            // Short first steps, because with density dependence a far larger rate can raise the risk again.
            high *= high < 2 ? 1.25 : 2;
        }
        for (int round = 0;
                round < MAX_BISECTIONS && high - low > RELATIVE_PRECISION * high && failure.isEmpty();
                round++) {
            double middle = (low + high) / 2;
            if (isBelowAnswer(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return unlessFailed(Quantity.of(control.raisesRisk() ? low : high));
    }

    Quantity<Simulation> at(double factor) {
        return simulation.with(control.scaledCopy(simulation.model(), factor));
    }

    private boolean isBelowAnswer(double factor) {
        progress.accept(Math.min(0.95, trials++ / USUAL_TRIALS));
        Quantity<StochasticProjection> projection =
                at(factor).flatMap(scaled -> scaled.project(scaled.options().monteCarlo(share -> {})));
        if (projection.whyUndefined().isPresent()) {
            failure = Optional.of("with a factor of " + Numbers.brief(factor) + ", "
                    + projection.whyUndefined().get());
            return false;
        }
        boolean meetsTarget = projection.orElseThrow().finalRisk().estimate() <= level;
        return meetsTarget == control.raisesRisk();
    }

    private Quantity<Double> unlessFailed(Quantity<Double> factor) {
        return failure.isPresent() ? Quantity.undefined(failure.get()) : factor;
    }
}
