package org.perron.study.builtin.risk;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.RiskTrial;
import org.perron.model.text.Numbers;

/**
 * Finds the factor on a control variable at which the risk meets a level. It brackets the factor and then bisects, with
 * the same random numbers each time, and assumes that the risk moves one way within the bracket.
 */
final class RiskSearch {
    private static final double LARGEST_FACTOR = 1 << 20;
    private static final double RELATIVE_PRECISION = 1.0 / (1 << 12);
    private static final int MAX_BISECTIONS = 32;
    private static final double USUAL_TRIALS = 12;

    private final Simulation simulation;
    private final ControlVariable control;
    private final double level;
    private final DoubleConsumer progress;
    private final Map<Double, RiskTrial> trials = new HashMap<>();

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
        for (int round = 0; round < MAX_BISECTIONS && failure.isEmpty() && !isNarrow(low, high); round++) {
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

    /** Further bisection would only follow the simulation error, if the risks at the two ends are well within it. */
    private boolean isNarrow(double low, double high) {
        RiskTrial below = trials.get(low);
        RiskTrial above = trials.get(high);
        double standardError =
                Math.sqrt(level * (1 - level) / simulation.options().runs());
        boolean withinError =
                below.complete() && above.complete() && Math.abs(above.risk() - below.risk()) < standardError / 2;
        return withinError || high - low <= RELATIVE_PRECISION * high;
    }

    private boolean isBelowAnswer(double factor) {
        progress.accept(Math.min(0.95, trials.size() / USUAL_TRIALS));
        Quantity<RiskTrial> trial = at(factor).flatMap(scaled -> scaled.trial(level));
        if (trial.whyUndefined().isPresent()) {
            failure = Optional.of("with a factor of " + Numbers.brief(factor) + ", "
                    + trial.whyUndefined().get());
            return false;
        }
        trials.put(factor, trial.orElseThrow());
        boolean meetsTarget = trial.orElseThrow().risk() <= level;
        return meetsTarget == control.raisesRisk();
    }

    private Quantity<Double> unlessFailed(Quantity<Double> factor) {
        return failure.isPresent() ? Quantity.undefined(failure.get()) : factor;
    }
}
