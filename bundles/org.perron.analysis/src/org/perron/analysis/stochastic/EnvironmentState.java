package org.perron.analysis.stochastic;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What all runs share of one state of the environment.
 *
 * @param usualRates by arc, before any chance
 * @param survivalLimits by stage: 1, or the usual survival if that is more
 */
record EnvironmentState(
        StepRules rules,
        boolean followsPopulation,
        double[] usualRates,
        double[] survivalLimits,
        DoubleUnaryOperator[] yearly,
        StepRules.Action[] actions) {
    static EnvironmentState[] of(StochasticProcess process) {
        return process.states().stream().map(rules -> of(rules, process.arcs())).toArray(EnvironmentState[]::new);
    }

    private static EnvironmentState of(StepRules rules, ArcTable arcs) {
        double[] rates = new double[arcs.size()];
        rules.rates(rules.newVariables(), rates);
        return new EnvironmentState(
                rules,
                rules.followsPopulation(),
                rates,
                IntStream.range(0, arcs.stageCount())
                        .mapToDouble(stage -> Math.max(1, arcs.survival(stage, rates)))
                        .toArray(),
                rules.yearlyValues().toArray(DoubleUnaryOperator[]::new),
                rules.actions().toArray(StepRules.Action[]::new));
    }
}
