package org.perron.analysis.stochastic;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.matrix.VitalRates;

/**
 * The data of one state of the environment, shared by all runs.
 *
 * @param usualRates by arc, without random variation, and within their limits
 * @param survivalLimits by stage: 1, unless the model's own survival is more than that
 * @param survivalCapped whether the usual survival had to be scaled down; likewise {@code fertilityCapped}
 */
record EnvironmentState(
        StepRules rules,
        boolean followsPopulation,
        boolean adjusted,
        double[] usualRates,
        double[] survivalLimits,
        boolean survivalCapped,
        boolean fertilityCapped,
        DoubleUnaryOperator[] yearly,
        StepRules.Action[] actions,
        Optional<ToDoubleFunction<double[]>> ceiling) {
    static EnvironmentState[] of(StochasticProcess process) {
        return process.states().stream().map(state -> of(state, process)).toArray(EnvironmentState[]::new);
    }

    private static EnvironmentState of(StochasticProcess.State state, StochasticProcess process) {
        StepRules rules = state.rules();
        ArcTable arcs = process.arcs();
        double[] rates = new double[arcs.size()];
        rules.rates(rules.newVariables(), rates);
        double[] limits = new double[arcs.stageCount()];
        for (int stage = 0; stage < limits.length; stage++) {
            double survival = arcs.survival(stage, rates);
            double original = state.originalSurvival().isPresent()
                    ? state.originalSurvival().get().get(stage)
                    : survival;
            limits[stage] = original <= 1 + VitalRates.SURVIVAL_ROUNDING ? 1 : Math.max(1, survival);
        }
        boolean survivalCapped = arcs.capSurvival(rates, limits);
        boolean fertilityCapped = process.hasSingleOffspring() && arcs.capFertility(rates);
        return new EnvironmentState(
                rules,
                rules.followsPopulation(),
                state.originalSurvival().isPresent(),
                rates,
                limits,
                survivalCapped,
                fertilityCapped,
                rules.yearlyValues().toArray(DoubleUnaryOperator[]::new),
                rules.actions().toArray(StepRules.Action[]::new),
                rules.ceiling());
    }
}
